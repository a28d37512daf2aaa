import { sole } from "../util/lists.js";
import { mentions, type Outline } from "./outline.js";

export interface Difference {
  readonly from: Outline;
  readonly to: Outline;
}

const ABSENT = ["null", "undefined", "void"];
/** A sentence gains nothing by naming one of these. */
const VAGUE = [...ABSENT, "any", "unknown", "never"];

/** For each name in the source's return type that the page's has replaced, what took its place. Where that is unclear, none. */
export function differencesBetween(source: Outline, page: Outline): Map<string, Difference> {
  const all = compare(source, page).filter(
    ({ from, to }) => !VAGUE.includes(to.name) && !ABSENT.includes(from.name) && !mentions(page, from.name),
  );
  const isClear = ({ from, to }: Difference): boolean =>
    all.every((other) => other.from.name !== from.name || other.to.name === to.name);
  return new Map(all.filter(isClear).map((difference) => [difference.from.name, difference]));
}

function compare(from: Outline, to: Outline): Difference[] {
  if (from.kind === "union" || to.kind === "union") {
    const [old, current] = [sole(membersNotIn(from, to)), sole(membersNotIn(to, from))];
    return old && current ? compare(old, current) : [];
  }
  const [fromResult, toResult] = [resultOf(from), resultOf(to)];
  // A method that became asynchronous still gives the same thing. A type argument that is a promise is one.
  if (!fromResult !== !toResult && from.kind !== "typeParameter")
    return compare(fromResult ?? from, toResult ?? to);
  const isPaired = from.inner.length === to.inner.length;
  const inner = isPaired ? from.inner.flatMap((each, index) => compare(each, to.inner[index] ?? each)) : [];
  return isNamed(from) && isNamed(to) && from.name !== to.name ? [{ from, to }, ...inner] : inner;
}

function membersNotIn(type: Outline, other: Outline): Outline[] {
  const others = membersOf(other).map(textOf);
  return membersOf(type).filter(
    (member) => !ABSENT.includes(member.name) && !others.includes(textOf(member)),
  );
}

function membersOf(type: Outline): readonly Outline[] {
  return type.kind === "union" ? type.inner : [type];
}

function resultOf({ name, inner }: Outline): Outline | undefined {
  return name === "Promise" ? inner[0] : undefined;
}

function isNamed({ kind }: Outline): boolean {
  return kind === "name" || kind === "keyword" || kind === "typeParameter";
}

function textOf({ name, inner }: Outline): string {
  return `${name}<${inner.map(textOf).join()}>`;
}
