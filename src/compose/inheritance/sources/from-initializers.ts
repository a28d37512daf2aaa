// The sources that a declaration has by its value: what it is another name for, what a factory returns, what is wrapped.

import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../../analyzer/aliases.js";
import { isHidden, isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import { overloadsOf } from "../../../analyzer/overloads.js";
import { valueExpressionOf } from "../../../analyzer/syntax.js";
import { satisfiedTypeOf } from "../../../analyzer/types.js";
import type { Docs } from "../../../model/docs.js";
import { sole } from "../../../utils/lists.js";
import { wrappingOf } from "../../addenda/wrappers.js";
import { InheritLevel } from "../inherit-levels.js";
import { byName, byNameThenPosition, byPosition } from "../match-parameters.js";
import { pairWithParent, pairWithTarget } from "../pair-overloads.js";
import type { Source, SourceQuery } from "./source.js";

/** That one name is out of date, or not for users, says nothing of another. */
export function withoutStatus(docs: Docs): Docs {
  return {
    ...docs,
    tags: docs.tags.filter(({ tag }) => tag !== "@deprecated"),
    modifiers: docs.modifiers.filter((tag) => tag !== "@internal"),
  };
}

export function aliasedValue({ subject, asks, level }: SourceQuery): Source[] {
  const alias = aliasOf(subject);
  // In `{ onError: noop } satisfies Options`, the type says what the member is for.
  const isSame =
    alias?.isSameFunction && !(ts.isPropertyAssignment(subject.node) && satisfiedTypeOf(subject));
  if (!alias || !(asks || isSame)) return [];
  const declarations = alias.declarations.filter((each) => !isHiddenFrom(subject, each));
  // Each signature of an overloaded function speaks for itself, so its other name takes one only if it asks.
  const named = asks ? pairWithTarget(subject, declarations) : sole(alias.declarations) && sole(declarations);
  return named
    ? [
        {
          subject: named,
          kind: "other",
          level,
          match: alias.isSameFunction ? byPosition : byName,
          narrow: withoutStatus,
        },
      ]
    : [];
}

/** The comment above a factory's only `return`. */
export function factoryResult({ subject, level }: SourceQuery): Source[] {
  const { node, compiler } = subject;
  const call = valueExpressionOf(node);
  if (
    !call ||
    !ts.isCallExpression(call) ||
    !compiler.checker.getTypeAtLocation(call).getCallSignatures().length
  )
    return [];
  const called = compiler.checker.getResolvedSignature(call)?.declaration;
  const factory = called && (overloadsOf(compiler.subject(called)).implementation?.node ?? called);
  const body = factory && ts.isFunctionLike(factory) && "body" in factory ? factory.body : undefined;
  const returned = body && (ts.isBlock(body) ? sole(returnsIn(body)) : body);
  const source = returned && compiler.subject(returned);
  return source && !isHidden(source)
    ? [{ subject: source, kind: "other", level, match: byNameThenPosition }]
    : [];
}

export function wrappedFunction({ subject, level }: SourceQuery): Source[] {
  const declarations = wrappingOf(subject).wrapped.filter((each) => !isHidden(each));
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

function returnsIn(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  if (ts.isReturnStatement(node)) found.push(node);
  else if (!ts.isFunctionLike(node)) node.forEachChild((child) => void returnsIn(child, found));
  return found;
}
