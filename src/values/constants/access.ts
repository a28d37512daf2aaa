import { TypeScript as ts } from "typedoc";
import { memberOf } from "../../source/scope.js";
import type { Compiler } from "../../source/subject.js";
import { opaque, primitive, unknown, type Primitive, type Value } from "../value.js";
import { definitionOf, isConstant, namedValue } from "./declarations.js";

/** Folds the definition that an access leads to: afresh, or as one more step of a fold that is under way. */
type Fold = (compiler: Compiler, node: ts.Node) => Value;

const GLOBALS = new Map<string, Primitive>([
  ["undefined", undefined],
  ["Infinity", Infinity],
  ["NaN", NaN],
]);

export function accessName(compiler: Compiler, node: ts.Identifier, fold: Fold): Value | undefined {
  const { context } = compiler;
  const symbol = symbolNamedBy(compiler, node);
  if (GLOBALS.has(node.text) && (!symbol || compiler.isBuiltIn(symbol)))
    return primitive(GLOBALS.get(node.text));
  const value = symbol && accessSymbol(compiler, context.resolveAliasedSymbol(symbol), fold);
  // A module or a default export has no name but the one that it is imported under.
  return value?.kind === "named" && /^("|default$)/.test(value.name) ? { ...value, name: node.text } : value;
}

/** In `{ name }`, this is the variable and not the property. */
export function symbolNamedBy({ checker }: Compiler, node: ts.Node): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

export function accessProperty(owner: Value, key: string, fold: Fold): Value | undefined {
  switch (owner.kind) {
    case "object":
      return (
        owner.properties.get(key) ??
        (owner.openSource === undefined ? undefined : unknown(`${owner.openSource}.${key}`))
      );
    case "array":
      return key === "length"
        ? primitive(owner.items.length)
        : /^\d+$/.test(key)
          ? owner.items[Number(key)]
          : undefined;
    case "primitive":
      return key === "length" && typeof owner.value === "string" ? primitive(owner.value.length) : undefined;
    case "opaque":
      return { ...owner, source: `${owner.source}.${key}`, isUnknown: !owner.isUnset, written: undefined };
    case "named": {
      const member = memberOf(owner.compiler, owner.symbol, key);
      if (member) return accessSymbol(owner.compiler, member, fold) ?? opaque(`${owner.name}.${key}`);
      return key === "name" && owner.constant === undefined ? primitive(owner.name) : undefined;
    }
  }
}

export function accessSymbol(compiler: Compiler, symbol: ts.Symbol, fold: Fold): Value | undefined {
  const { valueDeclaration } = symbol;
  const definition =
    valueDeclaration && isConstant(valueDeclaration) ? definitionOf(valueDeclaration) : undefined;
  return namedValue(compiler, symbol) ?? (definition && fold(compiler, definition));
}
