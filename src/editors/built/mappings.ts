import { createRequire } from "node:module";
import type * as Codec from "@jridgewell/sourcemap-codec";
import { TypeScript as ts } from "typedoc";
import type { Edit } from "../../files/edits.js";

const LINE_END = /\r\n|[\r\n\u2028\u2029]/;

/** A text, and edits to it. */
export interface Change {
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Moves a source map's mappings along with the text that they are about, through one change after another. */
export function moveMappings(mappings: string, changes: readonly Change[]): string {
  // Not an import, which every run would pay for.
  const load: (name: string) => typeof Codec = createRequire(import.meta.url);
  const { decode, encode } = load("@jridgewell/sourcemap-codec");
  return encode(changes.reduce(moved, decode(mappings)));
}

function moved(lines: Codec.SourceMapMappings, { text, edits }: Change): Codec.SourceMapMappings {
  const source = ts.createSourceMapSource("", text);
  const pending = edits
    .toSorted((first, second) => second.start - first.start || second.end - first.end)
    .map((edit) => ({
      start: source.getLineAndCharacterOfPosition(edit.start),
      end: source.getLineAndCharacterOfPosition(edit.end),
      inserted: edit.text.split(LINE_END),
    }));
  // The end of the last edit that was passed, before and after.
  let from: ts.LineAndCharacter = { line: 0, character: 0 };
  let to = from;
  const move = ({ line, character }: ts.LineAndCharacter): ts.LineAndCharacter => ({
    line: line - from.line + to.line,
    character: line === from.line ? character - from.character + to.character : character,
  });

  const result: Codec.SourceMapMappings = [];
  for (const [line, segments] of lines.entries()) {
    for (const segment of segments) {
      const position = { line, character: segment[0] };
      let next = pending.at(-1);
      for (; next && !isBefore(position, next.end); pending.pop(), next = pending.at(-1)) {
        to = after(move(next.start), next.inserted);
        from = next.end;
      }
      // What pointed from inside a comment goes with it.
      if (next && !isBefore(position, next.start)) continue;
      const target = move(position);
      segment[0] = target.character;
      while (result.length <= target.line) result.push([]);
      result[target.line]?.push(segment);
    }
  }
  return result;
}

function after({ line, character }: ts.LineAndCharacter, inserted: readonly string[]): ts.LineAndCharacter {
  const length = inserted.at(-1)?.length ?? 0;
  return { line: line + inserted.length - 1, character: inserted.length > 1 ? length : character + length };
}

function isBefore(first: ts.LineAndCharacter, second: ts.LineAndCharacter): boolean {
  return (first.line - second.line || first.character - second.character) < 0;
}
