import type { Edit } from "../../../utils/text-edits.js";
import type { Range } from "./locate-blocks.js";

/** Cuts a whole comment, with its lines if it has them to itself. */
export function cutComment(code: string, { start, end }: Range): Edit {
  const before = code.slice(lineStart(code, start), start);
  const after = restOfLine(code, end);
  if (!before.trim() && !after.trim()) return cut(start - before.length, end + after.length);
  if (!after.trim()) return cut(start - (before.length - before.trimEnd().length), end);
  // `static/** Runs. */run()` needs a space in the comment's place.
  if (/\S$/.test(before)) return { start, end, text: /^\S/.test(after) ? " " : "" };
  return cut(start, end + after.length - after.trimStart().length);
}

/** Cuts ranges out of a comment, with one edit for each run of them. At least one range must stay. */
export function cutAround(code: string, staying: readonly Range[], deleted: readonly Range[]): Edit[] {
  return [undefined, ...staying].flatMap((before, index) => {
    const after = staying[index];
    const run = deleted.filter(
      ({ start }) => start >= (before?.end ?? 0) && start < (after?.start ?? Infinity),
    );
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) return [];
    // The trivia on one side of the cut stays: at the comment's ends the outer, elsewhere that with more lines.
    const lines = (start: number, end: number): number => code.slice(start, end).split("\n").length;
    const keepsTriviaAfter =
      before && (!after || lines(last.end, after.start) > lines(before.end, first.start));
    return keepsTriviaAfter
      ? [cutLines(code, before.end, last.end)]
      : [cutLines(code, first.start, after?.start ?? last.end)];
  });
}

/** Moves a cut to whole lines where that takes the same text, so that the lines which stay are not touched. */
function cutLines(code: string, start: number, end: number): Edit {
  const [restAtStart, restAtEnd] = [restOfLine(code, start), restOfLine(code, end)];
  if (!restAtStart.trim() && !restAtEnd.trim())
    return cut(start + restAtStart.length, end + restAtEnd.length);
  const isFirstOnLine = (position: number): boolean =>
    /^\s*(\*|\/{2,})?\s*$/.test(code.slice(lineStart(code, position), position));
  return isFirstOnLine(start) && isFirstOnLine(end)
    ? cut(lineStart(code, start), lineStart(code, end))
    : cut(start, end);
}

function cut(start: number, end: number): Edit {
  return { start, end, text: "" };
}

function lineStart(code: string, position: number): number {
  return code.lastIndexOf("\n", position - 1) + 1;
}

/** With its line end. */
function restOfLine(code: string, position: number): string {
  return code.slice(position, code.indexOf("\n", position) + 1 || code.length);
}
