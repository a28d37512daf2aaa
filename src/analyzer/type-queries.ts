import { TypeScript as ts } from "typedoc";
import { firstOf, sole } from "../utils/lists.js";
import type { Subject } from "./subject.js";

/** What a class passes, directly or through its bases, for an ancestor's type parameter: `User` in `extends Repo<User>`. */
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

/** The type that the object literal around a member `satisfies`. Of a union, it is the one member that fits. */
export function satisfiedTypeOf({ node, compiler: { checker } }: Subject): ts.Type | undefined {
  const literal = node.parent;
  if (ts.isSourceFile(node) || !ts.isObjectLiteralExpression(literal) || !isUnderSatisfies(literal))
    return undefined;
  const type = checker.getContextualType(literal)?.getNonNullableType();
  if (!type?.isUnion()) return type;
  return sole(
    type.types.filter((each) => checker.isTypeAssignableTo(checker.getTypeAtLocation(literal), each)),
  );
}

function isUnderSatisfies({ parent }: ts.Node): boolean {
  if (ts.isSatisfiesExpression(parent) || ts.getJSDocSatisfiesTag(parent)) return true;
  if (ts.isPropertyAssignment(parent)) return isUnderSatisfies(parent.parent);
  const isConst = ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type);
  return (isConst || ts.isParenthesizedExpression(parent)) && isUnderSatisfies(parent);
}

export function unionMembersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** False only for a type that lists its properties and lacks this one. `any`, `object` and an array may hold anything. */
export function mayHaveProperty(checker: ts.TypeChecker, type: ts.Type, name: string): boolean {
  return unionMembersOf(type.getNonNullableType()).some(
    (each) =>
      !each.getProperties().length ||
      checker.getIndexInfosOfType(each).length > 0 ||
      each.getProperty(name) !== undefined,
  );
}
