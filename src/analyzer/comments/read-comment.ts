import { Comment, type Context, type TagString, TypeScript as ts } from "typedoc";
import { expandIncludes } from "../../typedoc/internals/expand-includes.js";
import { parseQuietly, type ParserWarning } from "../../typedoc/internals/parse-quietly.js";
import { firstOf } from "../../utils/lists.js";
import { containerOf, decoratorsOf, exportStatementOf, nameNodeOf } from "../syntax.js";
import { mentionsTag } from "./mentioned-tags.js";
import { restoredNodeOf, type StoredComment, storedCommentAmong } from "./stored-comments.js";
import { commentsBefore, isDocComment, WITHOUT_JSDOC } from "./trivia.js";

/** A comment as its author wrote it. */
export interface AuthoredComment {
  readonly comment: Comment;
  /** The node in whose leading trivia it stands. */
  readonly host: ts.Node;
  /** TypeDoc alone does not see a comment between a decorator and its member. */
  readonly isBelowDecorator: boolean;
  /** What the parser had to say. Empty if TypeDoc parsed the comment first, and so has said it already. */
  readonly warnings: readonly ParserWarning[];
}

/** Other comments, or none, for some of the nodes that have one. */
export type CommentOverrides = ReadonlyMap<ts.Node, Comment | undefined>;

/** Reads a node's own comment, never a parent's. */
export function readComment(
  context: Context,
  node: ts.Node,
  overrides?: CommentOverrides,
): AuthoredComment | undefined {
  const above = hostOf(node);
  const read = (host: ts.Node, parsedAt = host): AuthoredComment | undefined => {
    if (!startsWithComment(host)) return undefined;
    const comment = overrides?.get(host);
    const parsed = overrides?.has(host) ? comment && { comment, warnings: [] } : readAt(context, parsedAt);
    return parsed && { ...parsed, host, isBelowDecorator: host !== above };
  };
  const readBelow = (host: ts.Node): AuthoredComment | undefined => {
    // With some values of `commentStyle`, a linter's directive would pass for docs.
    if (!/\/\*\*|\/\/\//.test(host.getSourceFile().text.slice(host.pos, host.getStart()))) return undefined;
    const range = sameLineComment(host);
    return read(host) ?? (range && read(host, withLeadingComment(host, range)));
  };
  return (
    read(above) ?? firstOf(tokensBelowDecorators(node), readBelow) ?? readTagAbout(context, node, overrides)
  );
}

/** What was kept of a node's doc comment, when that was rewritten for editors. */
export function storedCommentAbove(node: ts.Node): StoredComment | undefined {
  const { text } = node.getSourceFile();
  const comments = ts.isSourceFile(node) ? [] : commentsBefore(text, hostOf(node));
  const last = comments.findLastIndex((range) => isDocComment(text, range));
  return storedCommentAmong(text, comments, last);
}

/** Reads that comment, and not the one in its place. */
export function readStoredComment(context: Context, node: ts.Node): AuthoredComment | undefined {
  const host = hostOf(node);
  const kept = storedCommentAbove(node);
  const twin = (kept?.data.comment ?? kept?.original) ? restoredNodeOf(host) : undefined;
  const parsed = twin && readAt(context, twin);
  return parsed && { ...parsed, host, isBelowDecorator: false };
}

function readAt(context: Context, host: ts.Node): Pick<AuthoredComment, "comment" | "warnings"> | undefined {
  const { result: comment, warnings } = parseQuietly(context, () => {
    const parsed = parse(context, host);
    for (const tag of parsed ? context.converter.application.options.getValue("excludeTags") : []) {
      parsed?.removeTags(tag);
      parsed?.removeModifier(tag);
    }
    const texts = parsed ? [parsed.summary, ...parsed.blockTags.map(({ content }) => content)] : [];
    for (const text of texts) expandIncludes(context, text, host.getSourceFile().fileName);
    return parsed;
  });
  return comment && { comment, warnings };
}

/** A quick look, which parses nothing. */
export function hasCommentBelowDecorator(node: ts.Node): boolean {
  return tokensBelowDecorators(node).some(startsWithComment);
}

/** The tokens between the first decorator and the name, and the name itself. */
function tokensBelowDecorators(node: ts.Node): ts.Node[] {
  const [first] = decoratorsOf(node);
  if (!first || !ts.canHaveModifiers(node) || !node.modifiers) return [];
  const { modifiers } = node;
  const isCommented = /^\s*\//.test(node.getSourceFile().text.slice(modifiers.end, node.end));
  const following = isCommented ? node.getChildren().find((child) => child.pos === modifiers.end) : undefined;
  return [...modifiers.filter((modifier) => modifier.pos > first.pos), ...(following ? [following] : [])];
}

/** Most overrides have none, and asking TypeDoc costs far more than looking. */
export function startsWithComment(host: ts.Node): boolean {
  const isInComment = (host.flags & ts.NodeFlags.JSDoc) !== 0;
  return (
    isInComment ||
    ts.isSourceFile(host) ||
    /^\s*[/#]/.test(host.getSourceFile().text.slice(host.pos, host.end))
  );
}

function hostOf(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent)) return node.parent.parent;
  // The comment on `namespace A.B {}` is about B.
  if (ts.isModuleDeclaration(node) && ts.isModuleDeclaration(node.parent)) return hostOf(node.parent);
  return exportStatementOf(node) ?? node;
}

