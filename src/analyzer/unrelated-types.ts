import { TypeScript as ts } from "typedoc";
import { unionMembersOf } from "./type-queries.js";

/** Whether no value of one parameter's type fits the other's. With a type parameter in either, that cannot be told. */
export function haveUnrelatedTypes(
  checker: ts.TypeChecker,
  ...parameters: ts.ParameterDeclaration[]
): boolean {
  const [ours = [], theirs = []] = parameters.map((each) =>
    unionMembersOf(checker.getTypeAtLocation(each).getNonNullableType()),
  );
  const hasUnresolvedName = parameters.some((each) => {
    const node = each.type ?? ts.getJSDocType(each);
    const isAny = checker.getTypeAtLocation(each).flags & ts.TypeFlags.Any;
    return (
      isAny &&
      node &&
      ts.isTypeReferenceNode(node) &&
      !checker.getSymbolAtLocation(node.typeName)?.declarations?.length
    );
  });
  const fits = (from: ts.Type, to: ts.Type): boolean => {
    // To the compiler, a string fits a `class Lens {}` that has no members.
    if (to.isClass() && from.flags & PRIMITIVE) return false;
    // It also fits a `Camera` that was never imported.
    if (hasUnresolvedName && (from.flags | to.flags) & PRIMITIVE) return false;
    return (
      checker.isTypeAssignableTo(from, to) || (hasOnlyOptionalProperties(to) && isPlainObject(checker, from))
    );
  };

  return (
    !ours.some((one) => theirs.some((other) => fits(one, other) || fits(other, one))) &&
    !parameters.some((each) => isGeneric(checker, each.type ?? ts.getJSDocType(each)))
  );
}

const PRIMITIVE = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;

/** `{ model: Model }` fits `{ node?: Node }`, though the compiler refuses it for sharing no property. */
function hasOnlyOptionalProperties(type: ts.Type): boolean {
  const properties = type.getProperties();
  return properties.length > 0 && properties.every(({ flags }) => flags & ts.SymbolFlags.Optional);
}

function isPlainObject(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    !type.isClass() &&
    !checker.isArrayLikeType(type) &&
    !type.getCallSignatures().length
  );
}

/** A type that is not written out may have anything in it. */
function isGeneric(checker: ts.TypeChecker, node: ts.Node | undefined): boolean {
  if (!node || ts.isThisTypeNode(node)) return true;
  if (ts.isTypeReferenceNode(node) && checker.getTypeFromTypeNode(node).isTypeParameter()) return true;
  return node.forEachChild((child) => isGeneric(checker, child)) ?? false;
}
