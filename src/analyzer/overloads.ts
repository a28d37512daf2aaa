import { TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import type { Subject } from "./subject.js";

export interface Overloads {
  /** The signatures that callers see. One, if the function is not overloaded. */
  readonly signatures: readonly Subject[];
  /** The body behind several signatures. Decorators sit here. */
  readonly implementation: Subject | undefined;
}

/** The overloads of the function, method or constructor that this subject is one declaration of. */
export const overloadsOf = memoize((subject: Subject): Overloads => {
  const { node, compiler } = subject;
  if (ts.isCallSignatureDeclaration(node)) {
    const siblings =
      ts.isInterfaceDeclaration(node.parent) || ts.isTypeLiteralNode(node.parent)
        ? node.parent.members
        : [node];
    return {
      signatures: [...siblings].filter(ts.isCallSignatureDeclaration).map((each) => compiler.subject(each)),
      implementation: undefined,
    };
  }
  if (!canBeOverloaded(node)) return { signatures: [subject], implementation: undefined };
  const declarations = compiler.subjects(subject.symbol).filter((each) => canBeOverloaded(each.node));
  const signatures = declarations.filter((each) => !hasBody(each));
  const implementation = declarations.find(hasBody);
  return signatures.length && declarations.includes(subject)
    ? { signatures, implementation }
    : { signatures: [subject], implementation: undefined };
});

/** Whether this is one of several signatures. */
export function isOverload(subject: Subject): boolean {
  const { signatures, implementation } = overloadsOf(subject);
  return signatures.length > 1 && subject !== implementation;
}

export function isImplementation(subject: Subject): boolean {
  return overloadsOf(subject).implementation === subject;
}

function canBeOverloaded(node: ts.Node): boolean {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isMethodSignature(node) ||
    ts.isJSDocSignature(node) ||
    ts.isConstructorDeclaration(node)
  );
}

function hasBody({ node }: Subject): boolean {
  return "body" in node && node.body !== undefined;
}
