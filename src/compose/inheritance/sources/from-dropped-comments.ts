// Own docs that TypeDoc shows by itself, and that the compiler drops from a declaration file. These are for editors alone.
import { TypeScript as ts } from "typedoc";
import { aliasOf } from "../../../analyzer/aliases.js";
import { overloadsOf } from "../../../analyzer/overloads.js";
import { declaredTypeOf, initializerOf } from "../../../analyzer/syntax.js";
import type { Docs } from "../../../model/docs.js";
import { sole } from "../../../utils/lists.js";
import { wrapperCallsOf } from "../../addenda/wrappers.js";
import { byName, byPosition } from "../match-parameters.js";
import { WITHOUT_STATUS } from "./from-initializers.js";
import type { Found, SourceQuery } from "./source.js";

/** A declaration file has the overloads, and not the implementation with its comment. */
export function droppedImplementation({ subject, forEditors }: SourceQuery): Found[] {
  const { implementation } = overloadsOf(subject);
  if (!forEditors || !implementation?.comment) return [];
  const select = (docs: Docs): Docs => ({ ...docs, tags: docs.tags.filter(({ tag }) => tag === "@returns") });
  return [
    {
      subject: implementation,
      limit: "other-tags",
      match: byName,
      ifUndescribed: true,
      select,
    },
  ];
}

/** `return { count, reset }` is built as a type whose members have no comments. */
export function shorthandLocal({ subject, limit, forEditors }: SourceQuery): Found[] {
  const alias = forEditors && ts.isShorthandPropertyAssignment(subject.node) ? aliasOf(subject) : undefined;
  const local = sole(alias?.declarations);
  if (!local || (local.symbol && subject.compiler.isBuiltIn(local.symbol))) return [];
  // A name that is exported too may be deprecated in favour of this very member. One inside a function has no other use.
  const narrowings = ts.findAncestor(local.node.parent, ts.isFunctionLike) ? [] : [WITHOUT_STATUS];
  return [{ subject: local, limit, match: byPosition, narrowings }];
}

/**
 * `const load = trace(read)` has the signature of `read`, whose comment editors show until `load` has one of its own.
 * So addenda must bring it along.
 */
export function heldFunction({ subject, asks, forEditors }: SourceQuery): Found[] {
  const isInferred = forEditors && initializerOf(subject.node) && !declaredTypeOf(subject.node);
  const declaration =
    isInferred && (asks || wrapperCallsOf(subject).length) ? subject.signature?.declaration : undefined;
  if (!declaration) return [];
  return [
    {
      subject: subject.compiler.subject(declaration),
      limit: "other-tags",
      match: byPosition,
      ifUndescribed: true,
    },
  ];
}
