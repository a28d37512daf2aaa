import { TypeScript as ts } from "typedoc";
import { firstOf, sole } from "./lists.js";

/** Parses a return type written bare, in backticks or in braces. The nodes belong to no program. */
export function parseType(rawText: string): ts.TypeNode | undefined {
  const text = rawText.trim();
  const [, , inBackticks] = /^(`+)([^]*)\1$/.exec(text) ?? [];
  const [, inBraces] = /^\{([^]*)\}$/.exec(text) ?? [];
  // `{Row}` is Row, but `{ id: string }` is an object type; likewise for template literal types.
  return firstOf([inBackticks ?? inBraces, text], (candidate) =>
    candidate ? parseBare(candidate) : undefined,
  );
}

function parseBare(text: string): ts.TypeNode | undefined {
  const code = `declare function f(): ${text}\n;`;
  try {
    const file = ts.createSourceFile("type.ts", code, ts.ScriptTarget.Latest, true);
    const statement = sole(file.statements);
    const isWhole =
      statement && ts.isFunctionDeclaration(statement) && !statement.body && !hasSyntaxErrors(file);
    return isWhole ? statement.type : undefined;
  } catch (error) {
    // Nested more deeply than the parser's stack allows.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function hasSyntaxErrors(node: ts.Node): boolean {
  return (node.flags & ts.NodeFlags.ThisNodeHasError) !== 0 || (node.forEachChild(hasSyntaxErrors) ?? false);
}
