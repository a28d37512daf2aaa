import {
  Comment,
  type CommentDisplayPart,
  type CommentTag,
  type InlineTagDisplayPart,
  type ReflectionSymbolId,
} from "typedoc";
import { TAGS } from "../typedoc/plugin-tags.js";
import { withBackslashes } from "./escape-markdown.js";
import { codeSpan, isCodeBlock, unwrapLines } from "./markdown.js";
import { type Origin, originOf, type Part, withOrigin, withoutOrigin } from "./text-origin.js";

/** One field's worth of documentation. Texts are shared between declarations, so they are never changed in place. */
export type Text = readonly Part[];

export type InlineTag = Part & InlineTagDisplayPart;

export function textPart(text: string): Part {
  return { kind: "text", text };
}

/** Makes the test for inline tags of some names. */
export function inlineTagTest(...tags: string[]): (part: Part | undefined) => part is InlineTag {
  return (part): part is InlineTag => part?.kind === "inline-tag" && tags.includes(part.tag);
}

export const isLink = inlineTagTest("@link", "@linkcode", "@linkplain");

export const isPluginTag = inlineTagTest(...TAGS.inline);

export const isCondition = inlineTagTest("@when");

/** These say whether and where text is shown, and print nothing. */
export const isDirective = inlineTagTest("@when", "@into");

export const isInheritDocTag = inlineTagTest("@inheritDoc", "@inheritdoc");

/** A marker is an inline `{@inheritDoc}`: the place where inherited text goes. Its text is the target, if it has one. */
export function isMarker(part: Part | undefined): part is InlineTag {
  return isInheritDocTag(part) && !quotesTarget(part);
}

/** In `@addendum {@inheritDoc Note}` the tag is no marker: nothing is inherited, and the note is only quoted. */
export function quotesTarget(part: Part): boolean {
  return isInheritDocTag(part) && part.text.trim() !== "" && originOf(part)?.isAddendum === true;
}

/** The name that a `{@value}` or `{@when}` starts from. */
export function firstNameIn({ text }: InlineTag): string {
  return /[^\s!=.]+/.exec(text)?.[0] ?? "";
}

/** What a link names. */
export function referenceOf({ text }: InlineTag): string {
  return /^[^\s|]*/.exec(text.trim())?.[0] ?? "";
}

export function labelOf(link: InlineTag): string {
  const reference = referenceOf(link);
  return (
    link.text
      .trim()
      .slice(reference.length)
      .replace(/^\s*\|?\s*/, "") || reference
  );
}

/** `{@link Circle | Circle}` is `{@link Circle}`. */
export function withoutNameAsLabel(tag: InlineTag): InlineTag {
  return { ...tag, text: tag.text.replace(/\s+/g, " ").replace(/^(\S+) \| \1$/, "$1") };
}

/** A link to a declaration. It is printed as code if the target cannot be linked to. */
export function linkTo(name: string, target: ReflectionSymbolId, origin: Origin | undefined): Part {
  const link: Part = { kind: "inline-tag", tag: "@link", text: name, tsLinkText: name, target };
  return withOrigin(link, origin && { ...origin, isGenerated: true });
}

export function isBlank(text: Text): boolean {
  return text.every(isSpace);
}

function isSpace(part: Part): boolean {
  return part.kind === "text" && !part.text.trim();
}

/** An inline tag as its author wrote it, for a message. */
export function printInlineTag({ tag, text }: InlineTag): string {
  return `{${`${tag} ${text.trim()}`.trim()}}`;
}

/** The content of one of the plugin's block tags, with any leading braces, which the parser sets apart. */
export function contentOf({ typeAnnotation, content }: CommentTag): Text {
  if (!typeAnnotation) return content;
  return [textPart(content.length ? `${typeAnnotation} ` : typeAnnotation), ...content];
}