function parse(context: Context, host: ts.Node): Comment | undefined {
  if (ts.isSourceFile(host)) return context.getFileComment(host);
  if (ts.isJSDocSignature(host)) return context.getSignatureComment(host);
  if (ts.isJSDocCallbackTag(host)) {
    // TypeDoc takes just the tag's own text. The `@param`s and `@returns` are in the comment around it.
    const [own, around] = [context.getJsDocComment(host), context.getSignatureComment(host.typeExpression)];
    return around && new Comment(own?.summary.length ? own.summary : around.summary, around.blockTags);
  }
  if (ts.isJSDocPropertyLikeTag(host) || ts.isJSDocTypedefTag(host)) return context.getJsDocComment(host);
  const isModule = ts.isModuleDeclaration(host) && ts.isStringLiteral(host.name);
  return context.getNodeComment(host, isModule);
}

/** A member with no comment may be documented by its class's `@property`, or by its constructor's `@param`. */
function readTagAbout(
  context: Context,
  node: ts.Node,
  overrides: CommentOverrides | undefined,
): AuthoredComment | undefined {
  const from = (host: ts.Node | undefined, ...tags: TagString[]): AuthoredComment | undefined => {
    const written = host && readComment(context, host, overrides);
    const name = written && nameNodeOf(node)?.getText();
    const tag = name && firstOf(tags, (each) => written.comment.getIdentifiedTag(name, each));
    return written && tag
      ? { ...written, comment: new Comment(tag.content), isBelowDecorator: false, warnings: [] }
      : undefined;
  };
  const isParameterProperty = ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent);
  return (
    from(
      mentionsTag(node.getSourceFile(), "@property", "@prop") ? containerOf(node) : undefined,
      "@property",
      "@prop",
    ) ?? from(isParameterProperty ? node.parent : undefined, "@param")
  );
}

/** The doc comment before a node, on the line on which the token before it ends. The compiler does not count it as leading. */
export function sameLineComment(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  return ts.getTrailingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
}

/** TypeDoc parses only leading comments. This is a node led by the same comment, at the same place in a file of the same name. */
export function withLeadingComment(node: ts.Node, { pos, end }: ts.CommentRange): ts.Node {
  const { fileName, text } = node.getSourceFile();
  const alone = text.slice(0, pos).replace(/[^\r\n]/g, " ") + text.slice(pos, end);
  return ts.createSourceFile(fileName, alone, WITHOUT_JSDOC, true).endOfFileToken;
}
