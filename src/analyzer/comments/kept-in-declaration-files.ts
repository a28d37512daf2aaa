// What the compiler keeps of a comment when it builds a declaration file.
import { TypeScript as ts } from "typedoc";
import type { Subject } from "../subject.js";
import { mentionsTag } from "./mentioned-tags.js";
import { commentsBefore, isDocComment } from "./trivia.js";

/**
 * Whether `stripInternal` would take a source out, and leave `child` in. As in the compiler's `isInternalDeclaration`,
 * the word counts in any comment before a declaration, and takes out all that is inside.
 */
export function isMarkedInternal(source: Subject, child?: Subject): boolean {
  const { file } = source;
  if (!mentionsTag(file, "@internal")) return false;
  const isMarked = (node: ts.Node): boolean =>
    commentsBefore(file.text, node).some(({ pos, end }) => file.text.slice(pos, end).includes("@internal"));
  const holdsChild = (node: ts.Node): boolean =>
    ts.findAncestor(child?.node, (each) => each === node) !== undefined;
  const marked = ts.findAncestor(source.node, (node) => !ts.isSourceFile(node) && isMarked(node));
  // A comment below a decorator is not before the node.
  return marked ? !holdsChild(marked) : source.comment?.hasModifier("@internal") === true;
}

/** Under another `commentStyle`, TypeDoc also reads a `// note`. The compiler never publishes one. */
export function hasPlainComment({ authored, compiler, file, stored }: Subject): boolean {
  if (compiler.context.converter.config.commentStyle === "jsdoc" || !authored || stored) return false;
  const last = commentsBefore(file.text, authored.host).at(-1);
  return last !== undefined && !isDocComment(file.text, last);
}

/**
 * Whether each build has this class or interface as a declaration, with its members' comments. That of a mixin or of
 * a class expression is printed as a type, wherever it is used.
 */
export function isBuiltAsDeclaration({ node }: Subject): boolean {
  return (
    (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
    !ts.findAncestor(node, ts.isFunctionLike)
  );
}
