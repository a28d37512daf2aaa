import type { Comment, CommentTag } from "typedoc";
import { rawTextAfterTag } from "../analyzer/comments/locate-text.js";
import type { Subject } from "../analyzer/subject.js";
import { summaryIn } from "./description-tag.js";
import { type InlineTag, isBlank, isMarker, paragraphs, type Text, textPart, toMarkdown } from "./text.js";

export function targetOf({ text }: InlineTag): string {
  return text.trim();
}

/** Whether a comment asks for an inherited description, by the block tag or by a marker. */
export function asksToInherit(subject: Subject | undefined): boolean {
  return hasInheritDoc(subject?.comment);
}

export function hasInheritDoc(comment: Comment | undefined): boolean {
  return (
    comment !== undefined &&
    (comment.getTag("@inheritDoc") !== undefined || summaryIn(comment).some(isMarker))
  );
}

/** The target of a description, as TypeDoc reads it. */
export function targetIn(comment: Comment | undefined): string | undefined {
  const marker = comment?.summary.find(isMarker);
  return comment?.getTag("@inheritDoc")?.name ?? (marker && targetOf(marker));
}

/** Whether a comment describes its declaration in words of its own. */
export function hasOwnDescription(subject: Subject | undefined): boolean {
  return !isBlank(summaryIn(subject?.comment).filter((part) => !isMarker(part)));
}

/** Rewrites a description with a block `@inheritDoc` as what it means: a marker, and then the own text. */
export function withBlockMarker(
  subject: Subject,
  summary: Text,
  tag: CommentTag,
  isDeclared: (name: string) => boolean,
): Text {
  const { name = "", content } = tag;
  const rawText = rawTextAfterTag(subject, "@inheritDoc");
  const prose = (after: string): Text =>
    name ? [textPart(proseCutByParser(after, name, content)), ...content] : content;
  const withTarget = (target: string, rest: Text): Text =>
    paragraphs([{ kind: "inline-tag", tag: "@inheritDoc", text: target }], summary, rest);

  // `@inheritdoc {Store.read}`: TypeDoc's parser drops the braces as a type.
  const [, inBraces, afterBraces = ""] = /^[ \t]*\{\s*([^@\s{}]+)\s*\}([^]*)/.exec(rawText) ?? [];
  if (inBraces && isDeclared(inBraces)) return withTarget(inBraces, prose(afterBraces));

  // TypeDoc's parser takes the first word for the target, even from the next line. It is one if it stands alone on the
  // tag's line, or if it names a declaration and is on that line or is the tag's only word. In `@inheritDoc Also logs.`
  // it is prose.
  const [line = ""] = rawText.split("\n");
  const isOnTagLine = line.trim().startsWith(name);
  const standsAlone = isOnTagLine && /^\s*\S+\s*($|\s@[a-z])/i.test(line);
  const isTarget = name && (standsAlone || ((isOnTagLine || !content.length) && isDeclared(name)));
  return isTarget ? withTarget(name, content) : withTarget("", prose(rawText));
}

/** What the parser cut off the front of prose. That can be more than the name: it drops a whole Markdown link, and a dash. */
function proseCutByParser(rawText: string, name: string, content: Text): string {
  const start = rawText.indexOf(name) + name.length;
  const parsed = content.map((part) => (part.kind === "inline-tag" ? `{${part.tag}\n` : part.text)).join("");
  const [firstLine = ""] = parsed.trimStart().split(/\r?\n/);
  const end = firstLine
    ? rawText.indexOf(firstLine.trimEnd(), start)
    : start + (/^\S*/.exec(rawText.slice(start))?.[0].length ?? 0);
  return rawText.includes(name) && end >= start ? rawText.slice(0, end).trimStart() : `${name} `;
}

/** TypeDoc's `exampleBlock` makes code of an `@example` that has no fence, even if all it holds is a marker. */
export function withExampleMarker(content: Text): Text {
  const [, target] = /^```\w*\s*\{@inheritDoc\b([^}]*)\}\s*```$/i.exec(toMarkdown(content)) ?? [];
  return target === undefined ? content : [{ kind: "inline-tag", tag: "@inheritDoc", text: target }];
}
