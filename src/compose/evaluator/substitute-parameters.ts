import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../analyzer/subject.js";
import { symbolNamedBy } from "./names-and-properties.js";
import { shortLiteral, type Value } from "./value.js";

/** What a function's parameters hold in one call of it, by the names that they declare. */
export interface CallFrame {
  readonly compiler: Compiler;
  readonly parameters: readonly ts.ParameterDeclaration[];
  readonly values: ReadonlyMap<string, Value>;
}

/** The value of a name, if it is one of the frame's parameters. */
export function parameterIn({ compiler, parameters, values }: CallFrame, node: ts.Node): Value | undefined {
  if (!ts.isIdentifier(node) || !values.has(node.text)) return undefined;
  const parameter = ts.findAncestor(symbolNamedBy(compiler, node)?.valueDeclaration, ts.isParameter);
  return parameter && parameters.includes(parameter) ? values.get(node.text) : undefined;
}

/**
 * An expression's code, with the function's parameters and constants replaced by their values, as their names
 * mean nothing at the call: `load(key)` becomes `load("user")`.
 */
export function codeIn(frame: CallFrame, node: ts.Node, evaluate: (node: ts.Node) => Value): string {
  const valueOf = (local: ts.Node): string => {
    const value = evaluate(local);
    const argument = value.kind === "opaque" ? value.expression?.node : undefined;
    const needsParentheses = argument && isOperation(argument) && !isListItem(local);
    return needsParentheses ? `(${shortLiteral(value)})` : shortLiteral(value);
  };
  let text = "";
  let position = node.getStart();
  const { text: fileText } = node.getSourceFile();
  const visit = (child: ts.Node): void => {
    if (!isLocal(frame, child)) return ts.forEachChild(child, visit);
    const key = ts.isShorthandPropertyAssignment(child.parent) ? `${child.getText()}: ` : "";
    text += fileText.slice(position, child.getStart()) + key + valueOf(child);
    position = child.end;
  };
  ts.forEachChild(node, visit);
  return text + fileText.slice(position, node.end);
}

export function isOperation(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) || ts.isConditionalExpression(node) || ts.isPrefixUnaryExpression(node);
}

/** A parameter or a constant of the frame's function, or a property of one that is not a method being called. */
export function isLocal(frame: CallFrame, node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return !isCallee(node) && isLocal(frame, node.expression);
  const declaration = ts.isIdentifier(node)
    ? symbolNamedBy(frame.compiler, node)?.valueDeclaration
    : undefined;
  const isVariable =
    declaration &&
    (ts.isVariableDeclaration(declaration) ||
      ts.isBindingElement(declaration) ||
      ts.isParameter(declaration));
  const declaringFunction = isVariable ? ts.findAncestor(declaration, ts.isFunctionLike) : undefined;
  return declaringFunction !== undefined && declaringFunction === frame.parameters[0]?.parent;
}

function isCallee(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

function isListItem(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  return ts.isObjectLiteralElement(parent) || ts.isArrayLiteralExpression(parent);
}
