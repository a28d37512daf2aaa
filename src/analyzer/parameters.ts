import { TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import type { Subject } from "./subject.js";
import { isClassOrInterface } from "./syntax.js";
import { unionMembersOf } from "./type-queries.js";

export interface Parameter {
  /** A destructured parameter has none. */
  readonly name: string | undefined;
  readonly isRest: boolean;
  readonly declaration: ts.ParameterDeclaration | undefined;
}

/** One element of the tuple that a rest parameter stands for. */
interface TupleElement extends Parameter {
  readonly type: ts.Type;
  readonly isOptional: boolean;
}

export const parametersOf = memoize(({ signature }: Subject) => parametersIn(signature));

export function parametersIn(signature: ts.Signature | undefined): readonly Parameter[] {
  return (signature?.parameters ?? []).map(({ name, valueDeclaration }) => {
    // In JSDoc's `function(string): void` a parameter has no name, whatever the compiler's types say.
    const isNamed = valueDeclaration && ts.getNameOfDeclaration(valueDeclaration);
    const declaration = isNamed && ts.isParameter(valueDeclaration) ? valueDeclaration : undefined;
    const isDestructured = declaration && !ts.isIdentifier(declaration.name);
    return { name: isDestructured ? undefined : name, isRest: isRest(valueDeclaration), declaration };
  });
}

/**
 * The types that a parameter has in some overloads, by its name, its position or a name that it is destructured into.
 * None if that cannot be told of each, as of a position in a rest parameter.
 */
export function typesOfParameter(
  checker: ts.TypeChecker,
  lists: readonly (readonly Parameter[])[],
  name: string,
): ts.Type[] {
  const position = /^\d+$/.test(name) ? Number(name) : undefined;
  const namedIn = (node: ts.BindingName): ts.Node[] => {
    if (ts.isIdentifier(node)) return node.text === name ? [node] : [];
    return [...node.elements].flatMap((each) => (ts.isBindingElement(each) ? namedIn(each.name) : []));
  };
  const declarations = lists.flatMap((list) => list.flatMap(({ declaration }) => declaration ?? []));
  if (position === undefined)
    return declarations.flatMap((each) => namedIn(each.name)).map((node) => checker.getTypeAtLocation(node));
  if (lists.some((list) => list.slice(0, position + 1).some(({ isRest }) => isRest))) return [];
  return lists
    .flatMap((list) => list[position]?.declaration ?? [])
    .map((node) => checker.getTypeAtLocation(node));
}

export function typeParameterNamesOf({ node, signature }: Subject): string[] {
  if (isClassOrInterface(node) || ts.isTypeAliasDeclaration(node))
    return ts.getEffectiveTypeParameterDeclarations(node).map(({ name }) => name.text);
  // A constructor's are those of its class.
  return ts.isConstructorDeclaration(node)
    ? []
    : (signature?.typeParameters?.map(({ symbol }) => symbol.name) ?? []);
}

/** The elements of a rest parameter such as `...args: Parameters<typeof f>`. */
export function restTupleOf(
  checker: ts.TypeChecker,
  signature: ts.Signature | undefined,
): TupleElement[] | undefined {
  const last = signature?.parameters.at(-1);
  if (!last || !isRest(last.valueDeclaration)) return undefined;
  const tuple = checker.getTypeOfSymbol(last);
  if (!isTuple(checker, tuple)) return undefined;
  const { elementFlags, labeledElementDeclarations } = tuple.target;
  return checker
    .getTypeArguments(tuple)
    .slice(0, elementFlags.length)
    .map((type, index) => {
      const label = labeledElementDeclarations?.[index];
      const flags = elementFlags[index] ?? 0;
      return {
        name: label && ts.isIdentifier(label.name) ? label.name.text : undefined,
        isRest: (flags & ts.ElementFlags.Variable) !== 0,
        isOptional: (flags & ts.ElementFlags.Optional) !== 0,
        declaration: undefined,
        type,
      };
    });
}

/** Whether the function returns only `void`, `never`, `null` or `undefined`. */
export function returnsNothing({ signature, node }: Subject): boolean {
  const nothing = ts.TypeFlags.Void | ts.TypeFlags.Never | ts.TypeFlags.Null | ts.TypeFlags.Undefined;
  const type = signature?.getReturnType();
  return (
    ts.isSetAccessor(node) ||
    (type !== undefined && unionMembersOf(type).every(({ flags }) => flags & nothing))
  );
}

/** A value of type `any` may be a function too. */
export function canBeCalled({ node, symbol, compiler: { checker } }: Subject): boolean {
  if (!symbol || ts.isFunctionLike(node)) return true;
  const type =
    symbol.flags & ts.SymbolFlags.Value
      ? checker.getTypeOfSymbol(symbol)
      : checker.getDeclaredTypeOfSymbol(symbol);
  return unionMembersOf(type).some(
    (each) => each.flags & ts.TypeFlags.Any || each.getCallSignatures().length,
  );
}

/** The checker makes up a rest parameter, with no declaration, for a JavaScript function that uses `arguments`. */
function isRest(declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return true;
  return (
    (ts.isParameter(declaration) || ts.isJSDocParameterTag(declaration)) && ts.isRestParameter(declaration)
  );
}

function isTuple(checker: ts.TypeChecker, type: ts.Type): type is ts.TupleTypeReference {
  return checker.isTupleType(type);
}
