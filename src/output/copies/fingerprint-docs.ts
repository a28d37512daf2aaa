import { Reflection } from "typedoc";
import type { Subject } from "../../analyzer/subject.js";
import type { Composer } from "../../compose/composer.js";
import { type Docs, fieldsOf, summaryOf, textsOf } from "../../model/docs.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import { isCodeBlock } from "../../model/markdown.js";
import { originOf, type Part } from "../../model/text-origin.js";
import {
  type InlineTag,
  isBlank,
  isLink,
  isPluginTag,
  normalizeParts,
  printInlineTag,
  type Text,
} from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { withFloor } from "../../project/fall-back-to-typedoc.js";
import { resolveInheritedLink } from "../../project/inherited-links.js";
import type { SiteIndex } from "../../project/site-index.js";
import { predictComment, predictCommentOwner, predictDeclarationComment } from "./predict-typedoc-comment.js";

/** All that a reader can tell of a page's docs, on the site or in an editor, as a string to compare. */
export function fingerprintOf(site: SiteIndex, composer: Composer, documented: DocumentedReflection): string {
  const { subject } = documented;
  const { inheritance } = composer;
  const view = site.viewOf(documented);
  const fallback = predictComment(site, subject);
  const { docs } = composer.compose(view);
  const floored = fallback && composer.compose(view, (each) => withFloor(inheritance, view, each, fallback));
  const shown = normalizeForComparison(site, documented, docs);
  return JSON.stringify([
    shown,
    floored ? normalizeForComparison(site, documented, floored.docs) : shown,
    // A subclass in another package may get other values.
    textsOf(inheritance.of(subject).docs).flat().filter(isPluginTag).map(printInlineTag).sort(),
    // A template's addendum gives way to own text that says the same, which does not make that a copy.
    textsOf(docs)
      .flat()
      .filter((part) => originOf(part)?.call).length,
    headingAbove(site, documented, docs),
    instructionsFor(subject),
    isKept(site, subject, docs),
  ]);
}

function headingAbove(site: SiteIndex, documented: DocumentedReflection, docs: Docs): unknown {
  const { subject, reflection } = documented;
  const heading = reflection.isSignature() ? predictDeclarationComment(site, subject)?.docs : undefined;
  if (!heading) return undefined;
  const [above, below] = [
    wordsOf(site, documented, heading.description),
    wordsOf(site, documented, docs.description),
  ];
  // The site drops a heading that opens as an inherited description does, and with it all that it goes on to say.
  const [opening = ""] = wordsOf(site, documented, summaryOf(heading)).split("\n\n");
  const isAtStake = below.includes(opening) && !below.includes(above);
  return [
    normalizeForComparison(site, documented, { ...heading, parameters: [] }),
    isAtStake && hasOwnDescription(subject),
  ];
}

/** TypeDoc acts on these before anything is inherited. */
function instructionsFor(subject: Subject): string[] {
  const { modifierTags = [], blockTags = [] } = (predictCommentOwner(subject) ?? subject).comment ?? {};
  const { rules } = subject.compiler.conversion;
  const isInstruction = (tag: string): boolean =>
    !rules.shows(tag) || /^@(internal|category|(prevent)?(expand|inline)(Type)?)$/i.test(tag);
  return [...modifierTags, ...blockTags.map(({ tag }) => tag)].filter(isInstruction).sort();
}

function isKept({ conversion }: SiteIndex, subject: Subject, { description, tags }: Docs): boolean {
  const isDocumented = (predictCommentOwner(subject) ?? subject).comment !== undefined;
  return (
    isDocumented ||
    !isBlank(description) ||
    tags.length > 0 ||
    !conversion.app.options.getValue("excludeNotDocumented")
  );
}

/** Plain data that is equal for docs that read alike. Themes put `@returns` in a place of its own. */
export function normalizeForComparison(
  site: SiteIndex,
  documented: DocumentedReflection,
  docs: Docs,
): unknown {
  const tags = docs.tags
    .filter(({ tag, text }) => tag !== "@returns" || !isBlank(text))
    .toSorted((first, second) => Number(first.tag === "@returns") - Number(second.tag === "@returns"));
  return [
    fieldsOf({ ...docs, tags })
      .map(([field, text]) => [field, wordsOf(site, documented, text)] as const)
      .filter(([field, words]) => words || !field.includes(".")),
    tags.map(({ name, typeAnnotation }) => [name, typeAnnotation]),
    docs.modifiers.toSorted(),
  ];
}

/** Where a line ends does not count, unless Markdown makes something of it. */
const SOFT_BREAK = /(?<![\s\\]) ?\n[ \t]*(?![\s>#|=]|[-*+]\s|\d+[.)]\s|---)|(?<=\S) +(?=\S)/g;

export function wordsOf(site: SiteIndex, documented: DocumentedReflection, text: Text): string {
  const parts = normalizeParts(
    text.map((part) => (isLink(part) ? destinationOf(site, documented, part) : part)),
  );
  const words = parts.map((part) => {
    const lines = part.text.replaceAll("\r", "");
    if (part.kind === "inline-tag") return printInlineTag(part);
    if (part.kind === "relative-link") return `${part.target ?? lines}#${part.targetAnchor ?? ""}`;
    // Other lines of a code block must stay as they are.
    return isCodeBlock(part) ? JSON.stringify(lines) : lines;
  });
  return words.join("").replace(SOFT_BREAK, " ");
}

function destinationOf(
  site: SiteIndex,
  { subject, reflection }: DocumentedReflection,
  link: InlineTag,
): Part {
  const source = originOf(link)?.subject;
  const settled =
    link.target instanceof Reflection ? link : resolveInheritedLink(site, link, source, reflection);
  if (isLink(settled)) {
    const { target } = settled;
    const address = target instanceof Reflection ? target.id : typeof target === "string" ? target : "";
    return { ...settled, text: `${address} ${settled.text.trim()}` };
  }
  // A dead link becomes code only if it is inherited. In a package, it may yet lead to a sibling.
  const isStillOpen = site.conversion.isPackage && "addendaLink" in settled;
  const place = isStillOpen ? JSON.stringify(link.target) : String(source === subject);
  return { ...link, text: `${place} ${settled.text}` };
}
