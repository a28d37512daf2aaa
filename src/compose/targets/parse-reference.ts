import { isIdentifier } from "../../utils/regexp.js";

/** A parsed target, whether its syntax is TypeDoc's, TSDoc's or API Extractor's. */
export interface Reference {
  /** A package, with any subpath. It is empty for the global scope, as in `!Promise`. */
  readonly module: string | undefined;
  readonly steps: readonly Step[];
}

/** One name in a path. `Store#read:0` has two steps. */
export interface Step {
  readonly name: string;
  /** A word such as `interface`, `static` or `getter`, or the `{@label}` of an overload. */
  readonly keyword: string | undefined;
  readonly isInstance: boolean;
  readonly overload: OverloadNumber | undefined;
}

interface OverloadNumber {
  readonly number: number;
  /** `read:0` counts from 0 and `(read:1)` from 1. In `read:function(1)`, TypeDoc and API Extractor disagree. */
  readonly countsFrom: 0 | 1 | "either";
}

const NAME = String.raw`"[^"]*"|\[[^\]]*\]|[^\s.#~:()"[\]!|{}]+`;
/** `.(name:selector)` is TSDoc's. The others write `.name:keyword(number)`. */
const STEP = new RegExp(
  String.raw`(?<sign>^~?|[.#~])(?:\(\s*(?<inner>${NAME})\s*(?::\s*(?<selector>\w+)\s*)?\)|(?<name>${NAME})(?::(?<word>\w*)(?:\((?<number>\d+)\))?)?)`,
  "gy",
);

/** The ways to read a target. There may be two, as `a#b` is a member of `a` or an export of the package `a`. */
export function parseReference(text: string): Reference[] {
  const [, module, sign, rest = text] = /^([^\s!#"()]*)([!#])([^]*)$/.exec(text) ?? [];
  const inModule = sign ? parsePath(module, rest) : [];
  return sign === "!" ? inModule : [...parsePath(undefined, text), ...inModule];
}

function parsePath(module: string | undefined, path: string): Reference[] {
  const matches = [...path.matchAll(STEP)];
  if (matches.map(([text]) => text).join("") !== path) return [];
  return [{ module, steps: matches.map(({ groups = {} }) => stepOf(groups)) }];
}

function stepOf({
  sign,
  inner,
  selector,
  name = inner,
  word = selector,
  number,
}: Partial<Record<string, string>>): Step {
  const isNumber = word !== undefined && /^\d+$/.test(word);
  let overload: OverloadNumber | undefined;
  // `(read:1)` or `read:0`
  if (isNumber) overload = { number: Number(word), countsFrom: selector ? 1 : 0 };
  // `read:function(1)` or `read:(0)`
  else if (number !== undefined) overload = { number: Number(number), countsFrom: word ? "either" : 0 };
  return {
    name: name?.replace(/^"(.*)"$/, "$1") ?? "",
    keyword: isNumber || word === "" ? undefined : word,
    isInstance: sign === "#" || word === "instance",
    overload,
  };
}

/** As much of a reference as TypeDoc can follow, in its syntax. */
export function printReference({
  module,
  steps,
}: {
  readonly module: Reference["module"];
  readonly steps: readonly Pick<Step, "name" | "isInstance">[];
}): string {
  const path = steps.map(({ name, isInstance }, index) => {
    const printed = isIdentifier(name) ? name : JSON.stringify(name);
    return index === 0 ? printed : (isInstance ? "#" : ".") + printed;
  });
  return (module === undefined ? "" : `${module}!`) + path.join("");
}
