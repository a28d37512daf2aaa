import type { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../analyzer/subject.js";
import { isIdentifier } from "../../utils/regexp.js";

export type Primitive = string | number | bigint | boolean | null | undefined;

/** What a name stands for, as far as can be known without running any code. */
export type Value =
  | { readonly kind: "primitive"; readonly value: Primitive; readonly spelling?: string }
  | { readonly kind: "array"; readonly items: readonly Value[]; readonly size: number }
  | ObjectValue
  | NamedValue
  | Opaque;

interface ObjectValue {
  readonly kind: "object";
  readonly properties: ReadonlyMap<string, Value>;
  readonly size: number;
  /** Its code, if a spread or a key is not constant, so that it may have more properties than these. */
  readonly openCode?: string;
}

/** An enum member, class, function or namespace. */
export interface NamedValue {
  readonly kind: "named";
  readonly name: string;
  readonly symbol: ts.Symbol;
  readonly compiler: Compiler;
  /** An enum member's own value. */
  readonly constant?: string | number;
}

/** Something that is not constant, known only by its code. */
export interface Opaque {
  readonly kind: "opaque";
  readonly code: string;
  /** The limit that a constant went past. */
  readonly limit?: string;
  /** A property that is declared and given no value. */
  readonly isUnset?: boolean;
  /** Not even known to be there, as a property of something that is not constant. */
  readonly isUnknown?: boolean;
  /** The name of a type, which is never cut short. */
  readonly isType?: boolean;
  /** The expression that the code comes from. */
  readonly expression?: { readonly compiler: Compiler; readonly node: ts.Node };
}

const MAX_LENGTH = 120;

export const UNDEFINED: Value = primitive(undefined);

export function primitive(value: Primitive): Value {
  return { kind: "primitive", value };
}

export function opaque(code: string): Opaque {
  return { kind: "opaque", code };
}

export function unknown(code: string): Opaque {
  return { kind: "opaque", code, isUnknown: true };
}

export function array(items: readonly Value[]): Value {
  return { kind: "array", items, size: totalSize(items) };
}

/** A map, so that `constructor` and `__proto__` are names like any other. */
export function object(properties: ReadonlyMap<string, Value>, openCode?: string): Value {
  return { kind: "object", properties, size: totalSize([...properties.values()]), openCode };
}

/** The number of characters and items, at every depth. */
export function sizeOf(value: Value): number {
  if (value.kind === "primitive" && typeof value.value === "string") return Math.max(1, value.value.length);
  return "size" in value ? Math.max(1, value.size) : 1;
}

export function isUndefined(value: Value): boolean {
  return value.kind === "primitive" && value.value === undefined;
}

export function stringOf(value: Value | undefined): string | undefined {
  return value?.kind === "primitive" && typeof value.value === "string" ? value.value : undefined;
}

/** The value in literal syntax, piece by piece, so that a caller can stop early. */
export function* literalSyntax(value: Value): Generator<string> {
  if (value.kind === "array") {
    yield "[";
    for (const [index, item] of value.items.entries()) {
      if (index) yield ", ";
      yield* literalSyntax(item);
    }
    yield "]";
  } else if (value.kind === "object" && value.openCode !== undefined) {
    yield* literalSyntax(opaque(value.openCode));
  } else if (value.kind === "object") {
    let before = "{ ";
    for (const [key, item] of value.properties) {
      yield `${before}${isIdentifier(key) || /^\d+$/.test(key) ? key : JSON.stringify(key)}: `;
      yield* literalSyntax(item);
      before = ", ";
    }
    yield value.properties.size ? " }" : "{}";
  } else if (value.kind === "primitive") {
    yield typeof value.value === "string" ? JSON.stringify(value.value) : String(value.value);
  } else {
    yield value.kind === "named" ? value.name : value.code.replace(/\s*\n\s*/g, " ");
  }
}

/** The value in literal syntax, cut short if it is long. */
export function shortLiteral(value: Value): string {
  let text = "";
  for (const piece of literalSyntax(value)) {
    text += piece;
    // The pattern keeps a surrogate pair whole.
    if (text.length > MAX_LENGTH) return `${text.slice(0, MAX_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…`;
  }
  return text;
}

function totalSize(values: readonly Value[]): number {
  return values.reduce((total, each) => total + sizeOf(each), 0);
}

/** Whether some text stands for a value. An enum member goes by its name, its full name or its value. */
export function isSpelled(value: Value | undefined, text: string | undefined): boolean {
  const isMatch = (constant: Primitive): boolean =>
    String(constant) === text || (text !== "" && constant === Number(text));
  if (value?.kind === "primitive") return isMatch(value.value);
  return (
    value?.kind === "named" && [value.name, value.symbol.name, value.constant ?? value.name].some(isMatch)
  );
}
