import type { Comment, CommentTag } from "typedoc";
import { applyEdits, type Edit } from "../../files/edits.js";
import type { Written } from "../../source/comments.js";
import type { Subject } from "../../source/subject.js";
import { cutAround, cutComment } from "./cuts.js";
import { headLength, type Headed } from "./heads.js";
import { isActedOn } from "./instructions.js";
import { blockAt, outline, type Block, type Piece, type Range } from "./outline.js";
import { rangeOf, type CommentRange } from "./ranges.js";
import { isEmptyTag, parseAlone, readsAlike } from "./rereading.js";

export interface Erasure {
  readonly edits: readonly Edit[];
  /** What TypeDoc will read after the edits, if a comment is left. */
  readonly left: Comment | undefined;
  /** Whether TypeDoc's own parser agrees. It may not where the edits join or part stray backticks or braces. */
  readonly isConfirmed: () => boolean;
}

/** Takes blocks out of one comment, both as TypeDoc parsed it and as it stands in the source. */
export class Eraser {
  readonly #subject: Subject;
  readonly #comment: Comment;
  readonly #range: CommentRange;
  readonly #pieces: readonly Headed[];

  /** There is none for a comment that is not the subject's alone. */
  static for(subject: Subject, written: Written): Eraser | undefined {
    const range = rangeOf(written, subject.compiler.context.converter.config.commentStyle);
    return range && new Eraser(subject, written.comment, range);
  }

  private constructor(subject: Subject, comment: Comment, range: CommentRange) {
    const { file, compiler } = subject;
    const { modifierTags } = compiler.context.converter.config;
    const pieces = outline(file.text, range, (tag) => modifierTags.has(tag));
    const isJavaScript = /\.[cm]?jsx?$/i.test(file.fileName);
    this.#subject = subject;
    this.#comment = comment;
    this.#range = range;
    this.#pieces = pieces.map((piece) => ({ ...piece, head: headLength(piece, pieces, isJavaScript) }));
  }

  /** Where a block starts, if it can be erased. */
  positionOf(block: Block): number | undefined {
    const pieces = this.#pieces.filter((piece) => piece.block === block);
    const isNeeded = pieces.some((piece) => isActedOn(this.#subject, piece));
    return !isNeeded && pieces.some(({ head, text }) => head < text.length) ? pieces[0]?.start : undefined;
  }

  /** Gives nothing if that would bring another comment to light. */
  erase(blocks: readonly Block[]): Erasure | undefined {
    const source = this.#subject.file.text;
    const kept: Headed[] = [];
    const gone: Range[] = [];
    for (const piece of this.#pieces) {
      const { block, head, start, end, text } = piece;
      const isErased = block !== undefined && blocks.includes(block);
      if (!isErased || head) kept.push(isErased ? { ...piece, end: start + head } : piece);
      if (isErased) gone.push({ start: end - text.slice(head).trimStart().length, end });
    }

    const tags = tagsOf(this.#comment);
    const goesWhole = kept.every(({ block, head }) => block && !head && isEmptyTag(tags.get(block)));
    if (goesWhole && this.#range.coversAnother) return undefined;
    const edits = goesWhole ? [cutComment(source, this.#range)] : cutAround(source, kept, gone);
    const isConfirmed = (): boolean => {
      const before = this.#parse([]);
      return (
        !!before && readsAlike(without(before, blocks, kept), goesWhole ? undefined : this.#parse(edits))
      );
    };
    return { edits, left: goesWhole ? undefined : without(this.#comment, blocks, kept), isConfirmed };
  }

  #parse(edits: readonly Edit[]): Comment | undefined {
    const { text } = this.#subject.file;
    const { start, end } = this.#range;
    // An edit may take the indent or the line end of a line comment with it.
    const from = Math.min(start, ...edits.map((edit) => edit.start));
    const to = Math.max(end, ...edits.map((edit) => edit.end));
    const within = edits.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
    return parseAlone(this.#subject, applyEdits(text.slice(from, to), within));
  }
}

function tagsOf(comment: Comment): Map<Block, CommentTag> {
  return new Map(
    comment.blockTags.map((each) => [blockAt(each.tag, comment.getTags(each.tag).indexOf(each)), each]),
  );
}

/** A tag whose head is kept stays, with no text. */
function without(comment: Comment, blocks: readonly Block[], kept: readonly Piece[]): Comment {
  const left = comment.clone();
  if (blocks.includes(blockAt())) left.summary = [];
  left.blockTags = [...tagsOf(left)].flatMap(([block, tag]) => {
    if (!blocks.includes(block)) return tag;
    tag.content = [];
    return kept.some((piece) => piece.block === block) ? tag : [];
  });
  return left;
}
