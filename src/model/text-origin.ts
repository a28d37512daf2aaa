import { type CommentDisplayPart, TypeScript as ts } from "typedoc";
import { locate, type Location, startOf } from "../analyzer/comments/locate-text.js";
import { commentedExportOf } from "../analyzer/comments/on-export-statements.js";
import type { Call } from "../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../analyzer/subject.js";

/**
 * Where a stretch of text was written. It decides what the text's links and values mean,
 * which return type it speaks of, and which line a warning or the report points to.
 */
export interface Origin {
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
  readonly isGenerated?: boolean;
  /** Whether it comes from TypeDoc's result, and not from the plugin's own reading of a comment. */
  readonly isFromTypeDoc?: boolean;
  /** Whether a mention of its return type was changed to the view's return type. */
  readonly hasRewrittenReturnType?: boolean;
}

/** A symbol key survives the spread in TypeDoc's `Comment.cloneDisplayParts`, and stays out of the JSON. */
const ORIGIN = Symbol("origin");

export type Part = CommentDisplayPart & { readonly [ORIGIN]?: Origin };

export function originOf(part: Part): Origin | undefined {
  return part[ORIGIN];
}

export function withOrigin<Kind extends Part>(part: Kind, origin: Origin | undefined): Kind {
  return { ...part, [ORIGIN]: origin };
}

export function textWithOrigin(text: readonly Part[], origin: Origin | undefined): Part[] {
  return text.map((part) => withOrigin(part, origin));
}

export function withoutOrigin(part: Part): CommentDisplayPart {
  if (part.kind === "text") return { kind: "text", text: part.text };
  const { [ORIGIN]: _origin, ...plain } = part;
  return plain;
}

export function locationOf({ subject, tag, occurrence, option }: Origin): Location {
  if (option) return startOf(subject.node);
  // A `@property` or a constructor's `@param` is a description that stands in the middle of another's comment.
  const [firstPart] = subject.authored?.isTag ? subject.authored.comment.summary : [];
  return locate(subject, tag ?? (firstPart?.kind === "text" ? firstPart.text : undefined), occurrence);
}

/** Where some words of a text stand, searched for from its origin on. */
export function locationOfWords(origin: Origin, words: string): Location {
  const { subject, option, tag } = origin;
  const start = locationOf(origin);
  return option ? start : locate(subject, words, 0, tag === undefined ? undefined : start.position);
}

/** Whether text stands in a subject's own comment, in that of one of its parameters, or in that of its `export`. */
export function isWrittenOn(subject: Subject, { subject: author }: Origin): boolean {
  return (
    author === subject ||
    (ts.isParameter(author.node) && author.node.parent === subject.node) ||
    author === commentedExportOf(subject)
  );
}
