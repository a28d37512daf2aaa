import { declaredNamesOf } from "../../analyzer/names-in-sources.js";
import { areOneSlipApart, expectedOneOf } from "../../utils/did-you-mean.js";
import { stringOf } from "../evaluator/value.js";
import { configuredValues, namesUsedIn } from "../values/from-options.js";
import { findUnknownName, lookUpValue, parametersAround } from "../values/look-up-name.js";
import type { TagContext } from "../values/text-context.js";
import type { Condition } from "./parse-condition.js";
import type { Slip } from "./slip.js";

/** With no type to go by, a condition is held against the names and values that are known. */
export function checkAgainstNames(tagContext: TagContext, condition: Condition): Slip | undefined {
  const value = lookUpValue(tagContext, condition.reference);
  const text = stringOf(value);
  if (text !== undefined) return slipInString(tagContext, condition, text);
  if (value?.kind === "opaque" && !value.isUnset && !value.isUnknown)
    return slipInOpaque(tagContext, condition);
  return /^(process|import\.meta)\.env\./.test(condition.reference)
    ? READS_ENVIRONMENT
    : slipInUnknown(tagContext, condition);
}

const READS_ENVIRONMENT: Slip = {
  cause: "reads the environment, which is not known without running the code",
  hint: " Pass the value with --addendaDefine.",
  isLikely: true,
};

function slipInUnknown(tagContext: TagContext, { reference, isNegated }: Condition): Slip | undefined {
  const unknown = findUnknownName(tagContext, reference);
  if (!unknown) return undefined;
  const { name, known } = unknown;
  const meant = known.find((each) => areOneSlipApart(name, each, 5));
  if (meant === undefined) {
    // `{@when !build.isPublic}`, where the config has `build: { public: true }`
    if (!isConfigured(tagContext, reference)) return undefined;
    return {
      cause: `names "${name}", which the config lacks`,
      hint: expectedOneOf(name, known),
      isLikely: true,
      keepsText: isNegated,
    };
  }
  if (isKnownElsewhere(tagContext, name, meant)) return undefined;
  // The warning is enough: the option that gives the name needs no line of its own.
  namesUsedIn(tagContext.conversion).add(meant);
  return {
    cause: `has the unknown name "${name}"`,
    hint: ` Did you mean "${meant}"? If not, give "${name}" a value in addendaValues.`,
  };
}

function slipInString(tagContext: TagContext, condition: Condition, actual: string): Slip | undefined {
  const { reference, expected, isNegated } = condition;
  const isFromConfig = isConfigured(tagContext, reference);
  // `--addendaDefine staff=no`, or `staff: process.env.STAFF` in a config
  if (expected === undefined && isFromConfig && /^(false|no|off|0)$/i.test(actual))
    return {
      cause: `reads the string "${actual}", which is not false`,
      hint: " Give it true or false.",
      isLikely: true,
    };
  if (!expected) return undefined;
  // `{@when edition!=Free}`, or `--addendaDefine edition=$EDITION` where the shell has no such variable
  const isDoubtful = areOneSlipApart(expected, actual, 4) || (isFromConfig && isNegated && actual === "");
  return isDoubtful
    ? { cause: `compares with "${expected}", but ${reference} is "${actual}"`, hint: "", isLikely: true }
    : undefined;
}

/** `const INTERNAL = process.env.INTERNAL === "1"`. An argument that is not constant is no slip: it is given. */
function slipInOpaque(
  tagContext: TagContext,
  { reference, isNegated, expected }: Condition,
): Slip | undefined {
  if (
    isNegated ||
    expected !== undefined ||
    parametersAround(tagContext, reference.split(".")[0] ?? "").length
  )
    return undefined;
  return {
    cause: "reads what is not constant, and so counts as true",
    hint: "",
    isLikely: true,
    keepsText: true,
  };
}

/** `{@when cached}`, on a class with a `cache`, is no slip if `cached` is a decorator or another class's property. */
function isKnownElsewhere(tagContext: TagContext, name: string, meant: string): boolean {
  const compiler = tagContext.origin?.subject.compiler;
  return compiler !== undefined && !isConfigured(tagContext, meant) && declaredNamesOf(compiler).has(name);
}

function isConfigured({ conversion }: TagContext, reference: string): boolean {
  return configuredValues(conversion.settings).has(reference.split(".")[0] ?? "");
}
