// A class as a framework sees it at run time: its prototype chain, and no interface.
import { TypeScript as ts } from "typedoc";
import { groupBy } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import { type Call, readCall } from "./decorator-and-wrapper-calls.js";
import { isClassLike, parentsOf } from "./heritage.js";
import type { Subject } from "./subject.js";
import { decoratorsOf, hasModifier, nameNodeOf, unwrap } from "./syntax.js";

/** A class, and then its base classes. */
export function classAndBases(owner: Subject | undefined): Subject[] {
  const classes = new Set(owner ? [owner] : []);
  for (const each of classes)
    for (const { via, declarations } of parentsOf(each))
      if (!via.isImplements) declarations.filter(isClassLike).forEach((base) => classes.add(base));
  return [...classes].filter((each) => each === owner || !ts.isInterfaceDeclaration(each.node));
}

/** Those that a class declares itself, parameter properties too. Of overloads or accessors, the one with the decorators. */
export const instanceMembersOf = memoize(({ node, compiler }: Subject): Subject[] => {
  const members = (ts.isClassLike(node) ? [...node.members] : [])
    .flatMap((each): ts.Node[] => (ts.isConstructorDeclaration(each) ? [...each.parameters] : [each]))
    .map((each) => compiler.subject(each))
    .filter(
      (each) =>
        each.container && nameNodeOf(each.node) && !hasModifier(each.node, ts.SyntaxKind.StaticKeyword),
    );
  return [...groupBy(members, ({ ownName }) => ownName).values()].flatMap(
    (sameName) => decoratedAmong(sameName) ?? [],
  );
});

/** The members of base classes that a member overrides, the nearest first. Also through `PartialType(Base)` and its like. */
export function overriddenBy(member: Subject): Subject[] {
  const chain = new Set([member]);
  for (const each of chain) {
    const parents = each.container
      ? parentsOf(each).filter(({ via, isRemapped }) => !via.isImplements && !isRemapped)
      : [];
    const inClasses = parents
      .flatMap(({ declarations }) => declarations)
      .filter(({ container }) => container && !ts.isInterfaceDeclaration(container.node));
    for (const sameClass of groupBy(inClasses, ({ container }) => container).values())
      chain.add(decoratedAmong(sameClass) ?? member);
  }
  return [...chain].slice(1);
}

/** The calls in `extends PartialType(OmitType(User, ["id"]))`, the outermost first. */
export function mixinCallsOf({ node, compiler }: Subject): Call[] {
  const clause = ts.isClassLike(node)
    ? node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    : undefined;
  const callsIn = (expression: ts.Expression): Call[] => {
    const call = unwrap(expression);
    return ts.isCallExpression(call)
      ? [readCall(compiler, call) ?? [], ...call.arguments.map(callsIn)].flat()
      : [];
  };
  return clause?.types.flatMap(({ expression }) => callsIn(expression)) ?? [];
}

function decoratedAmong(declarations: readonly Subject[]): Subject | undefined {
  return declarations.find(({ node }) => decoratorsOf(node).length) ?? declarations[0];
}
