import type { Comment, CommentTag } from "typedoc";
import type { Edit } from "../../files/edits.js";
import type { Written } from "../../source/comments.js";
import type { Subject } from "../../source/subject.js";
import { isBlank } from "../../text/text.js";
import { cutAround, cutComment } from "./cuts.js";
import { headLength, SIGNATURE_TAG } from "./heads.js";
import { hidesInstruction, holdsImportInUse } from "./instructions.js";
import { blockAt, outline, type Block, type Piece, type Range } from "./outline.js";
import { rangeOf, type CommentRange } from "./ranges.js";

export interface Erasure {
  readonly edits: readonly Edit[];
  /** What TypeDoc will read after the edits, if a comment is left. */
  readonly left: Comment | undefined;
}

interface Headed extends Piece {
  /** The length of what must stay when its text goes. */
  readonly head: number;
}

/** Takes blocks out of one comment, both as TypeDoc parsed it and as it stands in the source. */
export class Eraser {
  readonly #comment: Comment;
  readonly #tags: ReadonlyMap<Block, CommentTag>;
  readonly #subject: Subject;
  readonly #range: CommentRange;
  readonly #pieces: readonly Headed[];

  /** There is none for a comment in whose source this does not find the tags that TypeDoc found. */
  static for(subject: Subject, written: Written): Eraser | undefined {
    const { commentStyle } = subject.compiler.context.converter.config;
    const range = rangeOf(written, commentStyle);
    const eraser = range && new Eraser(subject, written.comment, range);
    return eraser && eraser.#isAligned() ? eraser : undefined;
  }

  private constructor(subject: Subject, comment: Comment, range: CommentRange) {
    const { file, compiler } = subject;
    const { modifierTags } = compiler.context.converter.config;
    const pieces = outline(file.text, range, (tag) => modifierTags.has(tag));
    const isJavaScript = /\.[cm]?jsx?$/i.test(file.fileName);
    this.#comment = comment;
    this.#tags = new Map(
      comment.blockTags.map((each) => [blockAt(each.tag, comment.getTags(each.tag).indexOf(each)), each]),
    );
    this.#subject = subject;
    this.#range = range;
    this.#pieces = pieces.map((piece) => ({ ...piece, head: headLength(piece, pieces, isJavaScript) }));
  }

  /** Where a block starts, if it can be erased. */
  positionOf(block: Block): number | undefined {
    const pieces = this.#pieces.filter((piece) => piece.block === block);
    const isNeeded = pieces.some(
      ({ text, head }) => hidesInstruction(text, head) || holdsImportInUse(this.#subject, text),
    );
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
    if (kept.every((piece) => this.#saysNothing(piece)))
      return this.#range.coversAnother
        ? undefined
        : { edits: [cutComment(source, this.#range)], left: undefined };

    const left = this.#comment.clone();
    if (blocks.includes(blockAt())) left.summary = [];
    left.blockTags = [...this.#tags].flatMap(([block, tag]) => {
      if (!blocks.includes(block)) return [tag];
      return kept.some((piece) => piece.block === block) ? [Object.assign(tag.clone(), { content: [] })] : [];
    });
    return { edits: cutAround(source, kept, gone), left };
  }

  #saysNothing({ block = "", head }: Headed): boolean {
    const tag = this.#tags.get(block);
    return tag !== undefined && SIGNATURE_TAG.test(tag.tag) && !head && isBlank(tag.content);
  }

  #isAligned(): boolean {
    return this.#comment.blockTags.every(
      ({ tag }) =>
        this.#comment.getTags(tag).length ===
        this.#pieces.filter((piece) => piece.tag?.toLowerCase() === tag.toLowerCase()).length,
    );
  }
}
