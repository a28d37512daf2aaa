import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { unescape } from "node:querystring";
import { applyEdits, type Edit } from "../../files/edits.js";
import { readText, type FileEdits } from "../../files/files.js";
import { moveMappings, type Change } from "./mappings.js";

/**
 * Says that a map is for the rewritten file. `tsc --build` may leave that file as it is, and still write a new map
 * for the file as it would have built it.
 */
const MARK = ',"x_addenda":true';
const MAPPINGS = /"mappings"\s*:\s*"([\w+/,;]*)"/g;
const MARKS = /,\s*"x_addenda"\s*:\s*true/;
const MAP_URL = /^\/\/[#@] sourceMappingURL=(data:[^,\n]*;base64,)?(.*\S)\s*(?![^])/dm;

/** The edits to a declaration file, each list from its present text. */
export interface Rewriting extends FileEdits {
  /** Those that give the file as it was built. */
  readonly restoring: readonly Edit[];
}

/** The edits to a declaration file and to its map, if it has one. Throws if the map cannot be kept right. */
export function withMap(file: Rewriting): [FileEdits, FileEdits?] {
  const match = MAP_URL.exec(file.text);
  const [, isInline, url] = match ?? [];
  if (isInline && url) {
    const map = Buffer.from(url, "base64").toString();
    const text = Buffer.from(applyEdits(map, editsToMap(map, file))).toString("base64");
    const [start = 0, end = 0] = match?.indices?.[2] ?? [];
    return [{ ...file, edits: [...file.edits, { start, end, text }] }];
  }
  const named = url ? [resolve(dirname(file.path), unescape(url))] : [];
  const path = [...named, `${file.path}.map`].find((each) => existsSync(each));
  if (!path) return [file];
  const text = readText(path);
  return [file, { path, text, edits: editsToMap(text, file) }];
}

function editsToMap(map: string, file: Rewriting): Edit[] {
  const { text, edits, restoring } = file;
  const mark = MARKS.exec(map);
  const next = applyEdits(text, edits);
  if (next === text && (mark || !restoring.length)) return [];

  const [found, ...others] = map.matchAll(MAPPINGS);
  if (!found || others.length) throw new Error("its declaration map is not a plain source map");
  const changes = [...(mark ? [] : [inverseOf({ text, edits: restoring })]), { text, edits }];
  const isRewritten = next !== applyEdits(text, restoring);
  const field = `"mappings":"${moveMappings(found[1] ?? "", changes)}"${isRewritten ? MARK : ""}`;
  return [replacing(found, field), ...(mark ? [replacing(mark, "")] : [])];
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
