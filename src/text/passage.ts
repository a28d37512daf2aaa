import type { CommentDisplayPart } from "typedoc";
import type { Call } from "../source/calls.js";
import { locate, type Location } from "../source/locations.js";
import type { Subject } from "../source/subject.js";

/**
 * Where a stretch of text was written. It decides what the text's links and values mean,
 * which return type it speaks of, and which line a warning or the report points to.
 */
export interface Passage {
  readonly subject: Subject;
  /** The block tag it stands in, and which of the tags of that name. None for a description. */
  readonly tag?: string;
  readonly occurrence?: number;
  /** For text from the config, the option and key. The subject is then the declaration that it is applied to. */
  readonly option?: string;
  readonly isAddendum?: boolean;
  /** The use of a decorator or wrapper that appended it. */
  readonly call?: Call;
  /** Whether this is a link that the plugin made, as for a value. */
  readonly isPrinted?: boolean;
  /** Whether TypeDoc put it on the page. */
  readonly isShown?: boolean;
  /** Whether a mention of its return type was changed to the page's. */
  readonly namesNewType?: boolean;
}

/** A symbol, because TypeDoc clones parts by spreading them, which keeps it, and JSON does not. */
const PASSAGE = Symbol("passage");

export type Part = CommentDisplayPart & { readonly [PASSAGE]?: Passage };

export function passageOf(part: Part): Passage | undefined {
  return part[PASSAGE];
}

export function mark<Kind extends Part>(part: Kind, passage: Passage | undefined): Kind {
  return { ...part, [PASSAGE]: passage };
}

export function markAll(text: readonly Part[], passage: Passage | undefined): Part[] {
  return text.map((part) => mark(part, passage));
}

export function unmark(part: Part): CommentDisplayPart {
  if (part.kind === "text") return { kind: "text", text: part.text };
  const { [PASSAGE]: _passage, ...plain } = part;
  return plain;
}

export function locationOf({ subject, tag, occurrence, option }: Passage): Location {
  return option
    ? { file: subject.file, position: subject.node.getStart() }
    : locate(subject, tag, occurrence);
}
