import { Comment, TypeScript as ts, type Context, type TagString } from "typedoc";
import { expandIncludes } from "../typedoc/includes.js";
import { parseQuietly, type ParserWarning } from "../typedoc/quietly.js";
import { firstOf } from "../util/lists.js";
import { commentsBefore, isDocComment } from "./gaps.js";
import { asKept, keptAmong, type Kept } from "./kept.js";
import { mentionTest } from "./mentions.js";
import { containerOf, decoratorsOf, exportStatementOf, nameNodeOf } from "./nodes.js";
import { sameLineComment, withLeadingComment } from "./same-line.js";

/** A comment as its author wrote it. */
export interface Written {
  readonly comment: Comment;
  /** The node in whose leading trivia it stands. */
  readonly host: ts.Node;
  /** TypeDoc alone does not see a comment between a decorator and its member. */
  readonly isBelowDecorator: boolean;
  /** What the parser had to say. Empty if TypeDoc parsed the comment first, and so has said it already. */
  readonly warnings: readonly ParserWarning[];
}

/** Other comments, or none, for some of the nodes that have one. */
export type Supposed = ReadonlyMap<ts.Node, Comment | undefined>;

/** Reads a node's own comment, never a parent's. */
export function readComment(context: Context, node: ts.Node, supposed?: Supposed): Written | undefined {
  const above = hostOf(node);
  const read = (host: ts.Node, parsedAt = host): Written | undefined => {
    if (!mayHaveComment(host)) return undefined;
    const comment = supposed?.get(host);
    const parsed = supposed?.has(host) ? comment && { comment, warnings: [] } : readAt(context, parsedAt);
    return parsed && { ...parsed, host, isBelowDecorator: host !== above };
  };
  const readBelow = (host: ts.Node): Written | undefined => {
    // With some values of `commentStyle`, a linter's directive would pass for docs.
    if (!/\/\*\*|\/\/\//.test(host.getSourceFile().text.slice(host.pos, host.getStart()))) return undefined;
    const range = sameLineComment(host);
    return read(host) ?? (range && read(host, withLeadingComment(host, range)));
  };
  return (
    read(above) ?? firstOf(tokensBelowDecorators(node), readBelow) ?? readTagAbout(context, node, supposed)
  );
}

/** What was kept of a node's doc comment, when that was rewritten for editors. */
export function keptAbove(node: ts.Node): Kept | undefined {
  const { text } = node.getSourceFile();
  const comments = ts.isSourceFile(node) ? [] : commentsBefore(text, hostOf(node));
  const last = comments.findLastIndex((range) => isDocComment(text, range));
  return keptAmong(text, comments, last);
}

/** Reads that comment, and not the one in its place. */
export function readKept(context: Context, node: ts.Node): Written | undefined {
  const host = hostOf(node);
  const kept = keptAbove(node);
  const twin = (kept?.facts.comment ?? kept?.original) ? asKept(host) : undefined;
  const parsed = twin && readAt(context, twin);
  return parsed && { ...parsed, host, isBelowDecorator: false };
}

function readAt(context: Context, host: ts.Node): Pick<Written, "comment" | "warnings"> | undefined {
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
  return tokensBelowDecorators(node).some(mayHaveComment);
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
export function mayHaveComment(host: ts.Node): boolean {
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
function readTagAbout(context: Context, node: ts.Node, supposed: Supposed | undefined): Written | undefined {
  const from = (host: ts.Node | undefined, ...tags: TagString[]): Written | undefined => {
    const written = host && readComment(context, host, supposed);
    const name = written && nameNodeOf(node)?.getText();
    const tag = name && firstOf(tags, (each) => written.comment.getIdentifiedTag(name, each));
    return written && tag
      ? { ...written, comment: new Comment(tag.content), isBelowDecorator: false, warnings: [] }
      : undefined;
  };
  const isParameterProperty = ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent);
  return (
    from(mentionsProperty(node.getSourceFile()) ? containerOf(node) : undefined, "@property", "@prop") ??
    from(isParameterProperty ? node.parent : undefined, "@param")
  );
}

const mentionsProperty = mentionTest(/@prop(erty)?\s/);
