import { TypeScript as ts } from "typedoc";
import { typesOfParameter } from "../../analyzer/parameters.js";
import { unionMembersOf } from "../../analyzer/type-queries.js";
import { expectedOneOf } from "../../utils/did-you-mean.js";
import { unique } from "../../utils/lists.js";
import { isSpelled, isUndefined, primitive } from "../evaluator/value.js";
import { propertyTypeOf } from "../values/from-arguments.js";
import { lookUpValue, parametersAround } from "../values/look-up-name.js";
import type { TagContext } from "../values/text-context.js";
import type { Condition } from "./parse-condition.js";
import type { Slip } from "./slip.js";

/** Holds a condition on a parameter against its type. Gives nothing if it is on none, or if the type leaves it open. */
export function checkAgainstType(tagContext: TagContext, condition: Condition): Slip | "correct" | undefined {
  const compiler = (tagContext.origin?.call ?? tagContext.origin?.subject)?.compiler;
  if (!compiler) return undefined;
  const [name = "", ...path] = condition.reference.split(".");
  let types = typesOfParameter(compiler.checker, parametersAround(tagContext, name), name);
  for (const [index, key] of path.entries()) {
    if (!types.length || !types.every(listsProperties)) return undefined;
    const next = types.flatMap((type) => propertyTypeOf(compiler, type, key) ?? []);
    const value = lookUpValue(tagContext, [name, ...path.slice(0, index + 1)].join("."));
    // A call may give more than the type has.
    const isGiven = value && value.kind !== "opaque" && !isUndefined(value);
    if (!next.length && !isGiven) return lacksProperty(types, key);
    types = next;
  }
  if (!types.length || types.some(isString)) return undefined;
  return lacksValue(compiler.checker, types, condition) ?? "correct";
}

function isString(type: ts.Type): boolean {
  return membersOf([type]).some(({ flags }) => flags & ts.TypeFlags.String);
}

function membersOf(types: readonly ts.Type[]): ts.Type[] {
  return types.flatMap((type) => unionMembersOf(type.getNonNullableType()));
}

/** `any`, `object` and a type parameter may have any property. */
function listsProperties(type: ts.Type): boolean {
  return membersOf([type]).every(
    (each) => !(each.flags & ts.TypeFlags.Instantiable) && each.getProperties().length > 0,
  );
}

/** `{@when options.uniqe}` */
function lacksProperty(types: readonly ts.Type[], key: string): Slip {
  const names = unique(membersOf(types).flatMap((type) => type.getProperties().map(({ name }) => name)));
  return {
    cause: `names the property "${key}", which the parameter's type lacks`,
    hint: expectedOneOf(key, names),
  };
}

/** `{@when speed=Fast}`, where `speed` is `"fast" | "slow"` */
function lacksValue(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
  { expected }: Condition,
): Slip | undefined {
  if (expected === undefined || expected === "undefined" || expected === "null") return undefined;
  const members = membersOf(types);
  if (members.some((type) => mayBe(checker, type, expected)) || !members.length) return undefined;
  const names = members
    .filter(({ flags }) => !(flags & ts.TypeFlags.Number))
    .map((type) => nameOf(checker, type));
  return {
    cause: `compares with "${expected}", which the parameter's type lacks`,
    hint: expectedOneOf(expected, unique(names)) || " Expected a number.",
  };
}

function mayBe(checker: ts.TypeChecker, type: ts.Type, text: string): boolean {
  if (type.flags & ts.TypeFlags.Number) return text === "NaN" || !Number.isNaN(Number(text));
  if (type.flags & ts.TypeFlags.BooleanLiteral) return nameOf(checker, type) === text;
  if (!type.isStringLiteral() && !type.isNumberLiteral()) return true;
  const isEnumMember = (type.flags & ts.TypeFlags.EnumLiteral) !== 0;
  return (
    isSpelled(primitive(type.value), text) ||
    (isEnumMember && text.split(".").at(-1) === nameOf(checker, type))
  );
}

function nameOf(checker: ts.TypeChecker, type: ts.Type): string {
  if (type.flags & ts.TypeFlags.EnumLiteral) return type.symbol.name;
  return type.isStringLiteral() ? type.value : checker.typeToString(type);
}
