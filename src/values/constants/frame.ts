import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../source/subject.js";
import type { Value } from "../value.js";
import { symbolNamedBy } from "./access.js";

/** What a function's parameters hold in one call of it, by the names that they declare. */
export interface Frame {
  readonly compiler: Compiler;
  readonly parameters: readonly ts.ParameterDeclaration[];
  readonly values: ReadonlyMap<string, Value>;
}

/** The value of a name, if it is one of the frame's parameters. */
export function parameterIn({ compiler, parameters, values }: Frame, node: ts.Node): Value | undefined {
  if (!ts.isIdentifier(node) || !values.has(node.text)) return undefined;
  const parameter = ts.findAncestor(symbolNamedBy(compiler, node)?.valueDeclaration, ts.isParameter);
  return parameter && parameters.includes(parameter) ? values.get(node.text) : undefined;
}
