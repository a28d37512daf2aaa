import { Comment, type Context, type TagString, TypeScript as ts } from "typedoc";
import { expandIncludes } from "../../typedoc/internals/expand-includes.js";
import { parseQuietly, type ParserWarning } from "../../typedoc/internals/parse-quietly.js";
import { recognizeConditions } from "../../typedoc/recognize-conditions.js";
import { firstOf } from "../../utils/lists.js";
import { containerOf, decoratorsOf, exportStatementOf, isTransparent, nameNodeOf } from "../syntax.js";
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
  /** Whether it is one tag of the host's comment, such as a `@property`. */
  readonly isTag?: boolean;
  /** The parser's warnings. Empty if TypeDoc parsed the comment first, and so has logged them already. */
  readonly warnings: readonly ParserWarning[];
}

/** Comments to read in place of the real ones, by host. `undefined` stands for a deleted comment. */
export type CommentOverrides = ReadonlyMap<ts.Node, Comment | undefined>;

/** Reads a node's own comment, never an inherited one: above it, else below a decorator, else in a tag about it. */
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
    // With `commentStyle: "line"`, an `// eslint-disable-next-line` below a decorator would pass for docs.
    if (!/\/\*\*|\/\/\//.test(host.getSourceFile().text.slice(host.pos, host.getStart()))) return undefined;
    const range = sameLineComment(host);
    return read(host) ?? (range && read(host, withLeadingComment(host, range)));
  };
  return (
    read(above) ?? firstOf(tokensBelowDecorators(node), readBelow) ?? readTagAbout(context, node, overrides)
  );
}

function hostOf(node: ts.Node): ts.Node {
  if (ts.isVariableDeclaration(node) && ts.isVariableDeclarationList(node.parent)) return node.parent.parent;
  // The comment on `namespace A.B {}` is about B.
  if (ts.isModuleDeclaration(node) && ts.isModuleDeclaration(node.parent)) return hostOf(node.parent);
  return exportStatementOf(node) ?? node;
}

/** A cheap look at the text. Most overriding members have no comment, and asking TypeDoc costs far more. */
export function startsWithComment(host: ts.Node): boolean {
  const isInComment = (host.flags & ts.NodeFlags.JSDoc) !== 0;
  return (
    isInComment ||
    ts.isSourceFile(host) ||
    /^\s*[/#]/.test(host.getSourceFile().text.slice(host.pos, host.end))
  );
}

function readAt(context: Context, host: ts.Node): Pick<AuthoredComment, "comment" | "warnings"> | undefined {
  const { result: comment, warnings } = parseQuietly(context, () => {
    const parsed = parse(context, host);
    if (!parsed) return undefined;
    for (const tag of context.converter.application.options.getValue("excludeTags")) {
      parsed.removeTags(tag);
      parsed.removeModifier(tag);
    }
    for (const text of [parsed.summary, ...parsed.blockTags.map(({ content }) => content)])
      expandIncludes(context, text, host.getSourceFile().fileName);
    recognizeConditions(parsed, context.converter.config);
    return parsed;
  });
  return comment && { comment, warnings };
}

function parse(context: Context, host: ts.Node): Comment | undefined {
  if (ts.isSourceFile(host)) return context.getFileComment(host);
  if (ts.isJSDocSignature(host)) return context.getSignatureComment(host);
  if (ts.isJSDocCallbackTag(host)) {
    // TypeDoc's `getJsDocComment` takes just the tag's own text.
    // The `@param`s and `@returns` are in the comment around it.
    const [own, around] = [context.getJsDocComment(host), context.getSignatureComment(host.typeExpression)];
    return around && new Comment(own?.summary.length ? own.summary : around.summary, around.blockTags);
  }
  if (ts.isJSDocPropertyLikeTag(host) || ts.isJSDocTypedefTag(host)) return context.getJsDocComment(host);
  const isModule = ts.isModuleDeclaration(host) && ts.isStringLiteral(host.name);
  return context.getNodeComment(host, isModule);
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

/** A quick look, which parses nothing. */
export function hasCommentBelowDecorator(node: ts.Node): boolean {
  return tokensBelowDecorators(node).some(startsWithComment);
}

/** A doc comment on the previous token's line, as right after `@Input()`. The compiler does not count it as leading. */
export function sameLineComment(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  return ts.getTrailingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
}

/**
 * TypeDoc's `discoverNodeComment` finds only leading comments. This makes a node that the comment leads, at the same
 * position in a file of the same name.
 */
function withLeadingComment(node: ts.Node, { pos, end }: ts.CommentRange): ts.Node {
  const { fileName, text } = node.getSourceFile();
  const alone = text.slice(0, pos).replace(/[^\r\n]/g, " ") + text.slice(pos, end);
  return ts.createSourceFile(fileName, alone, WITHOUT_JSDOC, true).endOfFileToken;
}

/** A member with no comment may be documented by its owner's `@property`, or by its constructor's `@param`. */
function readTagAbout(
  context: Context,
  node: ts.Node,
  overrides: CommentOverrides | undefined,
): AuthoredComment | undefined {
  const readTag = (host: ts.Node, ...tags: TagString[]): AuthoredComment | undefined => {
    const authored = readComment(context, host, overrides);
    if (!authored) return undefined;
    const name = nameNodeOf(node)?.getText();
    const tag = name ? firstOf(tags, (each) => authored.comment.getIdentifiedTag(name, each)) : undefined;
    return (
      tag && {
        ...authored,
        comment: new Comment(tag.content),
        isBelowDecorator: false,
        isTag: true,
        warnings: [],
      }
    );
  };
  const container = mentionsTag(node.getSourceFile(), "@property", "@prop") ? ownerOfMember(node) : undefined;
  const fromProperty = container && readTag(container, "@property", "@prop");
  const isParameterProperty = ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent);
  return fromProperty ?? (isParameterProperty ? readTag(node.parent, "@param") : undefined);
}

/** The class or interface of a member, or else the variable, property or alias whose object or type it is in. */
function ownerOfMember(node: ts.Node): ts.Node | undefined {
  if (ts.isSourceFile(node)) return undefined;
  const { parent } = node;
  if (!ts.isObjectLiteralExpression(parent) && !ts.isTypeLiteralNode(parent)) return containerOf(node);
  const owner = ts.findAncestor(parent.parent, (each) => !isTransparent(each));
  return owner && nameNodeOf(owner) && !ts.isFunctionLike(owner) ? owner : undefined;
}

/** The stored comment above a node's doc comment, in a `.d.ts` file that the plugin has rewritten. */
export function storedCommentAbove(node: ts.Node): StoredComment | undefined {
  const { text } = node.getSourceFile();
  const comments = ts.isSourceFile(node) ? [] : commentsBefore(text, hostOf(node));
  const last = comments.findLastIndex((range) => isDocComment(text, range));
  return storedCommentAmong(text, comments, last);
}

/** Parses the stored comment, and not the doc comment that took its place. */
export function readStoredComment(context: Context, node: ts.Node): AuthoredComment | undefined {
  const host = hostOf(node);
  const stored = storedCommentAbove(node);
  const restoredNode = (stored?.data.comment ?? stored?.original) ? restoredNodeOf(host) : undefined;
  const parsed = restoredNode && readAt(context, restoredNode);
  return parsed && { ...parsed, host, isBelowDecorator: false };
}
