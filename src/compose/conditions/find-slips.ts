// A condition that parses may still be mistyped. It would then be false, or with `!` true, and nothing would say so.

import { TypeScript as ts } from "typedoc";
import { declaredNamesOf } from "../../analyzer/names-in-sources.js";
import { typesOfParameter } from "../../analyzer/parameters.js";
import { unionMembersOf } from "../../analyzer/type-queries.js";
import { areOneSlipApart, expectedOneOf } from "../../utils/did-you-mean.js";
import { unique } from "../../utils/lists.js";
import { isSpelled, isUndefined, primitive, stringOf } from "../evaluator/value.js";
import { propertyTypeOf } from "../values/from-arguments.js";
import { configuredValues, namesUsedIn } from "../values/from-options.js";
import { findUnknownName, lookUpValue, parametersAround } from "../values/look-up-name.js";
import type { TagContext } from "../values/text-context.js";
import type { Condition } from "./parse-condition.js";

export interface Slip {
  /** What follows the condition in a sentence. */
  readonly cause: string;
  readonly hint: string;
  /** A slip that is only likely gets a line at the level `info`, and no warning. */
  readonly isLikely?: boolean;
  /** Whether the condition still counts as it is written. */
  readonly keepsText?: boolean;
}

export function slipIn(tagContext: TagContext, condition: Condition): Slip | undefined {
  const { origin } = tagContext;
  const [name = "", ...path] = condition.reference.split(".");
  const compiler = origin?.call?.compiler ?? origin?.subject.compiler;
  let types = compiler ? typesOfParameter(compiler.checker, parametersAround(tagContext, name), name) : [];
  for (const [index, key] of path.entries()) {
    if (!compiler || !types.length || !types.every(listsProperties))
      return slipInNames(tagContext, condition);
    const next = types.flatMap((type) => propertyTypeOf(compiler, type, key) ?? []);
    const value = lookUpValue(tagContext, [name, ...path.slice(0, index + 1)].join("."));
    // A call may give more than the type asks for.
    if (!next.length && (!value || value.kind === "opaque" || isUndefined(value)))
      return lacksProperty(types, key);
    types = next;
  }
  if (!compiler || !types.length) return slipInNames(tagContext, condition);
  return (
    lacksValue(compiler.checker, types, condition) ??
    (types.some(isString) ? slipInNames(tagContext, condition) : undefined)
  );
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

/** With no type to go by, a name or a value is held against those that are known. */
function slipInNames(tagContext: TagContext, condition: Condition): Slip | undefined {
  const { reference } = condition;
  const actual = stringOf(lookUpValue(tagContext, reference));
  if (actual !== undefined) return slipInString(tagContext, condition, actual);
  if (/^(process|import\.meta)\.env\./.test(reference))
    return {
      cause: "reads the environment, which is not known without running the code",
      hint: " Pass the value with --addendaDefine.",
      isLikely: true,
    };

  const unknown = findUnknownName(tagContext, reference);
  const meant = unknown?.known.find((each) => areOneSlipApart(unknown.name, each));
  if (!unknown || meant === undefined || isKnownElsewhere(tagContext, unknown.name, meant)) return undefined;
  // The warning is enough: the option that gives the name needs no line of its own.
  namesUsedIn(tagContext.conversion).add(meant);
  return {
    cause: `has the unknown name "${unknown.name}"`,
    hint: ` Did you mean "${meant}"? If not, give "${unknown.name}" a value in addendaValues.`,
  };
}

function slipInString({ conversion }: TagContext, condition: Condition, actual: string): Slip | undefined {
  const { reference, expected, isNegated } = condition;
  const [name = ""] = reference.split(".");
  // `--addendaDefine staff=no`, or `staff: process.env.STAFF` in a config
  if (
    expected === undefined &&
    /^(false|no|off|0)$/i.test(actual) &&
    configuredValues(conversion.settings).has(name)
  )
    return {
      cause: `reads the string "${actual}", which is not false`,
      hint: " Give it true or false.",
      isLikely: true,
    };
  if (expected === undefined || !areOneSlipApart(expected, actual)) return undefined;
  // `{@when edition!=Free}` was surely meant to keep its text out of the edition "free".
  const keepsText = isNegated && expected.toLowerCase() !== actual.toLowerCase();
  return {
    cause: `compares with "${expected}", but ${reference} is "${actual}"`,
    hint: "",
    isLikely: true,
    keepsText,
  };
}

/** `{@when cached}`, on a class with a `cache`, is no slip if `cached` is a decorator or another class's property. */
function isKnownElsewhere({ origin, conversion }: TagContext, name: string, meant: string): boolean {
  if (!origin || configuredValues(conversion.settings).has(meant)) return false;
  return declaredNamesOf(origin.subject.compiler).has(name);
}
