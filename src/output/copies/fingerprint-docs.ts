import { type Comment, Reflection } from "typedoc";
import type { Subject } from "../../analyzer/subject.js";
import type { Composer } from "../../compose/composer.js";
import { wordingOf } from "../../model/compare-text.js";
import { type Docs, fieldsOf, summaryOf, textsOf } from "../../model/docs.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import { originOf, type Part } from "../../model/text-origin.js";
import {
  type InlineTag,
  isBlank,
  isLink,
  isPluginTag,
  normalizeParts,
  printInlineTag,
  type Text,
  textPart,
} from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import type { EditorComposer } from "../../project/editor-composer.js";
import { fallBackToTypeDoc } from "../../project/fall-back-to-typedoc.js";
import { resolveInheritedLink } from "../../project/inherited-links.js";
import type { SiteIndex } from "../../project/site-index.js";
import { isInheritedCopy } from "../../typedoc/reflections.js";
import { groupBy } from "../../utils/lists.js";
import { predictComment, predictCommentOwner, predictDeclarationComment } from "./predict-typedoc-comment.js";

/**
 * Everything that a reader can tell of a reflection's docs, on the site or in an editor, as one string.
 * Deleting text is harmless if it leaves the fingerprint as it was.
 */
export function fingerprintOf(
  site: SiteIndex,
  composer: Composer,
  editors: EditorComposer,
  documented: DocumentedReflection,
): string {
  const { subject } = documented;
  const { inheritance } = composer;
  const view = site.viewOf(documented);
  // On the site, the comment that TypeDoc finds fills the blanks.
  const typedocComment = predictComment(site, subject);
  const { docs } = composer.compose(
    view,
    typedocComment && ((each) => fallBackToTypeDoc(inheritance, view, each, typedocComment)),
  );
  // A member that a subclass only inherits has no declaration of its own for editors.
  const isRepeat = isInheritedCopy(documented.reflection) && site.shows(subject);

  return JSON.stringify({
    onSite: normalizeForComparison(site, documented, docs),
    inEditors: isRepeat || normalizeForComparison(site, documented, editors.finishedDocsOf(subject)),
    pluginTags: pluginTagsIn(inheritance.of(subject).docs),
    appendedParts: countAppendedParts(subject, docs),
    declarationComment: commentAboveSignature(site, documented, docs),
    instructions: instructionsToTypeDoc(subject),
    isExcluded: isExcludedAsUndocumented(site, subject, docs),
  });
}

/** "Waits 5 s" is no copy of "Waits {@value delay} s": a subclass in another package may have another delay. */
function pluginTagsIn(docs: Docs): string[] {
  return textsOf(docs).flat().filter(isPluginTag).map(printInlineTag).sort();
}

/**
 * An addendum that repeats other text is dropped. So an own "Retries." on a method whose decorator appends "Retries."
 * reads the same once deleted. It is not inherited, so it is no copy. This count tells the two apart.
 */
function countAppendedParts(subject: Subject, docs: Docs): number {
  const origins = textsOf(docs).flat().map(originOf);
  return origins.filter((origin) => origin?.call ?? (origin?.isAddendum && origin.subject === subject))
    .length;
}

/** A method that implements a property has two comments on the site: the property's, and below it the signature's. */
function commentAboveSignature(site: SiteIndex, documented: DocumentedReflection, docs: Docs): unknown {
  const { subject, reflection } = documented;
  const declarationDocs = reflection.isSignature() && predictDeclarationComment(site, subject)?.docs;
  if (!declarationDocs) return undefined;
  const above = comparableText(site, documented, declarationDocs.description);
  const below = comparableText(site, documented, docs.description);
  // "Runs.\n\nSlowly." above "Runs.": if the lower one is inherited, the site may drop the upper, "Slowly." too.
  const [firstParagraph = ""] = comparableText(site, documented, summaryOf(declarationDocs)).split("\n\n");
  const isPartlyRepeated = below.includes(firstParagraph) && !below.includes(above);
  return {
    docs: normalizeForComparison(site, documented, { ...declarationDocs, parameters: [] }),
    needsOwnDescription: isPartlyRepeated && hasOwnDescription(subject),
  };
}

