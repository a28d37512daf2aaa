import type { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../source/subject.js";
import { memoize } from "../../util/memoize.js";
import { opaque, type Value } from "../value.js";
import { accessProperty, accessSymbol } from "./access.js";
import { Folder } from "./folder.js";
import { PastLimit } from "./limits.js";

/** The value of an expression. No code is run. */
export function fold(compiler: Compiler, node: ts.Node): Value {
  return withinLimits(node.getText(), () => folderOf(compiler).fold(node));
}

/** The values of a call's arguments, with any spreads expanded. */
export function foldList(compiler: Compiler, nodes: readonly ts.Expression[]): Value {
  const source = nodes.map((node) => node.getText()).join(", ");
  return withinLimits(source, () => folderOf(compiler).list(nodes) ?? opaque(source));
}

/** The value of a constant, enum member, class or function. Anything else has none. */
export function valueOfSymbol(compiler: Compiler, symbol: ts.Symbol): Value | undefined {
  return accessSymbol(compiler, symbol, fold);
}

export function propertyOf(owner: Value, key: string): Value | undefined {
  return accessProperty(owner, key, fold);
}

function withinLimits(source: string, compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof PastLimit) return { ...opaque(source), limit: error.message };
    throw error;
  }
}

const folderOf = memoize((compiler: Compiler) => new Folder(compiler));
