// Sources found through a declaration's value: `a = b`, `a = createB()` and `a = debounce(b)`.

import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../../analyzer/aliases.js";
import { commentsBefore, isDocComment } from "../../../analyzer/comments/trivia.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import { overloadsOf } from "../../../analyzer/overloads.js";
import { isFunctionLiteral, valueExpressionOf } from "../../../analyzer/syntax.js";
import { sole } from "../../../utils/lists.js";
import { wrappingOf } from "../../addenda/wrappers.js";
import { stricterOf } from "../inherit-levels.js";
import { byName, byNameThenPosition, byPosition } from "../match-parameters.js";
import { pairWithTarget } from "../pair-overloads.js";
import { type Found, type Narrowing, pairedAmong, type SourceQuery } from "./source.js";

/** `const parse = parseJson` inherits from `parseJson`. A value other than a function or class has to ask. */
export function aliasedValue({ subject, asks, limit }: SourceQuery): Found[] {
  const alias = aliasOf(subject);
  if (!alias) return [];
  const { declarations, isSameFunction } = alias;
  const source = { limit, match: isSameFunction ? byPosition : byName, narrowings: [WITHOUT_STATUS] };
  if (asks) {
    const visible = declarations.filter((each) => !isHiddenFrom(subject, each));
    const original = pairWithTarget(subject, visible) ?? declarations[0];
    return original ? [{ ...source, subject: original }] : [];
  }
  const ofFunction = declarations.length > 1 ? "overloaded-original" : undefined;
  return declarations.map((each) => ({
    ...source,
    subject: each,
    veto: isSameFunction ? ofFunction : "other-value",
  }));
}

/** `const parse = oldParse`: that `oldParse` is `@deprecated` or `@internal` says nothing about `parse`. */
export const WITHOUT_STATUS: Narrowing = {
  veto: "status",
  narrow: (docs) => ({
    ...docs,
    tags: docs.tags.filter(({ tag }) => tag !== "@deprecated"),
    modifiers: docs.modifiers.filter((tag) => tag !== "@internal"),
  }),
};

/**
 * `const log = createLogger()` inherits the comment above the only `return` in `createLogger`, if `log` can
 * be called.
 */
export function factoryResult({ subject, hasBareMarker, limit }: SourceQuery): Found[] {
  const { node, compiler } = subject;
  const call = valueExpressionOf(node);
  if (!call || !ts.isCallExpression(call)) return [];
  if (!compiler.checker.getTypeAtLocation(call).getCallSignatures().length) return [];
  const called = compiler.checker.getResolvedSignature(call)?.declaration;
  const factory = called && (overloadsOf(compiler.subject(called)).implementation?.node ?? called);
  const body = factory && ts.isFunctionLike(factory) && "body" in factory ? factory.body : undefined;
  const returned = body && (ts.isBlock(body) ? sole(returnsIn(body)) : body);
  if (!returned) return [];
  const veto = hasBareMarker || documentsFunction(returned) ? undefined : "factory-note";
  return [{ subject: compiler.subject(returned), veto, limit, match: byNameThenPosition }];
}

/** Above `return task`, or above a cast, a comment is a note on the factory's own code. So is a line comment. */
function documentsFunction(returned: ts.Node): boolean {
  let value = ts.isReturnStatement(returned) ? returned.expression : returned;
  while (value && ts.isParenthesizedExpression(value)) value = value.expression;
  const { text } = returned.getSourceFile();
  const comment = commentsBefore(text, returned).at(-1);
  return (
    value !== undefined && isFunctionLiteral(value) && comment !== undefined && isDocComment(text, comment)
  );
}

function returnsIn(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (ts.isReturnStatement(node)) found.push(node);
  else if (!ts.isFunctionLike(node)) node.forEachChild((child) => void returnsIn(child, found));
  return found;
}

/** `const save = debounce(write)` inherits from `write`, if `debounce` has `@wraps` or a template for it. */
export function wrappedFunction({ subject, limit }: SourceQuery): Found[] {
  const { wrapped } = wrappingOf(subject);
  return (wrapped.length ? pairedAmong(subject, wrapped) : []).map((each) => ({
    ...each,
    limit: stricterOf(limit, "other-tags"),
    match: byNameThenPosition,
  }));
}
