import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { unescape } from "node:querystring";
import { readText } from "../../utils/edit-files.js";

const MAP_URL = /^\/\/[#@] sourceMappingURL=(data:[^,\n]*;base64,)?(.*\S)\s*(?![^])/dm;

/** A declaration map in a file of its own, or the range of one that is encoded at the end of the declaration file. */
export type MapLocation = { readonly path: string } | { readonly start: number; readonly end: number };

export function findMapOf(path: string, text: string): MapLocation | undefined {
  const match = MAP_URL.exec(text);
  const [, isInline, url] = match ?? [];
  const [start = 0, end = 0] = match?.indices?.[2] ?? [];
  if (isInline && url) return { start, end };
  const named = url ? [resolve(dirname(path), unescape(url))] : [];
  const found = [...named, `${path}.map`].find((each) => existsSync(each));
  return found === undefined ? undefined : { path: found };
}

export function readMap(location: MapLocation, declarations: string): string {
  return "path" in location
    ? readText(location.path)
    : Buffer.from(declarations.slice(location.start, location.end), "base64").toString();
}

/** The files that a declaration file was built from. None, if it has no map that can be read. */
export function sourcesNamedByMapOf(path: string, text: string): string[] {
  const location = findMapOf(path, text);
  if (!location) return [];
  try {
    const map: unknown = JSON.parse(readMap(location, text));
    if (typeof map !== "object" || !map || !("sources" in map) || !Array.isArray(map.sources)) return [];
    const root = "sourceRoot" in map && typeof map.sourceRoot === "string" ? map.sourceRoot : "";
    return map.sources.map((each) =>
      resolve(dirname("path" in location ? location.path : path), root, String(each)),
    );
  } catch {
    return [];
  }
}
