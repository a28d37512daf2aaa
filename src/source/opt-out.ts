import { TypeScript as ts } from "typedoc";
import { memoize } from "../util/memoize.js";
import { mentionTest } from "./mentions.js";
import { isClassOrInterface } from "./nodes.js";
import { overloadsOf } from "./overloads.js";
import type { Subject } from "./subject.js";

const mentionsTag = mentionTest(/@noAddenda/);

/** Whether `@noAddenda` is written on the subject or on a declaration around it. */
export function isOptedOut(subject: Subject): boolean {
  return mentionsTag(subject.file) && hasOrIsInsideTag(subject);
}

const hasOrIsInsideTag = memoize((subject: Subject): boolean => {
  if ([subject, overloadsOf(subject).implementation].some((each) => each?.comment?.hasModifier("@noAddenda")))
    return true;
  const around = declarationAround(subject);
  return around !== undefined && hasOrIsInsideTag(around);
});

/** The class, namespace, module or the like that a subject is declared in. */
export function declarationAround(subject: Subject): Subject | undefined {
  const { node, compiler } = subject;
  const around = ts.isSourceFile(node) ? undefined : ts.findAncestor(node.parent, holdsDeclarations);
  return around && compiler.subject(around) !== subject ? compiler.subject(around) : undefined;
}

function holdsDeclarations(node: ts.Node): boolean {
  return (
    isClassOrInterface(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isSourceFile(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isVariableDeclaration(node)
  );
}
