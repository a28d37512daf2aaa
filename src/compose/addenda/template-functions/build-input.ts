import { TypeScript as ts } from "typedoc";
import {
  type Call,
  decoratorCallsOn,
  type ReturningFunction,
  returningFunctionAt,
} from "../../../analyzer/decorator-and-wrapper-calls.js";
import { isClassLike, parentsOf } from "../../../analyzer/heritage.js";
import { memberOf } from "../../../analyzer/name-resolution.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { containerOf, nameNodeOf } from "../../../analyzer/syntax.js";
import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateUse,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { evaluate, valueOfSymbol } from "../../evaluator/evaluate.js";
import {
  isUndefined,
  literalSyntax,
  type NamedValue,
  type Opaque,
  type Value,
} from "../../evaluator/value.js";
import { argumentsOf, bindingsOf } from "../../values/from-arguments.js";
import { withComponents } from "../composed-decorators.js";

/** The declaration that a decorator or wrapper is applied to. */
export interface AppliedTo {
  /** Where its decorators are written. */
  readonly node: ts.Node;
  /** For `constructor(@Inject() readonly db: Db)`, whether the parameter is meant or the property. */
  readonly isParameter: boolean;
  /** The class that it is documented in, which may have inherited it. */
  readonly owner: Subject | undefined;
}

/** A template function's argument. It is built anew each time, as the function may change it. */
export function toUse(
  call: Call,
  peers: readonly Call[],
  { node, isParameter, owner }: AppliedTo,
): TemplateUse {
  const { compiler } = call;
  const method = isParameter ? node.parent : undefined;
  const container = containerOf(method ?? node);
  const declaration = toDeclaration(compiler, node, isParameter);
  const isInherited = container !== undefined && owner !== undefined && compiler.subject(container) !== owner;
  return {
    ...toCall(call),
    declaration:
      isInherited && !isParameter
        ? { ...declaration, isOptional: isOptionalIn(owner, declaration.name) }
        : declaration,
    method: method && toDeclaration(compiler, method),
    classes: classAndBases(owner).map((each) => ({
      ...toDeclaration(each.compiler, each.node),
      kind: "class",
    })),
    isInherited,
    peers: peers.map(toCall),
  };
}

function toCall(call: Call): TemplateCall {
  return {
    name: call.callee.name,
    keys: [...call.callee.keys],
    args: argumentsOf(call).map(toData),
    named: toRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
  };
}

function toDeclaration(compiler: Compiler, node: ts.Node, isParameter = false): TemplateDeclaration {
  const parameters = ts.isFunctionLike(node) ? node.parameters : [];
  return {
    name: nameOf(node),
    kind: isParameter ? "parameter" : kindOf(node),
    isOptional: isOptional(node, isParameter),
    decorators: withComponents(decoratorCallsOn(compiler, node)).map(toCall),
    parameters: parameters.map((each) => toDeclaration(compiler, each, true)),
  };
}

function isOptional(node: ts.Node, isParameter: boolean): boolean {
  const hasDefault = isParameter && ts.isParameter(node) && node.initializer !== undefined;
  return hasDefault || ("questionToken" in node && node.questionToken !== undefined);
}

function isOptionalIn({ compiler, symbol }: Subject, name: string): boolean {
  const member = symbol && memberOf(compiler, symbol, name, true);
  return member !== undefined && (member.flags & ts.SymbolFlags.Optional) !== 0;
}

function nameOf(node: ts.Node): string {
  const name = nameNodeOf(node);
  if (!name) return ts.isConstructorDeclaration(node) ? "constructor" : "default";
  return ts.isStringLiteralLike(name) ? name.text : name.getText();
}

function kindOf(node: ts.Node): TemplateDeclaration["kind"] {
  if (ts.isClassLike(node)) return "class";
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (ts.isMethodDeclaration(node)) return "method";
  if (ts.isAccessor(node)) return "accessor";
  return ts.isVariableDeclaration(node) || ts.isExportAssignment(node) ? "variable" : "property";
}

function classAndBases(owner: Subject | undefined): Subject[] {
  const classes = new Set(owner ? [owner] : []);
  for (const each of classes)
    for (const { via, declarations } of parentsOf(each))
      if (!via.isImplements) declarations.filter(isClassLike).forEach((base) => classes.add(base));
  return [...classes].filter((each) => each === owner || !ts.isInterfaceDeclaration(each.node));
}

/** What each value that a function was given stands for, so that it can be printed with its link. */
export const valuesByData = new WeakMap<object, Value>();

/** A value as the plain data that a template function is given. */
function toData(value: Value): TemplateValue | undefined {
  if (isUndefined(value)) return undefined;
  const data = convert(value);
  if (!valuesByData.has(data)) valuesByData.set(data, value);
  return data;
}

function toRecord(values: Iterable<readonly [string, Value]>): Record<string, TemplateValue | undefined> {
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
