import { basename } from "node:path";
import { TypeScript as ts } from "typedoc";
import type { Subject } from "./subject.js";
import { containerOf, documentedNode, nameNodeOf } from "./syntax.js";

/** The names that lead to a subject from the top of its file: `Shapes`, `Circle` and `area`. */
export function namePathOf({ node, compiler }: Subject): string[] {
  const names: string[] = [];
  for (let each = node; !ts.isSourceFile(each); each = containerOf(each) ?? each.parent)
    if (isNamedDeclaration(each)) names.unshift(compiler.subject(each).ownName);

  return names;
}

/** In `const run = function go() {}`, only the variable counts. */
function isNamedDeclaration(node: ts.Node): boolean {
  if (ts.isConstructorDeclaration(node)) return true;
  return (
    nameNodeOf(node) !== undefined && documentedNode(node) === node && !ts.isPropertyAccessExpression(node)
  );
}

/** What has no name, as a call signature or a `return`, goes by the declaration around it. */
export function qualifiedNameOf(subject: Subject): string {
  return namePathOf(subject).join(".") || `the default export of ${basename(subject.file.fileName)}`;
}
