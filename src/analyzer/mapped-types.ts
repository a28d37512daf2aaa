import { TypeScript as ts } from "typedoc";
import { withoutNullish } from "./syntax.js";
import { isReference } from "./type-queries.js";

/**
 * Whether a member of `owner` comes through a mapped type that changes it. `name` in `Partial<User>` is still the
 * user's name. In `{ [Key in keyof User]: Validator }` it leads to the same declaration, but is something else.
 */
export function isRemapped(checker: ts.TypeChecker, owner: ts.Type | undefined, member: ts.Symbol): boolean {
  const [root = member] = checker.getRootSymbols(member);
  if (root === member) return false;
  const templates = owner ? mappedTypesIn(checker, owner, member).map(({ type }) => type) : [];
  if (owner && !templates.length) return false;

  // `{ [Key in keyof User]: string }` holds messages, even for a member that is a string itself.
  if (!templates.every((each) => each && mentionsIndexedAccess(each))) return true;
  const isPlain = templates.every((each) => each && withoutNullish(each).every(ts.isIndexedAccessTypeNode));
  const typeOf = (symbol: ts.Symbol): ts.Type => checker.getTypeOfSymbol(symbol).getNonNullableType();
  const [own, declared] = [typeOf(member), typeOf(root)];
  // The member's type has type parameters where it is declared, so the two cannot be compared. But in
  // `{ [Key in keyof any[]]: boolean }` it shows that `at` is no method any more.
  if (isGeneric(root))
    return !isPlain || (declared.getCallSignatures().length > 0 && !own.getCallSignatures().length);

  const [isNarrower, isWider] = [
    checker.isTypeAssignableTo(own, declared),
    checker.isTypeAssignableTo(declared, own),
  ];
  // Even `Partial` narrows `clone(): this`, and a mapped type behind an alias may have been missed.
  return isPlain ? !isNarrower && !isWider : !isNarrower || !isWider;
}

/** The mapped types by which `type` has a member: itself, its bases and parts, and the `T` of `Partial<T>`. */
function mappedTypesIn(checker: ts.TypeChecker, type: ts.Type, member: ts.Symbol): ts.MappedTypeNode[] {
  const types = new Set([type]);
  for (const each of types) {
    const declared = isReference(each) ? each.target : each;
    const inner = [
      ...(each.isIntersection() ? each.types : []),
      ...(each.aliasTypeArguments?.slice(0, 1) ?? []),
      ...(declared.isClassOrInterface() ? checker.getBaseTypes(declared) : []),
    ];
    for (const next of inner)
      if (next.getProperty(member.name)?.declarations?.[0] === member.declarations?.[0]) types.add(next);
  }
  return [...types].flatMap((each) => each.getSymbol()?.declarations?.filter(ts.isMappedTypeNode) ?? []);
}

function mentionsIndexedAccess(node: ts.Node): boolean {
  return ts.isIndexedAccessTypeNode(node) || (node.forEachChild(mentionsIndexedAccess) ?? false);
}

function isGeneric({ valueDeclaration }: ts.Symbol): boolean {
  return (
    ts.findAncestor(valueDeclaration?.parent, (node) => "typeParameters" in node && !!node.typeParameters) !==
    undefined
  );
}
