// One paragraph for a property, which says when each of its constraints applies.
import type {
  TemplateAddendum,
  TemplateCall,
  TemplateText,
  TemplateUse,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { capitalized, code, list, paragraph } from "../helpers/build-sentences.js";
import { forAll, from, inClass, type Templates } from "../helpers/build-templates.js";
import { type Given, isOff, isOn, isOurs, option } from "../helpers/read-arguments.js";
import { inEffect, type PropertyRules, rulesOf } from "./inherit-rules.js";
import {
  type Group,
  groupsOf,
  isAlways,
  NO_GROUP,
  OTHER_GROUP,
  PACKAGE,
  type Rule,
  RULE_TYPES,
} from "./read-rules.js";
import { distinct, keyOf, NEED_A_VALUE, sentence, WORDED } from "./word-constraints.js";

/** The most characters of a `ValidateIf` that are quoted. */
const MAX_TEST = 60;

const GIVEN = "given";

/** These have no words, but a property that is redeclared with one may have inherited rules to tell. */
const UNWORDED = [...NEED_A_VALUE, "ValidateBy"];

export const classValidator: Templates = {
  ...from(PACKAGE, forAll([...WORDED, ...UNWORDED, ...Object.keys(RULE_TYPES)], inClass(constraints))),
  // Without the `nestjs` preset, the condition in `applyDecorators(IsOptional(), …)` would go unseen.
  "@nestjs/common#applyDecorators": { wraps: "decorators" },
};

/** What a constraint is about, each with the words that lead up to its demand. */
const SUBJECTS = {
  value: "must",
  items: "each item must",
  // `each` goes through a `Set` or a `Map` too, and checks anything else as it is.
  either: "the value, or each item of a collection, must",
};
type Subject = keyof typeof SUBJECTS;

/** Has a sentence for the constraints that apply alike. */
function constraints(use: TemplateUse): TemplateAddendum {
  const rules = rulesOf(use);
  const sentences = new Map<string, { subject: Subject; opening: TemplateText; calls: TemplateCall[] }>();
  for (const rule of [...rules.own, ...rules.inherited]) {
    const { call } = rule;
    const subject = subjectOf(rule, use);
    if (!call || !subject || isToldElsewhere(call, use)) continue;
    // `@IsNotEmpty()` refuses only `""`, `null` and `undefined`, and so lets `[]` pass.
    if (call.name === "IsNotEmpty" && subject === "value" && use.declaration.isArray) continue;
    const isWorded = WORDED.includes(call.name);
    if (!isWorded && !(subject === "value" && NEED_A_VALUE.includes(call.name))) continue;
    // That a value is required is worth saying only where a `@ValidateIf` decides it.
    const isTold = (conditions: readonly TemplateText[]): boolean =>
      isWorded || (conditions.length > 0 && !conditions.includes(GIVEN) && !conditions.includes(false));
    for (const opening of openingsFor(rule, subject, rules, isTold)) {
      const key = keyOf(opening);
      sentences.set(key, { subject, opening, calls: [...(sentences.get(key)?.calls ?? []), call] });
    }
  }
  const rank = ({ subject }: { subject: Subject }): number => Number(subject !== "value");
  const ordered = [...sentences.values()].sort((first, second) => rank(first) - rank(second));
  return paragraph(...ordered.map(({ opening, calls }) => sentence(opening, calls)));
}

/** By a template of the user's, or by the text of a decorator that is made of it. */
function isToldElsewhere(call: TemplateCall, use: TemplateUse): boolean {
  return use.declaration.decorators.includes(call) && !isOurs(call, use);
}

/** If a rule's options are not known, neither is its subject. */
function subjectOf({ type, options }: Rule, { declaration: { isArray } }: TemplateUse): Subject | undefined {
  const each = option(options, "each");
  // `@ValidateNested()` goes through an array without being told to.
  if (isArray && (isOn(each) || (type === "nested" && isOff(each)))) return "items";
  if (isOn(each)) return "either";
  return isOff(each) ? "value" : undefined;
}

/** Says when a rule applies: once, or once for each set of groups that gives it other conditions. */
function openingsFor(
  rule: Rule,
  subject: Subject,
  rules: PropertyRules,
  isTold: (conditions: readonly TemplateText[]) => boolean,
): TemplateText[] {
  const names = [...new Set([...rules.own, ...rules.inherited].flatMap((each) => groupsOf(each) ?? []))];
  const named = groupsOf(rule);
  const usual: Group[] = named?.length ? named : [NO_GROUP];
  const asked: Group[] = isAlways(rule) ? [NO_GROUP, ...names, OTHER_GROUP] : usual;
  const alike = new Map<string, { conditions: TemplateText[]; groups: Group[] }>();
  for (const group of asked) {
    const conditions = conditionsFor(rule, inEffect(group, rules));
    if (!conditions || !isTold(conditions)) continue;
    const key = keyOf(conditions);
    alike.set(key, { conditions, groups: [...(alike.get(key)?.groups ?? []), group] });
  }
  return [...alike.values()].map(({ conditions, groups }) => {
    if (!named || conditions.includes(false)) return `In some cases, ${SUBJECTS[subject]}`;
    const all = list([
      subject !== "items" && conditions.includes(GIVEN) && GIVEN,
      (isAlways(rule) || named.length > 0) && validatedFor(groups, names),
      ...conditions.filter((each) => each !== GIVEN),
    ]);
    return all.length ? ["If ", all, `, ${SUBJECTS[subject]}`] : capitalized(SUBJECTS[subject]);
  });
}

/** What must hold for a rule to run, with `false` for what cannot be told. Gives `undefined` if it may never run. */
function conditionsFor(rule: Rule, running: readonly Rule[]): TemplateText[] | undefined {
  if (!running.some(({ call, isSure }) => call === rule.call && isSure)) return undefined;
  const conditions = running.filter(({ type }) => type === "condition");
  const sure = conditions.filter(({ isSure }) => isSure);
  // `@ValidateNested` takes a `validateIf`, and never calls it.
  const ownTest = rule.type === "nested" ? undefined : option(rule.options, "validateIf");
  if ([ownTest, ...sure.map(testOf)].some((test) => test && isOff(resultOf(test)))) return undefined;
  const told = [...sure.map(conditionOf), conditionIn(ownTest)];
  const isOpen = conditions
    .map(conditionOf)
    .some((each) => each !== undefined && !told.some((other) => keyOf(other) === keyOf(each)));
  return isOpen || told.includes(false) ? [false] : distinct(told);
}

function testOf({ call }: Rule): Given {
  return call?.name === "ValidateIf" ? call.args[0] : undefined;
}

function conditionOf(rule: Rule): TemplateText {
  return rule.call?.name === "ValidateIf" ? conditionIn(testOf(rule)) : GIVEN;
}

/** What a test comes to: `false` for `() => false`, and `o.age < 18` for `(o) => o.age < 18`. */
function resultOf(test: TemplateValue): TemplateValue {
  return test.kind === "unknown" ? (test.returns ?? test) : test;
}

/** False where there is a test, but it cannot be quoted or is too long to. */
function conditionIn(test: Given): TemplateText {
  if (!test || isOn(resultOf(test))) return undefined;
  const condition = test.kind === "unknown" ? test.returns : test;
  const isShort =
    condition?.kind === "declaration" ||
    (condition?.kind === "unknown" && condition.source.length <= MAX_TEST);
  return isShort && [condition, " holds"];
}

/** `names` are all the groups that the property's rules name. */
function validatedFor(groups: readonly Group[], names: readonly string[]): TemplateText {
  const among = names.filter((name) => groups.includes(name)).map(code);
  const others = list(names.filter((name) => !groups.includes(name)).map(code), "or");
  if (!groups.includes(OTHER_GROUP))
    return ["validated for ", list([...among, groups.includes(NO_GROUP) && "no group"], "or")];
  if (groups.includes(NO_GROUP)) return others.length > 0 && ["not validated for ", others];
  return ["validated for any group", others.length > 0 && [" but ", others]];
}
