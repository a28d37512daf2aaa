/** Puts `text` in place of a range. Positions are the compiler's: a byte-order mark does not count. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  /** Its line ends become those of the place where it goes. */
  readonly text: string;
}

/** The edits may come in any order, but must not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let position = 0;
  const sorted = edits.toSorted((first, second) => first.start - second.start || first.end - second.end);
  for (const edit of sorted) {
    if (edit.start < position || edit.end < edit.start || edit.end > text.length)
      throw new RangeError(`The edit from ${edit.start} to ${edit.end} overlaps another or is out of range`);
    pieces.push(text.slice(position, edit.start), edit.text.replace(/\r?\n/g, lineEndAt(text, edit.start)));
    position = edit.end;
  }
  return pieces.join("") + text.slice(position);
}

/** A file may mix `\n` and `\r\n`, so this takes the end of the same line or, on the last line, of the one before. */
function lineEndAt(text: string, position: number): string {
  const next = text.indexOf("\n", position);
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}
