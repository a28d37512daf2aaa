import { TypeScript as ts } from "typedoc";
import type { TemplateValue } from "../../options/types.js";
import { returningFunctionAt, type ReturningFunction } from "../../source/returning.js";
import type { Compiler } from "../../source/subject.js";
import { fold, valueOfSymbol } from "../../values/constants/fold.js";
import { isUndefined, literalSyntax, type Named, type Opaque, type Value } from "../../values/value.js";

/** What each value that a function was given stands for, so that it can be printed with its link. */
export const origins = new WeakMap<object, Value>();

/** A value as the plain data that a template function is given. */
export function toData(value: Value): TemplateValue | undefined {
  if (isUndefined(value)) return undefined;
  const data = convert(value);
  if (!origins.has(data)) origins.set(data, value);
  return data;
}

export function toRecord(
  values: Iterable<readonly [string, Value]>,
): Record<string, TemplateValue | undefined> {
  return Object.fromEntries([...values].map(([key, value]) => [key, toData(value)]));
}

function convert(value: Value): TemplateValue {
  switch (value.kind) {
    case "primitive":
      return { kind: "constant", value: value.value ?? null };
    case "array":
      return { kind: "array", items: value.items.map(toData) };
    case "object":
      return {
        kind: "object",
        properties: toRecord(value.properties),
        isComplete: value.openSource === undefined,
      };
    case "named":
      return fromNamed(value);
    case "opaque":
      return fromOpaque(value);
  }
}

function fromNamed({ name, symbol, compiler, constant }: Named): TemplateValue {
  if (constant !== undefined) return { kind: "constant", value: constant, name };
  if (isEnumMember(symbol)) return { kind: "unknown", source: name };
  if (!(symbol.flags & ts.SymbolFlags.Enum)) return { kind: "declaration", name };
  const members = [...(symbol.exports?.values() ?? [])].filter(isEnumMember).flatMap((member) => {
    const value = valueOfSymbol(compiler, member);
    const data = value && toData(value);
    return data ? [[member.name, data] as const] : [];
  });
  return { kind: "enum", name, members: Object.fromEntries(members) };
}

function isEnumMember({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.EnumMember) !== 0;
}

/** Frameworks take `() => User` for `User`, where that may not be defined yet. */
function fromOpaque(value: Opaque): TemplateValue {
  // On one line, so that neither line ends nor indents make a difference.
  const source = [...literalSyntax(value)].join("");
  const { written } = value;
  const body = written && returningFunctionAt(written.node);
  const result = body && (propertyPickedBy(written.compiler, body) ?? fold(written.compiler, body.returned));
  // What a function returns is not looked into again, as it may hold that same function.
  const returns =
    result && !("size" in result)
      ? toData(result.kind === "opaque" ? { ...result, written: undefined } : result)
      : undefined;
  if (returns?.kind === "declaration" || returns?.kind === "enum") return returns;
  return returns ? { kind: "unknown", source, returns } : { kind: "unknown", source };
}

/** The property that `(user) => user.photos` stands for. */
function propertyPickedBy(
  compiler: Compiler,
  { parameters: [first], returned }: ReturningFunction,
): Named | undefined {
  const isPicked =
    ts.isPropertyAccessExpression(returned) && returned.expression.getText() === first?.name.getText();
  const symbol = isPicked ? compiler.checker.getSymbolAtLocation(returned) : undefined;
  const [subject] = compiler.subjects(symbol);
  return symbol && subject && { kind: "named", name: subject.name, symbol, compiler };
}
