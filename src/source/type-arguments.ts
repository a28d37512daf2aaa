import { TypeScript as ts } from "typedoc";
import { firstOf } from "../util/lists.js";

/** What a class passes, directly or through its bases, for a type parameter of one of its ancestors. */
export function typeArgumentOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  parameter: ts.Type,
): ts.Type | undefined {
  const bases = type.isClassOrInterface() ? checker.getBaseTypes(type) : [];
  return firstOf(bases.filter(isReference), (base) => {
    const inBase = typeArgumentOf(checker, base.target, parameter) ?? parameter;
    const index = base.target.typeParameters?.findIndex((each) => each === inBase) ?? -1;
    return checker.getTypeArguments(base)[index] ?? (inBase === parameter ? undefined : inBase);
  });
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return (type.flags & ts.TypeFlags.Object) !== 0 && "target" in type && "typeArguments" in type;
}
