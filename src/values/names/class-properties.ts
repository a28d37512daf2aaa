import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../source/heritage.js";
import { containerOf, hasModifier, initializerOf, nameNodeOf } from "../../source/nodes.js";
import type { Subject } from "../../source/subject.js";
import { firstOf, sole } from "../../util/lists.js";
import { memoize } from "../../util/memoize.js";
import { definitionOf } from "../constants/declarations.js";
import { fold } from "../constants/fold.js";
import { opaque, type Value } from "../value.js";

/** The value that a class gives a property, static or not. Nothing, if it has no property of that name. */
export function classPropertyValue(owner: Subject, name: string): Value | undefined {
  const declarations = sidesOf(owner)
    .map((type) => type.getProperty(name))
    .flatMap((symbol) => (isOwnProperty(owner, symbol) ? owner.compiler.subjects(symbol) : []));
  if (!declarations.length) return undefined;
  // A property that is only declared again keeps the value that a base gives it.
  const all = new Set(declarations);
  for (const each of all)
    for (const parent of parentsOf(each)) parent.declarations.forEach((one) => all.add(one));
  return firstOf(all, (each) => valueGiven(each, name)) ?? { ...opaque(name), isUnset: true };
}

export function classPropertyNames(owner: Subject): string[] {
  return sidesOf(owner)
    .flatMap((type) => type.getProperties())
    .filter((symbol) => isOwnProperty(owner, symbol))
    .map(({ name }) => name);
}

/** The static side, and the instance. */
const sidesOf = memoize(({ compiler: { checker }, node, symbol }: Subject): ts.Type[] => {
  if (!symbol) return [checker.getTypeAtLocation(node)];
  const statics = checker.getTypeOfSymbol(symbol);
  const instance =
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : statics.getConstructSignatures()[0]?.getReturnType();
  return instance ? [statics, instance] : [statics];
});

function isOwnProperty({ compiler }: Subject, symbol: ts.Symbol | undefined): boolean {
  return !!symbol && (symbol.flags & ts.SymbolFlags.PropertyOrAccessor) !== 0 && !compiler.isBuiltIn(symbol);
}

function valueGiven({ compiler, node, container }: Subject, name: string): Value | undefined {
  const definition = ts.isParameter(node) ? node.initializer : definitionOf(node);
  if (definition) return fold(compiler, definition);
  const isComputed = ts.isGetAccessor(node) && !hasModifier(node, ts.SyntaxKind.AbstractKeyword);
  if (isComputed || (ts.isParameter(node) && !node.questionToken)) return opaque(name);

  const assignments = container
    ? assignmentsIn(container).filter((each) => nameNodeOf(each)?.getText() === name)
    : [];
  const only = sole(assignments);
  const value = only && isAlwaysRun(only) ? initializerOf(only) : undefined;
  return value ? fold(compiler, value) : assignments.length ? opaque(name) : undefined;
}

/** Each `this.name = value` in a class. */
const assignmentsIn = memoize(({ node: owner }: Subject): ts.Node[] => {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node) && containerOf(node) === owner) found.push(node);
    node.forEachChild(visit);
  };
  visit(owner);
  return found;
});

function isAlwaysRun({ parent: statement }: ts.Node): boolean {
  const holder = statement.parent.parent;
  return ts.isConstructorDeclaration(holder) || ts.isClassStaticBlockDeclaration(holder);
}
