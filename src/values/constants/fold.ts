import type { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../source/subject.js";
import { memoize } from "../../util/memoize.js";
import { opaque, type Opaque, type Value } from "../value.js";
import { accessProperty, accessSymbol } from "./access.js";
import { Folder } from "./folder.js";
import type { Frame } from "./frame.js";
import { PastLimit } from "./limits.js";

/** The value of an expression. No code is run. */
export function fold(compiler: Compiler, node: ts.Node, frame?: Frame): Value {
  return withinLimits([node], () => folderFor(compiler, frame).fold(node));
}

/** The values of a call's arguments, with any spreads expanded. */
export function foldList(compiler: Compiler, nodes: readonly ts.Expression[], frame?: Frame): Value {
  return withinLimits(nodes, () => folderFor(compiler, frame).list(nodes) ?? sourceOf(nodes));
}

/** The value of a constant, enum member, class or function. Anything else has none. */
export function valueOfSymbol(compiler: Compiler, symbol: ts.Symbol): Value | undefined {
  return accessSymbol(compiler, symbol, fold);
}

export function propertyOf(owner: Value, key: string): Value | undefined {
  return accessProperty(owner, key, fold);
}

function withinLimits(nodes: readonly ts.Node[], compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof PastLimit) return { ...sourceOf(nodes), limit: error.message };
    throw error;
  }
}

function sourceOf(nodes: readonly ts.Node[]): Opaque {
  return opaque(nodes.map((node) => node.getText()).join(", "));
}

function folderFor(compiler: Compiler, frame: Frame | undefined): Folder {
  return frame ? folderIn(frame) : folderOf(compiler);
}

const folderIn = memoize((frame: Frame) => new Folder(frame.compiler, frame));
const folderOf = memoize((compiler: Compiler) => new Folder(compiler));
