/** The closest other name, if it is no more than some edits away. Case costs nothing. */
export function nearest(name: string, candidates: Iterable<string>, maxEdits: number): string | undefined {
  let best: string | undefined;
  let limit = maxEdits + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit && distance < Math.max(name.length, candidate.length))
      [best, limit] = [candidate, distance];
  }
  return best;
}

/** The sentence that suggests the nearest valid name, or nothing if none is near. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const best = nearest(name, candidates, Math.max(2, Math.floor(name.length / 3)));
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Like {@link didYouMean}, for a set small enough to print whole when nothing is near. */
export function expectedOneOf(name: string, choices: readonly string[]): string {
  return didYouMean(name, choices) || (choices.length ? ` Expected one of: ${choices.join(", ")}.` : "");
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    let [diagonal, left] = [line, line];
    row = row.map((above, column) => {
      const swap = from[line] === to[column - 1] ? 0 : 1;
      left = column === 0 ? line + 1 : Math.min(above + 1, left + 1, diagonal + swap);
      diagonal = above;
      return left;
    });
  }
  return row.at(-1) ?? 0;
}
