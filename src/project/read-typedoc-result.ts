import { type Comment, type Reflection, ReflectionKind, type SignatureReflection } from "typedoc";
import { commentedExportOf } from "../analyzer/comments/on-export-statements.js";
import { parentsOf } from "../analyzer/heritage.js";
import { overloadsOf } from "../analyzer/overloads.js";
import { parametersOf, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { descriptionIn, docsFromComment } from "../model/docs-from-comment.js";
import { type Docs, type ParameterDocs, propertiesFrom, type Tag } from "../model/docs.js";
import { type Origin, textWithOrigin } from "../model/text-origin.js";
import { identityOf } from "../typedoc/internals/comment-identity.js";
import { signatureOf } from "../typedoc/reflections.js";
import type { DocumentedReflection } from "./documented-reflection.js";
import { parametersFor, propertyText } from "./parameter-and-property-reflections.js";
import type { SiteIndex } from "./site-index.js";

/** Which reflection holds which field of a documented reflection's docs. */
export interface CommentLayout {
  /** The reflection whose comment has the description. */
  readonly main: Reflection;
  /**
   * The other of a declaration and its signature. It may show a description too, such as that of a property
   * which a getter implements.
   */
  readonly secondary: Reflection | undefined;
  /** For a property that is a function, TypeDoc moves `@returns` to the signature. */
  readonly returns: Reflection;
  readonly signature: SignatureReflection | undefined;
  readonly typeParameters: readonly Reflection[] | undefined;
}

/** What TypeDoc alone shows for a documented reflection. */
export interface TypeDocResult {
  readonly layout: CommentLayout;
  readonly docs: Docs;
  /** Whose comment that is, if it is known. */
  readonly commentOwner: Subject | undefined;
  /** What the other of a declaration and its signature shows. */
  readonly onSecondary?: Docs;
  /** For `{ encode: toBytes }` or `log.bind(logger)`, the function's own comment, which TypeDoc shows on the signature. */
  readonly onSignature?: { readonly commentOwner: Subject; readonly docs: Docs };
}

export type TypeDocComment = Omit<TypeDocResult, "layout">;

/** `fields` says which parameters, and which of their properties, there are to read. */
export function readTypeDocResult(
  site: SiteIndex,
  documented: DocumentedReflection,
  fields: Docs,
): TypeDocResult {
  const { subject } = documented;
  const layout = commentLayoutOf(site, documented);
  const { main, returns, signature, typeParameters } = layout;
  const commentOwner = ownerOfComment(subject, main.comment);
  const origin = { subject: commentOwner ?? subject, isFromTypeDoc: true };
  const inComment = docsFromComment(
    main.comment,
    origin,
    signature ? [] : parametersOf(subject),
    typeParameters ? [] : typeParameterNamesOf(subject),
  );
  const read = (
    parameter: ParameterDocs,
    reflection: Reflection | undefined,
    tag: string,
  ): ParameterDocs => ({
    ...parameter,
    text: reflection?.comment ? descriptionIn(reflection.comment, { ...origin, tag }) : [],
    properties: propertiesFrom(
      [...parameter.properties.keys()].map((path) => [
        path,
        textWithOrigin(propertyText(reflection, path), { ...origin, tag }),
      ]),
    ),
  });
  const parameters = signature && parametersFor(fields.parameters, signature);
  const movedReturns = returns === main ? undefined : readReturnsTag(subject, returns.comment, origin);
  const docs: Docs = {
    ...inComment,
    parameters: parameters
      ? fields.parameters.map((each, index) => read(each, parameters[index], "@param"))
      : inComment.parameters,
    typeParameters: typeParameters
      ? fields.typeParameters.map((each, index) => read(each, typeParameters[index], "@typeParam"))
      : inComment.typeParameters,
    tags: movedReturns ? [...inComment.tags, movedReturns] : inComment.tags,
  };
  const onSecondary = layout.secondary?.comment && docsFromComment(layout.secondary.comment, origin);
  return {
    layout,
    docs,
    commentOwner,
    onSecondary,
    onSignature: readSignatureComment(subject, layout, docs),
  };
}

function readSignatureComment(
  subject: Subject,
  { main, signature }: CommentLayout,
  { parameters, typeParameters }: Docs,
): TypeDocResult["onSignature"] {
  const comment = signature === main ? undefined : signature?.comment;
  const declaration = comment && subject.signature?.declaration;
  const commentOwner = declaration && ownerOfComment(subject.compiler.subject(declaration), comment);
  if (!commentOwner || commentOwner === subject) return undefined;
  const docs = docsFromComment(comment, { subject: commentOwner, isFromTypeDoc: true });
  return { commentOwner, docs: { ...docs, parameters, typeParameters } };
}

function readReturnsTag(subject: Subject, comment: Comment | undefined, origin: Origin): Tag | undefined {
  const tag = "@returns";
  const content = comment?.getTag(tag)?.content;
  if (!content) return undefined;
  const commentOwner = ownerOfComment(subject, comment) ?? origin.subject;
  return { tag, text: textWithOrigin(content, { ...origin, subject: commentOwner, tag }) };
}

export function commentLayoutOf(
  site: SiteIndex,
  { reflection, subject }: DocumentedReflection,
): CommentLayout {
  const signature = signatureOf(reflection);
  const declaration =
    reflection.isSignature() && isOnlyWayToCall(reflection) && !site.get(reflection.parent)
      ? reflection.parent
      : undefined;
  const identity = declaration?.comment && identityOf(subject.comment);
  const main =
    declaration && identity !== undefined && identity === identityOf(declaration.comment)
      ? declaration
      : reflection;
  return {
    main,
    secondary: main === signature ? declaration : signature,
    returns: main.comment?.getTag("@returns") ? main : (signature ?? main),
    signature,
    // `type Reader<T> = () => T` has them on the declaration, though it has a signature.
    typeParameters:
      (reflection.isDeclaration() ? reflection.typeParameters : undefined) ?? signature?.typeParameters,
  };
}

function isOnlyWayToCall({ parent }: SignatureReflection): boolean {
  return (
    parent.kindOf(ReflectionKind.Accessor) ||
    (parent.kindOf(ReflectionKind.FunctionOrMethod) && parent.signatures?.length === 1)
  );
}

/** Whose comment a reflection of `subject` has: its own, a parent's, its first overload's or that of an `export`. */
export function ownerOfComment(subject: Subject, comment: Comment | undefined): Subject | undefined {
  const identity = identityOf(comment);
  if (identity === undefined) return undefined;
  if (identity === identityOf(subject.comment)) return subject;
  const { commentOwners } = subject.compiler;
  const related = new Set([subject, commentedExportOf(subject), ...overloadsOf(subject).signatures]);
  // Reading a subject's comment enters it in `commentOwners`. The set grows by each parent as it is walked.
  for (const each of related) {
    if (commentOwners.has(identity) || identityOf(each?.comment) === identity) break;
    for (const { declarations } of each ? parentsOf(each) : [])
      declarations.forEach((parent) => related.add(parent));
  }
  return commentOwners.get(identity);
}
