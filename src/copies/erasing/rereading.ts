import { Comment, TypeScript as ts, type CommentTag } from "typedoc";
import { readComment } from "../../source/comments.js";
import type { Subject } from "../../source/subject.js";
import { isBlank, sourceText } from "../../text/text.js";
import { SIGNATURE_TAG } from "./heads.js";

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
    .map(({ tag, name = "", content }) => `${tag} ${name} ${sourceText(content)}`);
  const texts = [sourceText(summary), ...tags, ...modifierTags];
  return JSON.stringify(texts.map((text) => text.replace(/\s+/g, " ").trim()));
}
