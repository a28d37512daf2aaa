/** The sentence that suggests the nearest valid name, or nothing if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const best = nearest(name, candidates, Math.max(2, Math.floor(name.length / 3)));
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Like {@link didYouMean}, for a set small enough to print whole when nothing is near. */
export function expectedOneOf(name: string, choices: readonly string[]): string {
  return didYouMean(name, choices) || (choices.length ? ` Expected one of: ${choices.join(", ")}.` : "");
}

/** Whether two names differ only in letter case or, from `minLength` letters on, in one letter. `tier1` and `tier2` do not. */
export function areOneSlipApart(first: string, second: string, minLength: number): boolean {
  const maxEdits = Math.max(first.length, second.length) < minLength ? 0 : 1;
  const digitsOf = (name: string): string => name.replace(/\D/g, "");
  return nearest(first, [second], maxEdits) !== undefined && digitsOf(first) === digitsOf(second);
}

/** The closest other name, if it is no more than some edits away. Case costs nothing. */
export function nearest(name: string, candidates: Iterable<string>, maxEdits: number): string | undefined {
  let best: string | undefined;
  let limit = maxEdits + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase(), limit);
    if (distance < limit && distance < Math.max(name.length, candidate.length))
      [best, limit] = [candidate, distance];
  }
  return best;
}

/** Adding, dropping or changing a letter is one edit, and so is swapping two neighbours. It stops counting at `limit`. */
function editDistance(from: string, to: string, limit: number): number {
  const rows: number[][] = [];
  const at = (line: number, column: number): number => rows[line]?.[column] ?? Infinity;
  for (let line = 0; line <= from.length; line++) {
    const row: number[] = (rows[line] = [line]);
    for (let column = 1; column <= to.length; column++) {
      const isSame = from[line - 1] === to[column - 1];
      const isSwapped = from[line - 1] === to[column - 2] && from[line - 2] === to[column - 1];
      row[column] = Math.min(
        at(line - 1, column) + 1,
        at(line, column - 1) + 1,
        at(line - 1, column - 1) + (isSame ? 0 : 1),
        isSwapped ? at(line - 2, column - 2) + 1 : Infinity,
      );
    }
    if (Math.min(...row) >= limit) return limit;
  }
  return at(from.length, to.length);
}
