import { createRequire } from "node:module";
import { TypeScript as ts } from "typedoc";
import type { FileEdits } from "../../utils/edit-files.js";
import { applyEdits, type Edit } from "../../utils/text-edits.js";
import { type MapLocation, readMap } from "./find-declaration-map.js";
import type * as Codec from "@jridgewell/sourcemap-codec";

/**
 * Says that a map is for the rewritten file. `tsc --build` may leave that file as it is, and still write a new map
 * for the file as it would have built it.
 */
const REWRITTEN_FLAG = ',"x_addenda":true';
const MAPPINGS = /"mappings"\s*:\s*"([\w+/,;]*)"/g;
const REWRITTEN_FLAG_PATTERN = /,\s*"x_addenda"\s*:\s*true/;
const LINE_END = /\r\n|[\r\n\u2028\u2029]/;

/** The edits to a declaration file, each list from its present text. */
export interface DeclarationFileEdits extends FileEdits {
  /** Those that give the file as it was built. */
  readonly restoring: readonly Edit[];
}

/** A text, and edits to it. */
interface Change {
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** The edits to a declaration file and to its map. Throws if the map cannot be updated. */
export function withMap(file: DeclarationFileEdits, location: MapLocation): [FileEdits, FileEdits?] {
  const map = readMap(location, file.text);
  const edits = editsToMap(map, file);
  if ("path" in location) return [file, { path: location.path, text: map, edits }];
  const text = Buffer.from(applyEdits(map, edits)).toString("base64");
  return [{ ...file, edits: [...file.edits, { ...location, text }] }];
}

function editsToMap(map: string, file: DeclarationFileEdits): Edit[] {
  const { text, edits, restoring } = file;
  const flag = REWRITTEN_FLAG_PATTERN.exec(map);
  const next = applyEdits(text, edits);
  if (next === text && (flag || !restoring.length)) return [];

  const [found, ...others] = map.matchAll(MAPPINGS);
  if (!found || others.length) throw new Error("its declaration map is not a plain source map");
  // A map without the flag is for the file as it was built, so it must first catch up with the present text.
  const catchUp = flag ? [] : [inverseOf({ text, edits: restoring })];
  const changes = [...catchUp, { text, edits }];
  const isRewritten = next !== applyEdits(text, restoring);
  const field = `"mappings":"${moveMappings(found[1] ?? "", changes)}"${isRewritten ? REWRITTEN_FLAG : ""}`;
  return [replacing(found, field), ...(flag ? [replacing(flag, "")] : [])];
}

function replacing({ index, 0: { length } }: RegExpExecArray, text: string): Edit {
  return { start: index, end: index + length, text };
}

function inverseOf({ text, edits }: Change): Change {
  const inverse = { text: "", edits: new Array<Edit>() };
  let position = 0;
  for (const edit of edits.toSorted((first, second) => first.start - second.start)) {
    const start = inverse.text.length + edit.start - position;
    inverse.edits.push({ start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) });
    inverse.text += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return { ...inverse, text: inverse.text + text.slice(position) };
}

/** Moves a source map's mappings along with the text that they are about, through one change after another. */
function moveMappings(mappings: string, changes: readonly Change[]): string {
  // Not an import, which every run would pay for.
  const load: (name: string) => typeof Codec = createRequire(import.meta.url);
  const { decode, encode } = load("@jridgewell/sourcemap-codec");
  return encode(changes.reduce(applyChange, decode(mappings)));
}

function applyChange(lines: Codec.SourceMapMappings, { text, edits }: Change): Codec.SourceMapMappings {
  const file = ts.createSourceMapSource("", text);
  const pending = edits
    .toSorted((first, second) => second.start - first.start || second.end - first.end)
    .map((edit) => ({
      start: file.getLineAndCharacterOfPosition(edit.start),
      end: file.getLineAndCharacterOfPosition(edit.end),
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
      while (next && !isBefore(position, next.end)) {
        to = positionAfter(move(next.start), next.inserted);
        from = next.end;
        pending.pop();
        next = pending.at(-1);
      }
      // A mapping inside a replaced comment is dropped.
      if (next && !isBefore(position, next.start)) continue;
      const target = move(position);
      segment[0] = target.character;
      while (result.length <= target.line) result.push([]);
      result[target.line]?.push(segment);
    }
  }
  return result;
}

function positionAfter(
  { line, character }: ts.LineAndCharacter,
  inserted: readonly string[],
): ts.LineAndCharacter {
  const length = inserted.at(-1)?.length ?? 0;
  return { line: line + inserted.length - 1, character: inserted.length > 1 ? length : character + length };
}

function isBefore(first: ts.LineAndCharacter, second: ts.LineAndCharacter): boolean {
  return (first.line - second.line || first.character - second.character) < 0;
}
