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

interface Deletion {
  readonly edits: readonly Edit[];
  /** What TypeDoc will read after the edits, if a comment is left. */
  readonly remainingComment: Comment | undefined;
  /** Whether TypeDoc's own parser agrees. It may not where the edits join or part stray backticks or braces. */
  readonly isConfirmed: () => boolean;
}

/** Takes blocks out of one comment, both as TypeDoc parsed it and as it stands in the file. */
export class CommentEditor {
  readonly #subject: Subject;
  readonly #comment: Comment;
  readonly #range: CommentRange;
  readonly #pieces: readonly BlockWithHead[];

  /** There is none for a comment that is not the subject's alone. */
  static for(subject: Subject, authored: AuthoredComment): CommentEditor | undefined {
    const range = rangeOf(authored, subject.compiler.context.converter.config.commentStyle);
    return range && new CommentEditor(subject, authored.comment, range);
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

  /** Where a block starts, if it can be deleted. */
  positionOf(block: BlockKey): number | undefined {
    const pieces = this.#pieces.filter((piece) => piece.block === block);
    const isNeeded = pieces.some((piece) => isActedOn(this.#subject, piece));
    return !isNeeded && pieces.some(({ head, text }) => head < text.length) ? pieces[0]?.start : undefined;
  }

  /** Gives nothing if the whole comment would go and TypeDoc would then read an earlier one. */
  delete(blocks: readonly BlockKey[]): Deletion | undefined {
    const code = this.#subject.file.text;
    const staying: BlockWithHead[] = [];
    const deleted: Range[] = [];
    for (const piece of this.#pieces) {
      const { block, head, start, end, text } = piece;
      const isDeleted = block !== undefined && blocks.includes(block);
      if (isDeleted) {
        if (head) staying.push({ ...piece, end: start + head });
        deleted.push({ start: end - text.slice(head).trimStart().length, end });
      } else staying.push(piece);
    }

    const tags = tagsByBlock(this.#comment);
    // A comment that is left with only a bare `@param x` or `@returns` says nothing.
    const goesWhole = staying.every(({ block, head }) => block && !head && isEmptyTag(tags.get(block)));
    if (goesWhole && this.#range.coversAnother) return undefined;
    const edits = goesWhole ? [cutComment(code, this.#range)] : cutAround(code, staying, deleted);
    const isConfirmed = (): boolean => {
      const before = this.#parseAfter([]);
      if (!before) return false;
      const after = goesWhole ? undefined : this.#parseAfter(edits);
      return contentOf(withoutBlocks(before, blocks, staying)) === contentOf(after);
    };
    return {
      edits,
      remainingComment: goesWhole ? undefined : withoutBlocks(this.#comment, blocks, staying),
      isConfirmed,
    };
  }

  #parseAfter(edits: readonly Edit[]): Comment | undefined {
    const { text } = this.#subject.file;
    const { start, end } = this.#range;
    // An edit may take the indent or the line end of a line comment with it.
    const from = Math.min(start, ...edits.map((edit) => edit.start));
    const to = Math.max(end, ...edits.map((edit) => edit.end));
    const within = edits.map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from }));
    return parseAlone(this.#subject, applyEdits(text.slice(from, to), within));
  }
}

function tagsByBlock(comment: Comment): Map<BlockKey, CommentTag> {
  return new Map(
    comment.blockTags.map((each) => [blockKeyOf(each.tag, comment.getTags(each.tag).indexOf(each)), each]),
  );
}

function isEmptyTag(tag: CommentTag | undefined): boolean {
  return tag !== undefined && SIGNATURE_TAG.test(tag.tag) && isBlank(tag.content);
}

/** A tag whose head stays, as `@param {string} name` does in JavaScript, is left with no text. */
function withoutBlocks(
  comment: Comment,
  blocks: readonly BlockKey[],
  staying: readonly BlockRange[],
): Comment {
  const result = comment.clone();
  if (blocks.includes(blockKeyOf())) result.summary = [];
  result.blockTags = [...tagsByBlock(result)].flatMap(([block, tag]) => {
    if (!blocks.includes(block)) return tag;
    tag.content = [];
    return staying.some((piece) => piece.block === block) ? tag : [];
  });
  return result;
}

/** Parses a comment's raw text as if it stood in a subject's file. Its links lead nowhere. */
function parseAlone({ file, compiler }: Subject, rawText: string): Comment | undefined {
  const options = { languageVersion: file.languageVersion, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const [host] = ts.createSourceFile(file.fileName, `${rawText}\nlet host;`, options, true).statements;
  return host && readComment(compiler.context, host)?.comment;
}

/** White space does not count, as TypeDoc takes a comment's indent from its first lines. */
function contentOf({ summary, blockTags, modifierTags }: Comment = new Comment()): string {
  const tags = blockTags
    .filter((tag) => !isEmptyTag(tag))
    .map(({ tag, name = "", content }) => `${tag} ${name} ${toMarkdown(content)}`);
  const texts = [toMarkdown(summary), ...tags, ...modifierTags];
  return JSON.stringify(texts.map((text) => text.replace(/\s+/g, " ").trim()));
}
