import { TypeScript as ts } from "typedoc";
import type { Within } from "../../source/calls.js";
import { initializerOf, unwrap } from "../../source/nodes.js";
import type { Compiler } from "../../source/subject.js";
import { isConstant } from "../constants/declarations.js";
import { fold } from "../constants/fold.js";
import { frameOf } from "./arguments.js";

/** An expression, and the call whose body it stands in. */
export interface Placed {
  readonly node: ts.Expression;
  readonly within: Within | undefined;
}

/** The expressions that one stands for, through arrays, spreads, parameters and conditions that are constant. */
export function expressionsIn(compiler: Compiler, start: Placed, path: readonly ts.Node[] = []): Placed[] {
  const { within } = start;
  const node = unwrap(start.node);
  const next = path.includes(node) ? [] : stepFrom(compiler, { node, within });
  return next?.flatMap((each) => expressionsIn(compiler, each, [...path, node])) ?? [{ node, within }];
}

/** The arguments that a call gives to its parameter at a position. */
export function argumentsFor(
  written: readonly ts.Expression[],
  index: number,
  isRest: boolean,
): ts.Expression[] {
  const isShifted = written.slice(0, isRest ? index : index + 1).some(ts.isSpreadElement);
  return isShifted ? [] : written.slice(index, isRest ? undefined : index + 1);
}

function stepFrom(compiler: Compiler, { node, within }: Placed): Placed[] | undefined {
  const here = (nodes: readonly ts.Expression[]): Placed[] => nodes.map((each) => ({ node: each, within }));
  if (ts.isSpreadElement(node)) return here([node.expression]);
  if (ts.isArrayLiteralExpression(node)) return here(node.elements);
  if (ts.isConditionalExpression(node)) {
    const test = fold(compiler, node.condition, frameOf({ within }));
    return here(test.kind === "primitive" ? [test.value ? node.whenTrue : node.whenFalse] : []);
  }
  const symbol = ts.isIdentifier(node) ? compiler.checker.getSymbolAtLocation(node) : undefined;
  const declaration = symbol && compiler.context.resolveAliasedSymbol(symbol).valueDeclaration;
  if (!declaration) return undefined;
  if (ts.isParameter(declaration)) return passedTo(declaration, within);
  const value = isConstant(declaration) ? initializerOf(declaration) : undefined;
  return value && ts.isArrayLiteralExpression(unwrap(value)) ? here([value]) : undefined;
}

function passedTo(parameter: ts.ParameterDeclaration, within: Within | undefined): Placed[] {
  const index = within?.body.parameters.indexOf(parameter) ?? -1;
  if (!within || index < 0) return [];
  const given = argumentsFor(within.call.expression?.arguments ?? [], index, ts.isRestParameter(parameter));
  return given.map((node) => ({ node, within: within.call.within }));
}
