import { OptionDefaults } from "typedoc";
import { fieldsOf, isAddendum, type Docs } from "../docs/docs.js";
import type { Subject } from "../source/subject.js";
import { passageOf } from "../text/passage.js";
import { isBlank, isMarker } from "../text/text.js";
import { isPluginBlockTag } from "../typedoc/tags.js";
import { blockAt, type Block } from "./erasing/outline.js";

/** Tags that are only read by people. Any other may mean something to a compiler, a linter or TypeDoc. */
const PROSE = new Set(
  [
    "@param @typeParam @template @returns @remarks @summary @example @throws @see @default @defaultValue",
    "@since @author @yields",
  ].flatMap((line) => line.split(" ")),
);

/** The fields of a comment that could be copies, each with its blocks. Tags of one name are inherited as one. */
export function proseIn(subject: Subject, own: Docs): Map<string, Block[]> {
  const fields = new Map<string, Block[]>();
  const marked = new Set<string>();
  for (const [field, whole] of fieldsOf(own)) {
    const text = whole.filter((part) => !isAddendum(part));
    const passage = text[0] && passageOf(text[0]);
    if (text.some(isMarker)) marked.add(field);
    if (passage?.subject === subject && !isBlank(text) && isProse(subject, passage.tag))
      fields.set(field, [...(fields.get(field) ?? []), blockAt(passage.tag, passage.occurrence)]);
  }
  for (const field of marked) fields.delete(field);
  return fields;
}

/** A tag of the project's own is prose if the project has it inherited. */
function isProse({ compiler: { conversion } }: Subject, tag: string | undefined): boolean {
  if (tag === undefined || PROSE.has(tag)) return true;
  const isKnown = OptionDefaults.blockTags.some((each) => each === tag) || isPluginBlockTag(tag);
  return !isKnown && conversion.settings.addendaInheritTags.includes(tag);
}
