// What each decorator registers with the validator, and for which groups.
import type { TemplateCall, TemplateDeclaration } from "../../../options/template-function-types.js";
import { type Given, isOff, isOn, isSeenInto, itemsOf, option, stringOf } from "../helpers/read-arguments.js";

export const PACKAGE = "class-validator";

/** A class's own rules for a property replace the inherited ones of the same type. */
export type RuleType = "constraint" | "condition" | "nested" | "other";

export interface Rule {
  readonly type: RuleType;
  /** Missing where the validator's decorator is not in sight. */
  readonly call: TemplateCall | undefined;
  readonly options: Given;
  /** False if the class may not have the rule. */
  readonly isSure: boolean;
}

/** The validator is asked for no group, for one that a rule names, or for any other. */
export type Group = string | typeof NO_GROUP | typeof OTHER_GROUP;
export const NO_GROUP = Symbol("no group");
export const OTHER_GROUP = Symbol("another group");

/** All other decorators are constraints. */
export const RULE_TYPES: Readonly<Record<string, RuleType>> = {
  IsOptional: "condition",
  ValidateIf: "condition",
  ValidateNested: "nested",
  IsDefined: "other",
  Allow: "other",
  ValidatePromise: "other",
};

/** Packages whose decorators stand beside the validator's, and register nothing with it. */
const BYSTANDERS = ["@nestjs/", "@mikro-orm/", "class-transformer#", "type-graphql#", "typeorm#"];

/** An `@IsOptional()` that is not in the source, such as the one that `PartialType` adds. */
export const OPTIONAL: Rule = { type: "condition", call: undefined, options: undefined, isSure: true };

export function rulesOn(declaration: TemplateDeclaration): Rule[] {
  const { decorators, isOptional, hasInitializer } = declaration;
  return decorators.flatMap((call): Rule[] => {
    const isFrom = (prefix: string): boolean => call.keys.some((key) => key.startsWith(prefix));
    if (isFrom(`${PACKAGE}#`))
      return [{ type: RULE_TYPES[call.name] ?? "constraint", call, options: optionsOf(call), isSure: true }];
    if (BYSTANDERS.some(isFrom) && call.name !== "applyDecorators") return [];
    // An application's own `@IsSlug()` may call `registerDecorator`, with any options.
    const options: Given = { kind: "unknown", source: call.name };
    const constraint: Rule = { type: "constraint", call: undefined, options, isSure: false };
    // Its `@Nullable()` on `nick?: string` or `size = 10` may hide a condition, unless the decorators that it is
    // made of follow it.
    const mayHideCondition = (isOptional || hasInitializer) && !isSeenInto(call, declaration);
    return mayHideCondition ? [constraint, inDoubt({ ...OPTIONAL, options })] : [constraint];
  });
}

function optionsOf({ name, args: [first, second], named }: TemplateCall): Given {
  if (name !== "ArrayUnique") return named.validationOptions ?? named.validationOptionsArg;
  // Its options come second only after a function.
  return first?.kind === "declaration" || (first?.kind === "unknown" && first.returns) ? second : first;
}

export function isAlways({ options }: Rule): boolean {
  return isOn(option(options, "always"));
}

/** The groups that a rule names, or `undefined` if it is not known which groups select it. */
export function groupsOf(rule: Rule): string[] | undefined {
  if (isAlways(rule)) return [];
  const names = itemsOf(option(rule.options, "groups")).map(stringOf);
  return isOff(option(rule.options, "always")) && names.every((name) => name !== undefined)
    ? names
    : undefined;
}

/** Those that the validator takes for a group. Asked for none, it takes all, even those that name one. */
export function selectedFor(group: Group, rules: readonly Rule[]): Rule[] {
  return rules.flatMap((rule) => {
    if (group === NO_GROUP || isAlways(rule)) return rule;
    const names = groupsOf(rule);
    if (!names) return inDoubt(rule);
    return names.some((name) => name === group) ? rule : [];
  });
}

export function inDoubt(rule: Rule): Rule {
  return { ...rule, isSure: false };
}
