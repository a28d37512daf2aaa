// Sources found through a declaration's value: `a = b`, `a = createB()` and `a = debounce(b)`.

import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../../analyzer/aliases.js";
import { commentsBefore, isDocComment } from "../../../analyzer/comments/trivia.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import { overloadsOf } from "../../../analyzer/overloads.js";
import { isFunctionLiteral, valueExpressionOf } from "../../../analyzer/syntax.js";
import type { Docs } from "../../../model/docs.js";
import { sole } from "../../../utils/lists.js";
import { wrappingOf } from "../../addenda/wrappers.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName, byNameThenPosition, byPosition } from "../match-parameters.js";
import { pairWithParent, pairWithTarget } from "../pair-overloads.js";
import type { Source, SourceQuery } from "./source.js";

/** `const parse = parseJson` inherits from `parseJson`. A value other than a function or class has to ask. */
export function aliasedValue({ subject, asks, level }: SourceQuery): Source[] {
  const alias = aliasOf(subject);
  if (!alias || !(asks || alias.isSameFunction)) return [];
  const declarations = alias.declarations.filter((each) => !isHiddenFrom(subject, each));
  // Each overload has docs of its own, so an alias of an overloaded function takes one only if it asks.
  const original = asks
    ? pairWithTarget(subject, declarations)
    : sole(alias.declarations) && sole(declarations);
  const match = alias.isSameFunction ? byPosition : byName;
  return original ? [{ subject: original, kind: "other", level, match, narrow: withoutStatus }] : [];
}

/** `const parse = oldParse`: that `oldParse` is `@deprecated` or `@internal` says nothing about `parse`. */
export function withoutStatus(docs: Docs): Docs {
  return {
    ...docs,
    tags: docs.tags.filter(({ tag }) => tag !== "@deprecated"),
    modifiers: docs.modifiers.filter((tag) => tag !== "@internal"),
  };
}

/**
 * `const log = createLogger()` inherits the comment above the only `return` in `createLogger`, if `log` can
 * be called.
 */
export function factoryResult({ subject, hasBareMarker, level }: SourceQuery): Source[] {
  const { node, compiler } = subject;
  const call = valueExpressionOf(node);
  if (!call || !ts.isCallExpression(call)) return [];
  if (!compiler.checker.getTypeAtLocation(call).getCallSignatures().length) return [];
  const called = compiler.checker.getResolvedSignature(call)?.declaration;
  const factory = called && (overloadsOf(compiler.subject(called)).implementation?.node ?? called);
  const body = factory && ts.isFunctionLike(factory) && "body" in factory ? factory.body : undefined;
  const returned = body && (ts.isBlock(body) ? sole(returnsIn(body)) : body);
  if (!returned || !(hasBareMarker || documentsFunction(returned))) return [];
  return [{ subject: compiler.subject(returned), kind: "other", level, match: byNameThenPosition }];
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
export function wrappedFunction({ subject, level }: SourceQuery): Source[] {
  const declarations = wrappingOf(subject).wrapped.filter((each) => !isHiddenFrom(subject, each));
  const [wrapped, ...equalMatches] = pairWithParent(subject, { declarations });
  if (!wrapped) return [];
  return [
    {
      subject: wrapped,
      kind: "wrapped",
      level: Math.min(level, InheritLevel.Description),
      match: byNameThenPosition,
      equalMatches,
    },
  ];
}
