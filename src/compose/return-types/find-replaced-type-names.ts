import { type Reflection, type ReflectionSymbolId, type SomeType, TypeScript as ts } from "typedoc";
import type { Compiler } from "../../analyzer/subject.js";
import { isReference } from "../../analyzer/type-queries.js";
import { sole } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";

/** As much of a type as prose can mention: its name, and those of its type arguments or members. */
export interface TypeOutline {
  readonly kind: "name" | "keyword" | "typeParameter" | "array" | "union" | "other";
  readonly name: string;
  readonly inner: readonly TypeOutline[];
  readonly target?: Reflection | ReflectionSymbolId;
}

export interface Difference {
  readonly from: TypeOutline;
  readonly to: TypeOutline;
}

const ABSENT = ["null", "undefined", "void"];
/** A sentence gains nothing by naming one of these. */
const VAGUE = [...ABSENT, "any", "unknown", "never"];

/**
 * What took the place of each name in the source's return type: from `Promise<Shape>` to `Promise<Circle>`,
 * `Shape` became `Circle`. A name is left out if the new type still mentions it, or if it has two
 * replacements, as from `[Shape, Shape]` to `[Circle, Square]`.
 */
export function differencesBetween(theirs: TypeOutline, ours: TypeOutline): Map<string, Difference> {
  const all = compare(theirs, ours).filter(
    ({ from, to }) =>
      !VAGUE.includes(to.name) && !ABSENT.includes(from.name) && !outlineMentions(ours, from.name),
  );
  const isClear = ({ from, to }: Difference): boolean =>
    all.every((other) => other.from.name !== from.name || other.to.name === to.name);
  return new Map(all.filter(isClear).map((difference) => [difference.from.name, difference]));
}

function compare(from: TypeOutline, to: TypeOutline): Difference[] {
  // From `Shape | string | null` to `Circle | string`: exactly one member has changed, `null` aside.
  if (from.kind === "union" || to.kind === "union") {
    const [old, current] = [sole(membersNotIn(from, to)), sole(membersNotIn(to, from))];
    return old && current ? compare(old, current) : [];
  }
  const [fromAwaited, toAwaited] = [awaitedOf(from), awaitedOf(to)];
  // From `Shape` to `Promise<Circle>`, `Shape` became `Circle`. But from `T` to `Promise<Circle>`, `T` is the
  // promise.
  if (!fromAwaited !== !toAwaited && from.kind !== "typeParameter")
    return compare(fromAwaited ?? from, toAwaited ?? to);
  const isPaired = from.inner.length === to.inner.length;
  const inner = isPaired ? from.inner.flatMap((each, index) => compare(each, to.inner[index] ?? each)) : [];
  return isNamed(from) && isNamed(to) && from.name !== to.name ? [{ from, to }, ...inner] : inner;
}

function membersNotIn(type: TypeOutline, other: TypeOutline): TypeOutline[] {
  const others = membersOf(other).map(textOf);
  return membersOf(type).filter(
    (member) => !ABSENT.includes(member.name) && !others.includes(textOf(member)),
  );
}

function membersOf(type: TypeOutline): readonly TypeOutline[] {
  return type.kind === "union" ? type.inner : [type];
}

function textOf({ name, inner }: TypeOutline): string {
  return `${name}<${inner.map(textOf).join()}>`;
}

/** `<string, Card>`, if each type argument has a name. */
export function printTypeArguments({ inner }: TypeOutline): string | undefined {
  const printed = inner.map((each) => {
    const nested = each.name ? printTypeArguments(each) : undefined;
    return nested === undefined ? undefined : each.name + nested;
  });
  if (printed.includes(undefined)) return undefined;
  return printed.length ? `<${printed.join(", ")}>` : "";
}

function awaitedOf({ name, inner }: TypeOutline): TypeOutline | undefined {
  return name === "Promise" ? inner[0] : undefined;
}

function isNamed({ kind, name }: TypeOutline): boolean {
  return name !== "" && (kind === "name" || kind === "keyword" || kind === "typeParameter");
}

export function outlineMentions(outline: TypeOutline, name: string): boolean {
  return outline.name === name || outline.inner.some((each) => outlineMentions(each, name));
}

const OTHER: TypeOutline = { kind: "other", name: "", inner: [] };
const ARRAY_NAMES = ["Array", "ReadonlyArray"];

/** For a type that `@returnType` or `addendaReturnTypes` puts in place of the real one. */
export function outlineOfReflectionType(type: SomeType | undefined): TypeOutline {
  const inner = (types: readonly SomeType[] = []): TypeOutline[] => types.map(outlineOfReflectionType);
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
      return type.operator === "readonly" ? outlineOfReflectionType(type.target) : OTHER;
    case "union":
      return { ...OTHER, kind: "union", inner: inner(type.types) };
    case "tuple":
      return { ...OTHER, inner: inner(type.elements) };
    case "namedTupleMember":
      return outlineOfReflectionType(type.element);
    default:
      return OTHER;
  }
}

export function outlineOfCompilerType(compiler: Compiler, type: ts.Type): TypeOutline {
  return outlinesOf(compiler)(type);
}

const outlinesOf = memoize((compiler: Compiler) =>
  memoize((type: ts.Type) => outlineToDepth(5, compiler, type)),
);

/** A type may refer to itself, so this goes only some levels deep. */
function outlineToDepth(depth: number, compiler: Compiler, type: ts.Type): TypeOutline {
  const { checker, context } = compiler;
  const inner = (types: readonly ts.Type[] = []): TypeOutline[] =>
    depth ? types.map((each) => outlineToDepth(depth - 1, compiler, each)) : [];
  if (type.aliasSymbol)
    return named(
      type.aliasSymbol.name,
      inner(type.aliasTypeArguments),
      context.createSymbolId(type.aliasSymbol),
    );
  // The type `this` is a type parameter too, but its symbol is its class, so it goes on to be named below.
  if (type.isTypeParameter() && type.symbol.flags & ts.SymbolFlags.TypeParameter)
    return { kind: "typeParameter", name: type.symbol.name, inner: [] };
  const symbol = type.getSymbol();
  const typeArguments = isReference(type)
    ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0)
    : [];
  // The compiler names anonymous types `__type`, `__object` and the like.
  if (symbol)
    return symbol.name.startsWith("__")
      ? OTHER
      : named(declaredNameOf(symbol), inner(typeArguments), context.createSymbolId(symbol));
  if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
    return { ...OTHER, kind: "union", inner: inner(type.types) };
  const text = typeArguments.length ? "" : checker.typeToString(type);
  return /^[a-z]+$/.test(text) ? keyword(text) : { ...OTHER, inner: inner(typeArguments) };
}

/** The symbol of `export default class Tile` is named "default". */
function declaredNameOf({ name, declarations }: ts.Symbol): string {
  return name === "default" ? (ts.getNameOfDeclaration(declarations?.[0])?.getText() ?? "") : name;
}

function named(
  name: string,
  inner: readonly TypeOutline[] = [],
  target?: TypeOutline["target"],
): TypeOutline {
  return ARRAY_NAMES.includes(name)
    ? { kind: "array", name: "Array", inner }
    : { kind: "name", name, inner, target };
}

function keyword(name: string): TypeOutline {
  return { kind: "keyword", name, inner: [] };
}