/**
 * The tags that TypeDoc acts on while it converts, before the plugin inherits anything. A member whose comment is
 * deleted gets its parent's, with any `@internal` or `@category` in it.
 */
function instructionsToTypeDoc(subject: Subject): string[] {
  const { modifierTags = [], blockTags = [] } = commentWhileConverting(subject) ?? {};
  const { rules } = subject.compiler.conversion;
  const isInstruction = (tag: string): boolean =>
    !rules.keeps(tag) || /^@(internal|category|(prevent)?(expand|inline)(Type)?)$/i.test(tag);
  return [...modifierTags, ...blockTags.map(({ tag }) => tag)].filter(isInstruction).sort();
}

/** Whether TypeDoc's `CommentPlugin.isHidden` would take it off the site for having no comment. */
function isExcludedAsUndocumented({ conversion }: SiteIndex, subject: Subject, docs: Docs): boolean {
  const isDocumented =
    commentWhileConverting(subject) !== undefined || !isBlank(docs.description) || docs.tags.length > 0;
  return !isDocumented && conversion.app.options.getValue("excludeNotDocumented");
}

function commentWhileConverting(subject: Subject): Comment | undefined {
  return (predictCommentOwner(subject) ?? subject).comment;
}

/** The text of each field, equal for fields that read alike. Tags of one name are one field. */
export function comparableFieldsOf(
  site: SiteIndex,
  documented: DocumentedReflection,
  docs: Docs,
): Map<string, string> {
  const fields = [...groupBy(fieldsOf(docs), ([field]) => field)];
  return new Map(
    fields.map(([field, all]) => [
      field,
      all.map(([, text]) => comparableText(site, documented, text)).join("\0"),
    ]),
  );
}

/** Plain data that is equal for docs that read alike. Themes put `@returns` in a place of its own. */
function normalizeForComparison(site: SiteIndex, documented: DocumentedReflection, docs: Docs): unknown {
  const tags = docs.tags
    .filter(({ tag, text }) => tag !== "@returns" || !isBlank(text))
    .toSorted((first, second) => Number(first.tag === "@returns") - Number(second.tag === "@returns"));
  return {
    fields: fieldsOf({ ...docs, tags })
      .map(([field, text]) => [field, comparableText(site, documented, text)] as const)
      // A blank `@param options.x` reads like none.
      .filter(([field, words]) => words || !field.includes(".")),
    tagNamesAndTypes: tags.map(({ name, typeAnnotation }) => [name, typeAnnotation]),
    modifiers: docs.modifiers.toSorted(),
  };
}

function comparableText(site: SiteIndex, documented: DocumentedReflection, text: Text): string {
  const comparable = text.map((part) => {
    if (part.kind === "relative-link")
      return textPart(`${part.target ?? part.text}#${part.targetAnchor ?? ""}`);
    return isLink(part) ? comparableLink(site, documented, part) : part;
  });
  return wordingOf(normalizeParts(comparable));
}

/** Puts where a link leads into its text, as `{@link Options}` may mean different things in two files. */
function comparableLink(
  site: SiteIndex,
  { subject, reflection }: DocumentedReflection,
  link: InlineTag,
): Part {
  const source = originOf(link)?.subject;
  const resolved =
    link.target instanceof Reflection ? link : resolveInheritedLink(site, link, source, reflection);
  if (isLink(resolved)) {
    const { target } = resolved;
    const url = typeof target === "string" ? target : "";
    const address = target instanceof Reflection ? target.id : url;
    return { ...resolved, text: `${address} ${resolved.text.trim()}` };
  }
  // A dead link becomes code only if it is inherited. In a package, it may yet lead to a sibling package.
  const mayResolveLater = site.conversion.isPackage && "addendaLink" in resolved;
  const place = mayResolveLater ? JSON.stringify(link.target) : String(source === subject);
  return { ...link, text: `${place} ${resolved.text}` };
}
