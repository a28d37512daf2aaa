import { Reflection } from "typedoc";
import { fieldsOf, type Docs } from "../docs/docs.js";
import { settleLink } from "../site/links.js";
import type { Page } from "../site/pages.js";
import type { Site } from "../site/site.js";
import { isCodeBlock } from "../text/markdown.js";
import { passageOf, type Part } from "../text/passage.js";
import { asWritten, isBlank, isLink, tidy, type InlineTag, type Text } from "../text/text.js";

/** Plain data that is equal for docs that read alike. Themes put `@returns` in a place of its own. */
export function essenceOf(site: Site, page: Page, docs: Docs): unknown {
  const tags = docs.tags
    .filter(({ tag, text }) => tag !== "@returns" || !isBlank(text))
    .toSorted((first, second) => Number(first.tag === "@returns") - Number(second.tag === "@returns"));
  return [
    fieldsOf({ ...docs, tags })
      .map(([field, text]) => [field, wordsOf(site, page, text)] as const)
      .filter(([field, words]) => words || !field.includes(".")),
    tags.map(({ name, typeAnnotation }) => [name, typeAnnotation]),
    docs.modifiers.toSorted(),
  ];
}

/** Where a line ends does not count, unless Markdown makes something of it. */
const SOFT_BREAK = /(?<![\s\\]) ?\n[ \t]*(?![\s>#|=]|[-*+]\s|\d+[.)]\s|---)|(?<=\S) +(?=\S)/g;

export function wordsOf(site: Site, page: Page, text: Text): string {
  const parts = tidy(text.map((part) => (isLink(part) ? destinationOf(site, page, part) : part)));
  const words = parts.map((part) => {
    const lines = part.text.replaceAll("\r", "");
    if (part.kind === "inline-tag") return asWritten(part);
    if (part.kind === "relative-link") return `${part.target ?? lines}#${part.targetAnchor ?? ""}`;
    // Other lines of a code block must stay as they are.
    return isCodeBlock(part) ? JSON.stringify(lines) : lines;
  });
  return words.join("").replace(SOFT_BREAK, " ");
}

function destinationOf(site: Site, { subject, reflection }: Page, link: InlineTag): Part {
  const source = passageOf(link)?.subject;
  const settled = link.target instanceof Reflection ? link : settleLink(site, link, source, reflection);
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
