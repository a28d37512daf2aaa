// `dist/browser/index.d.ts` may have the same names as the entry point, and be built from other sources.
import { existsSync, realpathSync } from "node:fs";
import { TypeScript as ts } from "typedoc";
import { rawCommentOf } from "../../../analyzer/comments/raw-blocks.js";
import type { Subject } from "../../../analyzer/subject.js";
import { containerOf } from "../../../analyzer/syntax.js";
import { groupBy, unique } from "../../../utils/lists.js";
import { builtCommentOf } from "../comments/locate-comments.js";
import { isSameComment } from "../comments/parse-blocks.js";
import { sourcesNamedByMapOf } from "../find-declaration-map.js";

type Match = readonly [built: ts.Node, subject: Subject];

/** The files whose matches are false. A file's map decides. With no map, its comments do. */
export function filesBuiltFromOtherSources(subjects: ReadonlyMap<ts.Node, Subject>): Set<ts.SourceFile> {
  const matches = [...subjects].filter(
    ([node, subject]) => keepsItsComment(node) && keepsItsComment(subject.node),
  );
  const bySubject = groupBy(matches, ([, subject]) => subject);
  // Alone, a file with another comment may just be out of date. Beside one that has the right comment, it is not.
  const losesToAnother = (match: Match): boolean => {
    const rivals = bySubject.get(match[1]) ?? [];
    return rivals.length > 1 && !hasAuthoredComment(match) && rivals.some(hasAuthoredComment);
  };
  const foreign = [...groupBy(matches, ([node]) => node.getSourceFile())].filter(([file, inFile]) => {
    const mapped = sourcesInMapOf(file);
    if (!mapped) return inFile.some(losesToAnother);
    return !unique(inFile.map(([, subject]) => subject.file)).some(({ fileName }) =>
      mapped.includes(realPathOf(fileName)),
    );
  });
  return new Set(foreign.map(([file]) => file));
}

/** Whether a built file has a namesake of its own beside a source: `src/browser/index.ts` or `src/browser.ts`, for `dist/browser/index.d.ts`. */
export function hasNearerSource(built: string, source: string, sharedSegments: number): boolean {
  const [builtPath, sourcePath] = [built, source].map((path) =>
    path.replace(/(\.d)?\.[cm]?[jt]sx?$/, "").split("/"),
  );
  const folder = builtPath?.at(-sharedSegments - 1);
  if (!sourcePath || !folder || !sharedSegments) return false;
  const [root, rest] = [
    sourcePath.slice(0, -sharedSegments).join("/"),
    sourcePath.slice(-sharedSegments).join("/"),
  ];
  const stems = [
    `${root}/${folder}/${rest}`,
    `${root}/${rest}.${folder}`,
    ...(rest === "index" ? [`${root}/${folder}`] : []),
  ];
  return stems.some((stem) =>
    [".ts", ".tsx", ".mts", ".cts"].some((extension) => existsSync(stem + extension)),
  );
}

/** Every build copies the comment of a class, interface or function, and of a member of the first two. */
function keepsItsComment(node: ts.Node): boolean {
  const owner = containerOf(node) ?? node;
  const isStatement =
    ts.isClassDeclaration(owner) || ts.isInterfaceDeclaration(owner) || ts.isFunctionDeclaration(owner);
  return isStatement && !ts.isParameter(node);
}

function hasAuthoredComment([node, subject]: Match): boolean {
  const authored = rawCommentOf(subject) ?? "";
  const built = builtCommentOf(node, (comment) => isSameComment(comment, authored))?.original ?? "";
  return isSameComment(authored, built);
}

/** Nothing, if the map cannot tell: it has moved away from its sources, or a bundler made it from other declaration files. */
function sourcesInMapOf({ fileName, text }: ts.SourceFile): string[] | undefined {
  const paths = sourcesNamedByMapOf(fileName, text);
  const canTell = paths.length > 0 && paths.every((path) => !/\.d\.[cm]?ts$/.test(path) && existsSync(path));
  return canTell ? paths.map(realPathOf) : undefined;
}

function realPathOf(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}