/** Splits the argument of a tag such as `@wraps` from any prose after it. A name ends with its line, and a type with its paragraph. */
export function splitInstruction(tag: CommentTag): { instruction: Text; prose: Text } {
  const text = contentOf(tag);
  const pattern = tag.tag === "@returnType" ? /^([^]*?)\n\s*\n([^]*)$/ : /^([^]*?)\n([^]*)$/;
  const index = text.findIndex((part) => part.kind === "text" && pattern.test(part.text));
  if (index < 0) return { instruction: text, prose: [] };
  const [, before = "", after = ""] = pattern.exec(text[index]?.text ?? "") ?? [];
  return {
    instruction: [...text.slice(0, index), textPart(before)],
    prose: [textPart(after), ...text.slice(index + 1)],
  };
}

export function toMarkdown(text: Text): string {
  return Comment.combineDisplayParts(text).trim();
}

/** A text less its code and its inline tags, with a space in the place of each. */
export function proseOf(text: Text): string {
  return text.map((part) => (part.kind === "text" ? part.text : " ")).join("");
}

export function paragraphs(...texts: Text[]): Text {
  return texts
    .filter((text) => !isBlank(text))
    .flatMap((text, index) => (index ? [textPart("\n\n"), ...text] : text));
}

export function trimStart(text: Text): Text {
  const start = text.findIndex((part) => !isSpace(part));
  const first = text[start];
  if (!first) return [];
  return [
    first.kind === "text" ? { ...first, text: first.text.trimStart() } : first,
    ...text.slice(start + 1),
  ];
}

/** The text as TypeDoc would have parsed it, had it been written by hand. */
export function normalizeParts(text: Text): Part[] {
  const result: Part[] = [];
  for (const part of text) {
    if (part.kind === "text" && !part.text) continue;
    if (startsOnFenceLine(result.at(-1), part)) append(result, textPart("\n\n"));
    append(result, withoutOrigin(part));
  }
  const first = result[0];
  if (first?.kind === "text") first.text = first.text.trimStart();
  const last = result.at(-1);
  if (last?.kind === "text") last.text = last.text.trimEnd();
  return result.filter((part) => part.kind !== "text" || part.text);
}

function append(parts: Part[], part: Part): void {
  const last = parts.at(-1);
  if (last?.kind === "text" && part.kind === "text") last.text += part.text;
  else parts.push(part);
}

/** Whether joining two parts would put text on the line of a code block's fence, which Markdown then does not see. */
function startsOnFenceLine(before: Part | undefined, after: Part): boolean {
  if (!before || (before.kind !== "code" && after.kind !== "code")) return false;
  if (before.text.endsWith("\n") || after.text.startsWith("\n")) return false;
  if (isCodeBlock(before)) return !/^[ \t\r]*\n/.test(after.text);
  return isCodeBlock(after) && !/(^|\n)([\s>*+-]|\d+[.)])*$/.test(before.text.slice(-80));
}

export function bullets(items: readonly Text[]): Part[] {
  return items.flatMap((item, index) => [textPart(index ? "\n- " : "- "), ...item]);
}

/** A link that has nowhere to go, as code. The label of ``{@link a | the `a` key}`` has code in it already. */
export function linkAsCode(link: InlineTag): CommentDisplayPart {
  return codeSpan(labelOf(link).replaceAll("`", ""));
}

/** A text for a log or a snapshot, with `¶` between paragraphs and `↵` for any other line end that Markdown keeps. */
export function onOneLine(text: Text): string {
  const parts = normalizeParts(text).map((part) => {
    if (part.kind === "inline-tag") return printInlineTag(withoutNameAsLabel(part));
    const lines = (part.kind === "text" ? withBackslashes(part.text) : part.text).replaceAll("\r", "");
    return isCodeBlock(part) ? lines.replaceAll("\n", " ↵ ") : lines;
  });
  return unwrapLines(parts.join(""))
    .replace(/\n\s*\n/g, " ¶ ")
    .replaceAll("\n", " ↵ ")
    .replace(/[\s\p{Control}\p{Surrogate}]+/gu, " ")
    .trim();
}
