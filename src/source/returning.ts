import { TypeScript as ts } from "typedoc";
import { firstOf } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { initializerOf, isFunctionLiteral, unwrap } from "./nodes.js";

/** A function that does nothing but return one expression, at most after naming some constants. */
export interface ReturningFunction {
  readonly parameters: readonly ts.ParameterDeclaration[];
  readonly returned: ts.Expression;
}

export const returningFunctionOf = memoize(({ declarations = [] }: ts.Symbol) =>
  firstOf(declarations, (node) => returningFunctionAt(initializerOf(node) ?? node)),
);

export function returningFunctionAt(written: ts.Node): ReturningFunction | undefined {
  const node = ts.isExpression(written) ? unwrap(written) : written;
  const isFunction =
    isFunctionLiteral(node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
  const returned = isFunction && node.body && returnedBy(node.body);
  if (!returned) return undefined;
  const parameters = node.parameters.filter(({ name }) => name.getText() !== "this");
  return { parameters, returned: unwrap(returned) };
}

function returnedBy(body: ts.ConciseBody): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const last = body.statements.find((each) => !declaresConstants(each));
  return last && ts.isReturnStatement(last) ? last.expression : undefined;
}

function declaresConstants(node: ts.Statement): boolean {
  return ts.isVariableStatement(node) && (node.declarationList.flags & ts.NodeFlags.Const) !== 0;
}
