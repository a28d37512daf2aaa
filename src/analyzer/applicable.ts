// Whether `@appends` can mean anything on a declaration: only a decorator or a wrapper is applied to others.

import { TypeScript as ts } from "typedoc";
import { parentsOf } from "./heritage.js";
import { appliedNamesOf } from "./names-in-sources.js";
import { canBeCalled, returnsNothing } from "./parameters.js";
import type { Subject } from "./subject.js";
import { unionMembersOf } from "./type-queries.js";

/**
 * `light(level: number): void` is never applied. `setting(name: string): string` is unlikely to be, though
 * `const port = setting("PORT")` in another package would apply it.
 */
export function chanceOfBeingApplied(subject: Subject): "none" | "small" | "good" {
  if (!canBeCalled(subject)) return "none";
  const { compiler, signature, container, ownName } = subject;
  if (!signature) return "good";
  const { checker } = compiler;
  const fits =
    signature.parameters.some((each) => mayBeObject(checker.getTypeOfSymbol(each))) ||
    mayBeFunction(signature.getReturnType());
  if ((fits && !parentsOf(subject).length) || appliedNamesOf(compiler).has(ownName)) return "good";
  return !fits && (returnsNothing(subject) || container) ? "none" : "small";
}

const UNSPECIFIC =
  ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable | ts.TypeFlags.NonPrimitive;

/** The target of a standard decorator on a field is `undefined`, but its context is an object. */
function mayBeObject(type: ts.Type): boolean {
  return unionMembersOf(type).some(({ flags }) => flags & (UNSPECIFIC | ts.TypeFlags.StructuredType));
}

function mayBeFunction(type: ts.Type): boolean {
  return unionMembersOf(type).some(
    (each) =>
      each.flags & UNSPECIFIC ||
      each.getCallSignatures().length + each.getConstructSignatures().length ||
      each.getSymbol()?.name === "Function",
  );
}
