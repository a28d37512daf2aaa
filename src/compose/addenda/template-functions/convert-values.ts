import { TypeScript as ts } from "typedoc";
import {
  type ReturningFunction,
  returningFunctionAt,
} from "../../../analyzer/decorator-and-wrapper-calls.js";
import type { Compiler } from "../../../analyzer/subject.js";
import type { TemplateValue } from "../../../options/template-function-types.js";
import { evaluate, valueOfSymbol } from "../../evaluator/evaluate.js";
import {
  isUndefined,
  literalSyntax,
  type NamedValue,
  type Opaque,
  type Value,
} from "../../evaluator/value.js";

/** What each value that a function was given stands for, so that it can be printed with its link. */
export const valuesByData = new WeakMap<object, Value>();

/** A value as the plain data that a template function is given. */
export function toData(value: Value): TemplateValue | undefined {
  if (isUndefined(value)) return undefined;
  const data = convert(value);
  if (!valuesByData.has(data)) valuesByData.set(data, value);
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
        isComplete: value.openCode === undefined,
      };
    case "named":
      return fromNamed(value);
    case "opaque":
      return fromOpaque(value);
  }
}

function fromNamed({ name, symbol, compiler, constant }: NamedValue): TemplateValue {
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
  const code = [...literalSyntax(value)].join("");
  const { expression } = value;
  const body = expression && returningFunctionAt(expression.node);
  const result =
    body && (propertyPickedBy(expression.compiler, body) ?? evaluate(expression.compiler, body.returned));
  // `const loop = [() => loop]`: the result is not looked into again, as it may hold the same function.
  const returns =
    result && result.kind !== "array" && result.kind !== "object"
      ? toData(result.kind === "opaque" ? { ...result, expression: undefined } : result)
      : undefined;
  if (returns?.kind === "declaration" || returns?.kind === "enum") return returns;
  return returns ? { kind: "unknown", source: code, returns } : { kind: "unknown", source: code };
}

/** The property that `(user) => user.photos` stands for. */
function propertyPickedBy(
  compiler: Compiler,
  { parameters: [first], returned }: ReturningFunction,
): NamedValue | undefined {
  const isPicked =
    ts.isPropertyAccessExpression(returned) && returned.expression.getText() === first?.name.getText();
  const symbol = isPicked ? compiler.checker.getSymbolAtLocation(returned) : undefined;
  const [subject] = compiler.subjects(symbol);
  return symbol && subject && { kind: "named", name: subject.name, symbol, compiler };
}
