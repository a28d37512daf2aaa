import { TypeScript as ts, type Reflection, type ReflectionSymbolId, type SomeType } from "typedoc";
import type { Compiler } from "../source/subject.js";
import { isReference } from "../source/type-arguments.js";
import { memoize } from "../util/memoize.js";

/** As much of a type as prose can mention: its name, and those of its type arguments or members. */
export interface Outline {
  readonly kind: "name" | "keyword" | "typeParameter" | "array" | "union" | "other";
  readonly name: string;
  readonly inner: readonly Outline[];
  readonly target?: Reflection | ReflectionSymbolId;
}

const OTHER: Outline = { kind: "other", name: "", inner: [] };
const ARRAYS = ["Array", "ReadonlyArray"];

/** For a type that stands in for the real one. */
export function outlineShown(type: SomeType | undefined): Outline {
  const inner = (types: readonly SomeType[] = []): Outline[] => types.map(outlineShown);
  switch (type?.type) {
    case "intrinsic":
      return keyword(type.name);
    case "literal":
      return type.value === null ? keyword("null") : OTHER;
    case "reference":
      if (type.refersToTypeParameter) return { kind: "typeParameter", name: type.name, inner: [] };
      return named(type.name, inner(type.typeArguments), type.reflection ?? type.symbolId);
    case "array":
      return named("Array", inner([type.elementType]));
    case "typeOperator":
      return type.operator === "readonly" ? outlineShown(type.target) : OTHER;
    case "union":
      return { ...OTHER, kind: "union", inner: inner(type.types) };
    case "tuple":
      return { ...OTHER, inner: inner(type.elements) };
    case "namedTupleMember":
      return outlineShown(type.element);
    default:
      return OTHER;
  }
}

/** For a type of the compiler's. */
export function outlineChecked(compiler: Compiler, type: ts.Type): Outline {
  return outlinesOf(compiler)(type);
}

const outlinesOf = memoize((compiler: Compiler) => memoize((type: ts.Type) => outlineTo(5, compiler, type)));

/** A type may refer to itself, so this goes only some levels deep. */
function outlineTo(levels: number, compiler: Compiler, type: ts.Type): Outline {
  const { checker, context } = compiler;
  const inner = (types: readonly ts.Type[] = []): Outline[] =>
    levels ? types.map((each) => outlineTo(levels - 1, compiler, each)) : [];
  if (type.aliasSymbol)
    return named(
      type.aliasSymbol.name,
      inner(type.aliasTypeArguments),
      context.createSymbolId(type.aliasSymbol),
    );
  // The symbol of `this` is its class.
  if (type.isTypeParameter() && type.symbol.flags & ts.SymbolFlags.TypeParameter)
    return { kind: "typeParameter", name: type.symbol.name, inner: [] };
  const symbol = type.getSymbol();
  const typeArguments = isReference(type)
    ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
    : [];
  if (symbol)
    return symbol.name.startsWith("__")
      ? OTHER
      : named(symbol.name, inner(typeArguments), context.createSymbolId(symbol));
  if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
    return { ...OTHER, kind: "union", inner: inner(type.types) };
  const text = typeArguments.length ? "" : checker.typeToString(type);
  return /^[a-z]+$/.test(text) ? keyword(text) : { ...OTHER, inner: inner(typeArguments) };
}

function named(name: string, inner: readonly Outline[] = [], target?: Outline["target"]): Outline {
  return ARRAYS.includes(name)
    ? { kind: "array", name: "Array", inner }
    : { kind: "name", name, inner, target };
}

export function mentions(outline: Outline, name: string): boolean {
  return outline.name === name || outline.inner.some((each) => mentions(each, name));
}

function keyword(name: string): Outline {
  return { kind: "keyword", name, inner: [] };
}
