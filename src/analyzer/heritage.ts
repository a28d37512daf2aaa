import { TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import { isRemapped } from "./mapped-types.js";
import type { Compiler, Subject } from "./subject.js";
import {
  containerOf,
  documentedNode,
  hasModifier,
  isClassOrInterface,
  isJavaScript,
  withJsDocOverloads,
} from "./syntax.js";

/** What a class, interface or member overrides or implements. */
export interface Parent {
  /** Several for overloads, or for a getter and a setter. */
  readonly declarations: readonly Subject[];
  /** The parent's signatures as the child sees them, with the type arguments of its `extends` filled in. */
  readonly signatures: () => readonly ts.Signature[];
  /** The child's own `extends` or `implements` that leads there. */
  readonly via: Heritage;
  /** Whether a mapped type on the way has changed the member, as in `implements Validators<User>`. */
  readonly isRemapped?: boolean;
}

export interface Heritage {
  readonly node: ts.ExpressionWithTypeArguments;
  readonly isImplements: boolean;
}

/** The nearest parent along each line of descent: base classes and their interfaces first, then own interfaces. */
export const parentsOf = memoize((subject: Subject): readonly Parent[] => {
  if (isClassOrInterface(classNodeOf(subject)))
    return heritageOf(subject).flatMap((via) => baseTypes(subject, via));
  const { container, node } = subject;
  if (!container || !heritageOf(container).length) return [];
  return ts.isConstructorDeclaration(node)
    ? baseConstructors(container)
    : overriddenMembers(subject, container);
});

export function isClassLike(subject: Subject): boolean {
  return isClassOrInterface(classNodeOf(subject));
}

/** Unlike `type.getProperty`, this also finds a member such as `[Symbol.iterator]`. */
export function propertyOfType(type: ts.Type, { name, escapedName }: ts.Symbol): ts.Symbol | undefined {
  return name.startsWith("__@")
    ? type.getProperties().find((each) => each.escapedName === escapedName)
    : type.getProperty(name);
}

function baseTypes({ compiler }: Subject, via: Heritage): Parent[] {
  const type = typeOf(compiler, via, false);
  const symbols =
    type.aliasSymbol && !compiler.isBuiltIn(type.aliasSymbol)
      ? [type.aliasSymbol]
      : partsOf(type).map((part) => part.getSymbol());
  return symbols.map((symbol) => ({
    declarations: compiler
      .subjects(symbol)
      .filter((each) => isClassLike(each) || ts.isTypeAliasDeclaration(each.node)),
    signatures: () => [],
    via,
  }));
}

function baseConstructors(container: Subject): Parent[] {
  const { compiler } = container;
  const [via] = heritageOf(container);
  if (!via || via.isImplements) return [];
  const signatures = typeOf(compiler, via, true).getConstructSignatures();
  const declarations = signatures.flatMap(({ declaration }) =>
    declaration ? [compiler.subject(declaration)] : [],
  );
  return declarations.length ? [{ declarations, signatures: () => signatures, via }] : [];
}

/** Walks up from each `extends` and `implements`, and stops at the first type that declares the member itself. */
function overriddenMembers(subject: Subject, container: Subject): Parent[] {
  const { compiler, symbol, node } = subject;
  if (!symbol || symbol.name.startsWith("#")) return [];
  const isStatic = hasModifier(node, ts.SyntaxKind.StaticKeyword);
  const applies = ({ isImplements }: Heritage): boolean => !(isStatic && isImplements);
  const parents: Parent[] = [];
  const seen = new Set<ts.Type>();

  for (const via of heritageOf(container).filter(applies)) {
    const baseType = typeOf(compiler, via, isStatic);
    const signatures = (): readonly ts.Signature[] => {
      const member = propertyOfType(baseType, symbol);
      return member ? compiler.checker.getTypeOfSymbol(member).getNonNullableType().getCallSignatures() : [];
    };
    // A list rather than recursion, as a hierarchy may be deeper than the stack.
    const pending = [...partsOf(baseType)];
    for (let type = pending.shift(); type; type = pending.shift()) {
      if (seen.has(type)) continue;
      seen.add(type);
      const owner = compiler.subjects(type.getSymbol()).find(isClassLike);
      const property = propertyOfType(type, symbol);
      const all = property?.declarations ?? [];
      const own = owner ? all.filter((member) => isDeclaredIn(member, type)) : all;
      const declarations = withJsDocOverloads(own)
        .map((member) => compiler.subject(member))
        .filter((each) => each !== subject);
      if (property && declarations.length) {
        parents.push({
          declarations,
          signatures,
          via,
          isRemapped: isRemapped(compiler.checker, type, property),
        });
        continue;
      }
      // An interface that lacks the member has no ancestor with it. A class may still implement one that has.
      if (!owner || (!all.length && ts.isInterfaceDeclaration(owner.node))) continue;
      const bases = heritageOf(owner).filter(applies);
      pending.unshift(...bases.flatMap((each) => partsOf(typeOf(compiler, each, isStatic))));
    }
  }
  return parents;
}

function isDeclaredIn(member: ts.Declaration, type: ts.Type): boolean {
  const container = containerOf(documentedNode(member));
  return !container || (type.symbol.declarations?.includes(container) ?? false);
}

/** `const A = class {}` counts as a class. */
function classNodeOf({ node }: Subject): ts.Node {
  return ts.isVariableDeclaration(node) && node.initializer && ts.isClassExpression(node.initializer)
    ? node.initializer
    : node;
}

/** Each `extends`, then each `implements`, of all the declarations that merge into a class or interface. */
function heritageOf(subject: Subject): readonly Heritage[] {
  const merged = isClassOrInterface(subject.node) ? (subject.symbol?.declarations ?? []) : [];
  const declarations = [...new Set([classNodeOf(subject), ...merged])].filter(isClassOrInterface);
  const clauses = declarations.flatMap((declaration) => declaration.heritageClauses ?? []);
  const typesAfter = (token: ts.SyntaxKind): ts.ExpressionWithTypeArguments[] =>
    clauses.filter((clause) => clause.token === token).flatMap((clause) => clause.types);
  const inJsDoc = isJavaScript(subject.file)
    ? ts.getJSDocImplementsTags(subject.node).map((tag) => tag.class)
    : [];
  return [
    ...typesAfter(ts.SyntaxKind.ExtendsKeyword).map((node) => ({ node, isImplements: false })),
    ...[...typesAfter(ts.SyntaxKind.ImplementsKeyword), ...inJsDoc].map((node) => ({
      node,
      isImplements: true,
    })),
  ];
}

function typeOf({ checker }: Compiler, { node }: Heritage, isStatic: boolean): ts.Type {
  return checker.getTypeAtLocation(isStatic ? node.expression : node);
}

/** A mixin's type is an intersection, with the outermost mixin first. */
function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}
