// A comment may stand where no declaration does: on a union's member, on an `export`, or as a `@typedef` left over.
import { TypeScript as ts } from "typedoc";
import { gapsIn } from "../source/gaps.js";
import type { Subject } from "../source/subject.js";
import { isStray, placesAmong, type Place } from "./built/places.js";
import { holdsComment } from "./comments/blocks.js";

const SPENT_TAG = /\{\s*@value|@(addendum|inheritParams|returnType|noAddenda)/;

export interface Loose {
  readonly place: Place;
  readonly node: ts.Node;
  /** The nearest source around it, in whose scope its values are looked up. */
  readonly subject: Subject;
}

/** Those with tags of the plugin's, and not at the `taken` places of matched declarations. */
export function looseCommentsIn(
  file: ts.SourceFile,
  subjects: ReadonlyMap<ts.Node, Subject>,
  taken: ReadonlySet<number | undefined>,
): Loose[] {
  if (!SPENT_TAG.test(file.text)) return [];
  return [...gapsIn(file)].flatMap(([position, { comments, node }]) =>
    placesAmong(file.text, comments).flatMap((place) => {
      if (taken.has(place.start) || !SPENT_TAG.test(place.original)) return [];
      // A declaration that could not be matched is left alone, with all that is in it.
      const around = outwards(node.pos === position && isStray(place) ? node.parent : node);
      const holder = around.find((each) => subjects.has(each) || isDeclaration(each));
      const subject = holder && subjects.get(holder);
      return subject && holdsComment(subject.file, place.original) ? { place, node, subject } : [];
    }),
  );
}

function outwards(node: ts.Node): ts.Node[] {
  return ts.isSourceFile(node) ? [node] : [node, ...outwards(node.parent)];
}

function isDeclaration(node: ts.Node): boolean {
  if (ts.isExportDeclaration(node) || ts.isExportAssignment(node) || ts.isImportDeclaration(node))
    return false;
  return ts.isStatement(node) || ts.isClassElement(node) || ts.isTypeElement(node);
}
