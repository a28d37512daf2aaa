// Each of these walks all of the project's own code, so they are only for what already looks like a mistake.

import { TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import type { Compiler } from "./subject.js";
import { initializerOf, isDependency, unwrap } from "./syntax.js";

/** The names that are true for some class or member: those of properties, and of the decorators that are applied. */
export const declaredNamesOf = memoize((compiler: Compiler) =>
  namesIn(compiler, (node) => (ts.isPropertyDeclaration(node) ? node.name.getText() : decoratorNameAt(node))),
);

/** The names of what is applied as a decorator, or called in an initializer, as a wrapper is. */
export const appliedNamesOf = memoize((compiler: Compiler) =>
  namesIn(compiler, (node) => {
    const initializer = initializerOf(node);
    const call = initializer && unwrap(initializer);
    return call && ts.isCallExpression(call) ? lastNameIn(call) : decoratorNameAt(node);
  }),
);

function namesIn({ context }: Compiler, nameAt: (node: ts.Node) => string | undefined): ReadonlySet<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const name = nameAt(node);
    if (name) names.add(name);
    node.forEachChild(visit);
  };
  for (const file of context.program.getSourceFiles())
    if (!isDependency(file) && !context.program.isSourceFileDefaultLibrary(file)) file.forEachChild(visit);
  return names;
}

function decoratorNameAt(node: ts.Node): string | undefined {
  return ts.isDecorator(node) ? lastNameIn(node.expression) : undefined;
}

/** The `on` of `bus.on("save")`. */
function lastNameIn(node: ts.Expression): string | undefined {
  if (ts.isCallExpression(node)) return lastNameIn(node.expression);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}
