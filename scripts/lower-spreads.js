// In Node 20, an object that is made by a spread and given more properties gets a shape of its own, and all that reads
// such objects slows down. This writes `Object.assign`, as the compiler does for ES2017.
import ts from "typescript";

const { factory } = ts;

/** A Rollup plugin. */
export const lowerSpreads = {
  name: "lower-spreads",
  transform(code) {
    const compilerOptions = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext, sourceMap: true };
    const output = ts.transpileModule(code, { compilerOptions, transformers: { before: [transformer] } });
    return { code: output.outputText.replace(/^\/\/# sourceMappingURL=.*/m, ""), map: output.sourceMapText };
  },
};

function transformer(context) {
  return function visit(original) {
    const node = ts.visitEachChild(original, visit, context);
    const hasSpread = ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment);
    return hasSpread ? asAssign(node.properties) : node;
  };
}

function asAssign(properties) {
  const parts = [[]];
  for (const property of properties) {
    if (ts.isSpreadAssignment(property)) parts.push(property.expression);
    else if (Array.isArray(parts.at(-1))) parts.at(-1).push(property);
    else parts.push([property]);
  }
  return factory.createCallExpression(
    factory.createPropertyAccessExpression(factory.createIdentifier("Object"), "assign"),
    undefined,
    parts.map((part) => (Array.isArray(part) ? factory.createObjectLiteralExpression(part) : part)),
  );
}
