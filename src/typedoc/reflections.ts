import {
  Comment,
  type CommentDisplayPart,
  type Context,
  type Converter,
  type InlineTagDisplayPart,
  Reflection,
  ReflectionKind,
  type ReflectionSymbolId,
  type SignatureReflection,
  type SomeType,
} from "typedoc";
import { sole } from "../utils/lists.js";

/** The reflection itself, then each one around it. */
export function selfAndAncestors(reflection: Reflection): Reflection[] {
  const all = [];
  for (let each: Reflection | undefined = reflection; each; each = each.parent) all.push(each);
  return all;
}

/** The declaration that a signature, parameter or anonymous type is shown under. */
export function declarationOf(reflection: Reflection): Reflection {
  const isPart = !reflection.isDeclaration() || reflection.name === "__type";
  return isPart && reflection.parent && !reflection.isDocument()
    ? declarationOf(reflection.parent)
    : reflection;
}

/** The class or interface on whose page a reflection is shown. */
export function classOf(reflection: Reflection): Reflection | undefined {
  return reflection.kindOf(ReflectionKind.ClassOrInterface)
    ? reflection
    : reflection.parent && classOf(reflection.parent);
}

/** Whether this is a subclass's copy of a member that it does not override. */
export function isInheritedCopy(reflection: Reflection): boolean {
  const declaration = declarationOf(reflection);
  return declaration.isDeclaration() && declaration.inheritedFrom !== undefined;
}

export function isOnSite(reflection: Reflection): boolean {
  return reflection.project.getReflectionById(reflection.id) === reflection;
}

/** The reflection that shows parameters and a return type: a signature, or the only one in a variable's or property's type. */
export function signatureOf(reflection: Reflection): SignatureReflection | undefined {
  if (reflection.isSignature()) return reflection;
  const type = reflection.isDeclaration() ? reflection.type : undefined;
  return type && sole(signaturesIn(type));
}

function signaturesIn(type: SomeType): SignatureReflection[] {
  if (type.type === "intersection") return type.types.flatMap(signaturesIn);
  return type.type === "reflection" ? (type.declaration.signatures ?? []) : [];
}

/** Whether this is the signature in a function type, rather than that of a function. */
export function isInType(reflection: Reflection | undefined): boolean {
  return reflection?.isSignature() === true && reflection.parent.kindOf(ReflectionKind.TypeLiteral);
}

export function ensureComment(reflection: Reflection): Comment {
  return (reflection.comment ??= new Comment());
}

/** Narrows a project-wide context to a reflection. `withScope` allows that only one level at a time. */
export function contextAt(context: Context, reflection: Reflection): Context {
  return selfAndAncestors(reflection).reduceRight((outer, scope) => outer.withScope(scope), context);
}

type Parts = CommentDisplayPart[];

/** Replaces each piece of text that a reflection holds. `tag` names the block tag that it stands in. */
export function editTexts(reflection: Reflection, edit: (text: Parts, tag?: string) => Parts): void {
  if (reflection.comment) editComment(reflection.comment, edit);
  if (reflection.isDocument()) reflection.content = edit(reflection.content);
  if ((reflection.isProject() || reflection.isDeclaration()) && reflection.readme)
    reflection.readme = edit(reflection.readme);
  if (reflection.isDeclaration() || reflection.isParameter()) editTextsInType(reflection.type, edit);
}

function editComment(comment: Comment, edit: (text: Parts, tag?: string) => Parts): void {
  comment.summary = edit(comment.summary);
  for (const tag of comment.blockTags) tag.content = edit(tag.content, tag.tag);
}

function editTextsInType(type: SomeType | undefined, edit: (text: Parts) => Parts): void {
  if (type?.type === "reference") {
    type.highlightedProperties?.forEach((text, name, properties) => properties.set(name, edit(text)));
  } else if (type?.type === "union" || type?.type === "intersection") {
    for (const member of type.types) editTextsInType(member, edit);
    if (type.type === "union") type.elementSummaries &&= type.elementSummaries.map((text) => edit(text));
  }
}

export function hasPart(reflection: Reflection, isWanted: (part: CommentDisplayPart) => boolean): boolean {
  let isFound = false;
  editTexts(reflection, (text) => {
    isFound ||= text.some(isWanted);
    return text;
  });
  return isFound;
}

/** What a declaration reference such as `Lexer#next` or `parse:1` names on the site. TypeDoc may read only its start. */
export function findOnSite(
  converter: Converter,
  reference: string,
  from: Reflection,
): { found: Reflection; isPartial: boolean } | undefined {
  // Whatever TypeDoc does not read as the reference ends up in the link's text, before the label.
  const { target, text } = resolveLink(
    converter,
    { kind: "inline-tag", tag: "@link", text: `${reference} | label` },
    from,
  );
  return target instanceof Reflection ? { found: target, isPartial: text !== "label" } : undefined;
}

export function resolveLink(
  converter: Converter,
  link: InlineTagDisplayPart,
  from: Reflection,
): InlineTagDisplayPart {
  const [resolved] = converter.resolveLinks([{ ...link, text: link.text.trim() }], from);
  return resolved?.kind === "inline-tag" ? resolved : link;
}

/** Whether two ids name one declaration. The checker may have made several symbols of it, as for a generic class's member. */
export function isSameId(first: ReflectionSymbolId, second: ReflectionSymbolId): boolean {
  return (
    first.qualifiedName === second.qualifiedName &&
    first.packagePath === second.packagePath &&
    first.packageName === second.packageName
  );
}
