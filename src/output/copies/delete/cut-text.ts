import type { Edit } from "../../../utils/text-edits.js";
import type { Range } from "./locate-blocks.js";

/** Cuts a whole comment, with its lines if it has them to itself. */
export function cutComment(source: string, { start, end }: Range): Edit {
  const [before, after] = [source.slice(lineStart(source, start), start), restOfLine(source, end)];
  if (!before.trim() && !after.trim()) return cut(start - before.length, end + after.length);
  if (!after.trim()) return cut(start - (before.length - before.trimEnd().length), end);
  // Without it, the words on either side may run together.
  if (/\S$/.test(before)) return { start, end, text: /^\S/.test(after) ? " " : "" };
  return cut(start, end + after.length - after.trimStart().length);
}

/** Cuts all of a comment's text but some ranges, of which there must be at least one. */
export function cutAround(source: string, kept: readonly Range[], gone: readonly Range[]): Edit[] {
  return [undefined, ...kept].flatMap((before, index) => {
    const after = kept[index];
    const run = gone.filter(({ start }) => start >= (before?.end ?? 0) && start < (after?.start ?? Infinity));
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) return [];
    // One gap stays of those on either side: at the comment's ends the outer one, elsewhere the one with more lines.
    const lines = (start: number, end: number): number => source.slice(start, end).split("\n").length;
    const keepsGapAfter = before && (!after || lines(last.end, after.start) > lines(before.end, first.start));
    return keepsGapAfter
      ? [cutLines(source, before.end, last.end)]
      : [cutLines(source, first.start, after?.start ?? last.end)];
  });
}

/** Moves a cut to whole lines where that takes the same text, so that the lines which stay are not touched. */
function cutLines(source: string, start: number, end: number): Edit {
  const rests = [start, end].map((position) => restOfLine(source, position));
  const [restAtStart = "", restAtEnd = ""] = rests;
  if (rests.every((rest) => !rest.trim())) return cut(start + restAtStart.length, end + restAtEnd.length);
  const isFirstOnLine = (position: number): boolean =>
    /^\s*(\*|\/{2,})?\s*$/.test(source.slice(lineStart(source, position), position));
  return isFirstOnLine(start) && isFirstOnLine(end)
    ? cut(lineStart(source, start), lineStart(source, end))
    : cut(start, end);
}

function cut(start: number, end: number): Edit {
  return { start, end, text: "" };
}

function lineStart(source: string, position: number): number {
  return source.lastIndexOf("\n", position - 1) + 1;
}

/** With its line end. */
function restOfLine(source: string, position: number): string {
  return source.slice(position, source.indexOf("\n", position) + 1 || source.length);
}
