import { TypeScript as ts } from "typedoc";
import { parentsOf } from "../../analyzer/heritage.js";
import type { Subject } from "../../analyzer/subject.js";
import { containerOf, hasModifier, initializerOf, nameNodeOf } from "../../analyzer/syntax.js";
import { firstOf } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import { evaluate } from "../evaluator/evaluate.js";
import { definitionOf } from "../evaluator/names-and-properties.js";
import { opaque, type Value } from "../evaluator/value.js";

/** The value that a class gives a property, static or not. Nothing, if it has no property of that name. */
export function classPropertyValue(owner: Subject, name: string): Value | undefined {
  return classProperty(owner, name)?.value;
}

/** A value, with the declaration or assignment that gives it. */
interface GivenValue {
  readonly value: Value;
  readonly node: ts.Node;
}

export function classProperty(owner: Subject, name: string): GivenValue | undefined {
  const declarations = sidesOf(owner)
    .map((type) => type.getProperty(name))
    .flatMap((symbol) => (isOwnProperty(owner, symbol) ? owner.compiler.subjects(symbol) : []));
  const [nearest] = declarations;
  if (!nearest) return undefined;
  const classes = classesUpTo(owner, declarations);
  const assignments = classes.map((each) =>
    assignmentsIn(each).filter((node) => nameNodeOf(node)?.getText() === name),
  );
  const subclassMayPass = classes
    .slice(0, -1)
    .some(({ node }) => ts.isClassLike(node) && node.members.some(ts.isConstructorDeclaration));
  const declared = (each: Subject): GivenValue | undefined => {
    const value = valueDeclared(each, name, subclassMayPass);
    return value && { value, node: each.node };
  };
  const given =
    firstOf(assignments, (inClass) => valueOnCreation(owner, inClass, name)) ??
    firstOf(withAncestors(declarations), declared);
  return given ?? { value: { ...opaque(name), isUnset: !assignments.flat().length }, node: nearest.node };
}

export function classPropertyNames(owner: Subject): string[] {
  return sidesOf(owner)
    .flatMap((type) => type.getProperties())
    .filter((symbol) => isOwnProperty(owner, symbol))
    .map(({ name }) => name);
}

/** The static side, and the instance. */
function sidesOf({ compiler: { checker }, node, symbol }: Subject): ts.Type[] {
  if (!symbol) return [checker.getTypeAtLocation(node)];
  const statics = checker.getTypeOfSymbol(symbol);
  const instance =
    symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : statics.getConstructSignatures()[0]?.getReturnType();
  return instance ? [statics, instance] : [statics];
}

function isOwnProperty({ compiler }: Subject, symbol: ts.Symbol | undefined): boolean {
  return !!symbol && (symbol.flags & ts.SymbolFlags.PropertyOrAccessor) !== 0 && !compiler.isBuiltIn(symbol);
}

/** A class and its bases, as far as the one that declares the property. */
function classesUpTo(owner: Subject, declarations: readonly Subject[]): Subject[] {
  const classes = new Set([owner]);
  for (const each of classes) {
    if (declarations.some(({ container }) => container === each)) break;
    for (const { via, declarations: bases } of parentsOf(each))
      if (!via.isImplements) bases.forEach((base) => classes.add(base));
  }
  return [...classes];
}

/** A property that is only declared again keeps the value that a base gives it. */
function withAncestors(declarations: readonly Subject[]): Set<Subject> {
  const all = new Set(declarations);
  for (const each of all)
    for (const parent of parentsOf(each)) parent.declarations.forEach((one) => all.add(one));
  return all;
}

/** What a constructor or a static block assigns. That comes after any initializer. */
function valueOnCreation(
  { compiler }: Subject,
  assignments: readonly ts.Node[],
  name: string,
): GivenValue | undefined {
  const last = assignments.findLast((node) =>
    isConstructorOrStaticBlock(ts.findAncestor(node, ts.isClassElement)),
  );
  // `if (fast) this.limit = 5` may not run: only a statement directly in the body counts.
  const isAlwaysRun = last && isConstructorOrStaticBlock(last.parent.parent.parent);
  const value = isAlwaysRun ? initializerOf(last) : undefined;
  return last && { value: value ? evaluate(compiler, value) : opaque(name), node: last };
}

function isConstructorOrStaticBlock(node: ts.Node | undefined): boolean {
  return node !== undefined && (ts.isConstructorDeclaration(node) || ts.isClassStaticBlockDeclaration(node));
}

function valueDeclared(
  { compiler, node }: Subject,
  name: string,
  subclassMayPass: boolean,
): Value | undefined {
  if (ts.isParameter(node)) {
    // `constructor(readonly limit = 5)`: a subclass's constructor may call `super(10)`.
    if (subclassMayPass) return opaque(name);
    if (node.initializer) return evaluate(compiler, node.initializer);
    return node.questionToken ? undefined : opaque(name);
  }
  const definition = definitionOf(node);
  if (definition) return evaluate(compiler, definition);
  const isComputed = ts.isGetAccessor(node) && !hasModifier(node, ts.SyntaxKind.AbstractKeyword);
  return isComputed ? opaque(name) : undefined;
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
