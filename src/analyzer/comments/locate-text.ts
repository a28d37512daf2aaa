import { TypeScript as ts } from "typedoc";
import { blankMargins, maskCode, tagsIn, withoutMargins } from "../../typedoc/lex-raw-comment.js";
import { relativePath } from "../../utils/log-messages.js";
import { escapePattern } from "../../utils/regexp.js";
import type { Subject } from "../subject.js";

export interface Location {
  readonly file: ts.SourceFile;
  readonly position: number;
}

/**
 * Where some words stand in a subject's comment; failing that, where the comment's text begins.
 * TypeDoc's parsed comments hold no positions, so this searches the file.
 */
export function locate(
  subject: Subject,
  words?: string,
  occurrence = 0,
  from = commentStart(subject),
): Location {
  const { file, node } = subject;
  const rawText = file.text.slice(from, node.end);
  const offset = words
    ? offsetsOutsideCode(rawText, patternFor(words))[occurrence]
    : /[^\s/*]/.exec(rawText)?.index;
  if (offset !== undefined) return { file, position: from + offset };
  return words ? locate(subject) : { file, position: node.getStart() };
}

/** The comment's raw text from a block tag on, less the stars down its left side. */
export function rawTextAfterTag(subject: Subject, tag: string, occurrence = 0): string {
  const { file, authored, node, stored } = subject;
  const rawText =
    stored?.original ?? file.text.slice(commentStart(subject), (authored?.host ?? node).getStart());
  const text = withoutMargins(rawText);
  const isWanted = (found: string): boolean => found.toLowerCase() === tag.toLowerCase();
  const found = tagsIn(text).filter((each) => !each.isInline && isWanted(each.tag))[occurrence];
  return found ? text.slice(found.index + tag.length) : "";
}

export function startOf(node: ts.Node): Location {
  return { file: node.getSourceFile(), position: node.getStart() };
}

/** As messages give it: `src/index.ts:12`. */
export function printLocation(location: Location): string {
  return `${relativePath(location.file.fileName)}:${lineOf(location)}`;
}

export function lineOf({ file, position }: Location): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

function commentStart({ authored, node, file }: Subject): number {
  const host = authored?.host ?? node;
  const blocks = ts
    .getLeadingCommentRanges(file.text, host.pos)
    ?.filter(({ pos }) => file.text.startsWith("/**", pos));
  return blocks?.at(ts.isSourceFile(host) ? 0 : -1)?.pos ?? host.pos;
}

function offsetsOutsideCode(text: string, pattern: string): number[] {
  const masked = maskCode(blankMargins(text));
  const offsets = [...text.matchAll(new RegExp(pattern, "gi"))].map(({ index }) => index);
  return offsets.filter((offset) => masked[offset] === text[offset]);
}

/** Matches the words across line breaks and their stars, and `@return` for `@returns`. */
function patternFor(words: string): string {
  const pattern = words
    .trim()
    .split(/\s+/)
    .map(escapePattern)
    .join(String.raw`[\s*]+`);
  return `${pattern.replace(/^@returns$/, "@returns?")}(?!\\w)`;
}
