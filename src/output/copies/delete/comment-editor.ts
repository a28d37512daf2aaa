import { Comment, type CommentTag, TypeScript as ts } from "typedoc";
import { type AuthoredComment, readComment } from "../../../analyzer/comments/read-comment.js";
import type { Subject } from "../../../analyzer/subject.js";
import { isJavaScript } from "../../../analyzer/syntax.js";
import { isBlank, toMarkdown } from "../../../model/text.js";
import { applyEdits, type Edit } from "../../../utils/text-edits.js";
import { cutAround, cutComment } from "./cut-text.js";
import {
  type BlockKey,
  blockKeyOf,
  type BlockRange,
  type CommentRange,
  locateBlocks,
  type Range,
  rangeOf,
} from "./locate-blocks.js";
import { type BlockWithHead, headLength, isActedOn, SIGNATURE_TAG } from "./text-that-must-stay.js";

export interface Deletion {
  readonly edits: readonly Edit[];
  /** What TypeDoc will read after the edits, if a comment is left. */
  readonly left: Comment | undefined;
  /** Whether TypeDoc's own parser agrees. It may not where the edits join or part stray backticks or braces. */
  readonly isConfirmed: () => boolean;
}

/** Takes blocks out of one comment, both as TypeDoc parsed it and as it stands in the source. */
export class CommentEditor {
  readonly #subject: Subject;
  readonly #comment: Comment;
  readonly #range: CommentRange;
  readonly #pieces: readonly BlockWithHead[];

  /** There is none for a comment that is not the subject's alone. */
  static for(subject: Subject, written: AuthoredComment): CommentEditor | undefined {
    const range = rangeOf(written, subject.compiler.context.converter.config.commentStyle);
    return range && new CommentEditor(subject, written.comment, range);
  }

  private constructor(subject: Subject, comment: Comment, range: CommentRange) {
    const { file, compiler } = subject;
    const { modifierTags } = compiler.context.converter.config;
    const pieces = locateBlocks(file.text, range, (tag) => modifierTags.has(tag));

    this.#subject = subject;
    this.#comment = comment;
    this.#range = range;
    this.#pieces = pieces.map((piece) => ({ ...piece, head: headLength(piece, pieces, isJavaScript(file)) }));
  }

  /** Where a block starts, if it can be erased. */
  positionOf(block: BlockKey): number | undefined {
    const pieces = this.#pieces.filter((piece) => piece.block === block);
    const isNeeded = pieces.some((piece) => isActedOn(this.#subject, piece));
    return !isNeeded && pieces.some(({ head, text }) => head < text.length) ? pieces[0]?.start : undefined;
  }

  /** Gives nothing if that would bring another comment to light. */
  erase(blocks: readonly BlockKey[]): Deletion | undefined {
    const source = this.#subject.file.text;
    const kept: BlockWithHead[] = [];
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

function tagsOf(comment: Comment): Map<BlockKey, CommentTag> {
  return new Map(
    comment.blockTags.map((each) => [blockKeyOf(each.tag, comment.getTags(each.tag).indexOf(each)), each]),
  );
}

/** A tag whose head is kept stays, with no text. */
function without(comment: Comment, blocks: readonly BlockKey[], kept: readonly BlockRange[]): Comment {
  const left = comment.clone();
  if (blocks.includes(blockKeyOf())) left.summary = [];
  left.blockTags = [...tagsOf(left)].flatMap(([block, tag]) => {
    if (!blocks.includes(block)) return tag;
    tag.content = [];
    return kept.some((piece) => piece.block === block) ? tag : [];
  });
  return left;
}

/** Parses a comment's source text as if it stood in a subject's file. Its links lead nowhere. */
export function parseAlone({ file, compiler }: Subject, comment: string): Comment | undefined {
  const options = { languageVersion: file.languageVersion, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const [host] = ts.createSourceFile(file.fileName, `${comment}\nlet host;`, options, true).statements;
  return host && readComment(compiler.context, host)?.comment;
}

export function readsAlike(first: Comment | undefined, second: Comment | undefined): boolean {
  return contentOf(first) === contentOf(second);
}

export function isEmptyTag(tag: CommentTag | undefined): boolean {
  return tag !== undefined && SIGNATURE_TAG.test(tag.tag) && isBlank(tag.content);
}

/** White space does not count, as TypeDoc takes a comment's indent from its first lines. */
function contentOf({ summary, blockTags, modifierTags }: Comment = new Comment()): string {
  const tags = blockTags
    .filter((tag) => !isEmptyTag(tag))
    .map(({ tag, name = "", content }) => `${tag} ${name} ${toMarkdown(content)}`);
  const texts = [toMarkdown(summary), ...tags, ...modifierTags];
  return JSON.stringify(texts.map((text) => text.replace(/\s+/g, " ").trim()));
}
