import { TypeScript as ts } from "typedoc";
import { commentsBefore, isDocComment } from "../../source/gaps.js";
import type { Subject } from "../../source/subject.js";

const FILE_COMMENT = /(?<=[\s*])@(packageDocumentation|module)(?=[\s*])/;

/** The doc comment of a subject, to the letter. One that is documented by a tag in another's comment has none. */
export function commentInSource({ written, kept, node, file: { text } }: Subject): string | undefined {
  if (kept) return kept.original || undefined;
  const host = written?.host;
  const isAnothers =
    host &&
    host !== node &&
    (ts.isClassLike(host) || ts.isInterfaceDeclaration(host) || ts.isConstructorDeclaration(host));
  if (!host || isAnothers || host.flags & ts.NodeFlags.JSDoc) return undefined;
  return commentsBefore(text, host)
    .filter((range) => isDocComment(text, range))
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => isAboutFile(comment) === ts.isSourceFile(node));
}

export function isAboutFile(comment: string): boolean {
  return FILE_COMMENT.test(comment);
}
