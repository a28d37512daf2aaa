import { isAppendedTo, withApplied } from "../addenda/applied.js";
import { direct, isDirective } from "../addenda/directives.js";
import { textsOf, type Docs } from "../docs/docs.js";
import type { View } from "../docs/view.js";
import { decoratorCallsOf } from "../source/calls.js";
import type { Appended, Facts } from "../source/facts.js";
import { mentionTest } from "../source/mentions.js";
import type { Subject } from "../source/subject.js";
import { passageOf, type Part } from "../text/passage.js";
import { asWritten, inlineTagTest, sourceText, type InlineTag, type Text } from "../text/text.js";
import { runs } from "../util/lists.js";
import { nameIn } from "../values/kept-results.js";
import { argumentNamed } from "../values/names/arguments.js";
import { fillValues } from "../values/printing/fill.js";
import { lookUp } from "../values/names/lookup.js";
import type { Setting } from "../values/use.js";
import type { Wording } from "./wording.js";

const isQuestion = inlineTagTest("@value", "@when");
const mayAsk = mentionTest(/\{\s*@(value|when)/);

/** What a package that builds on the file will need, to compose the docs again for its own subclasses. */
export function factsOf(wording: Wording, subject: Subject): Facts {
  if (!mayAsk(subject.file) && !wording.composer.mayChange(subject)) return {};
  const view = wording.viewOf(subject);
  const { own, docs, plan } = wording.composer.inheritance.of(subject);
  const setting: Setting = {
    conversion: subject.compiler.conversion,
    view,
    parameters: docs.parameters,
    mistakes: [],
  };
  const applied = view.switches.append && isAppendedTo(subject) ? appliedTo(view, docs) : [];
  const asked = [
    ...textsOf(own).map((text) => ({ text, parameter: undefined })),
    ...own.parameters.map(({ text }, parameter) => ({ text, parameter })),
    ...applied,
  ];
  const results = asked.flatMap(({ text, parameter }) =>
    text
      .filter(isQuestion)
      .filter((tag) => !isAboutArgument(tag) && !isAboutDecorator(tag, view))
      .flatMap((tag) =>
        resultOf({ ...setting, parameter }, tag).map((result) => [asWritten(tag), result] as const),
      ),
  );
  const isOpen = applied.length > 0 || textsOf(docs).some((text) => text.some(isQuestion));
  const steers = subject.comment?.getTag("@returnType") !== undefined || !view.switches.inherit;
  return {
    appended: applied.flatMap(({ text, parameter }) => withArguments({ ...setting, parameter }, text) ?? []),
    results: Object.fromEntries(results),
    isFinal: !isOpen && !steers && plan.sources.some(({ kind }) => kind !== "parent" && kind !== "spread"),
  };
}

/** Whether some of a declaration's text may not hold for its overrides. */
export function isParticular({ appended = [], results = {} }: Facts): boolean {
  return appended.length > 0 || Object.keys(results).length > 0;
}

/** Each addendum that a declaration gets from outside its comment. */
function appliedTo(view: View, docs: Docs): { text: Text; parameter: number | undefined }[] {
  const { description, parameters } = withApplied(docs, view, []);
  const split = (all: Text, parameter?: number): { text: Text; parameter: number | undefined }[] => {
    const before = parameter === undefined ? docs.description : docs.parameters[parameter]?.text;
    return runs(all.slice(before?.length), passageOf).map(([, text]) => ({ text, parameter }));
  };
  return [...split(description), ...parameters.flatMap(({ text }, index) => split(text, index))];
}

/** The arguments are the same for every subclass. Nothing, if a condition on them fails. */
function withArguments(setting: Setting, addendum: Text): Appended | undefined {
  const isSettled = (part: Part): part is InlineTag => isQuestion(part) && isAboutArgument(part);
  const conditions = addendum.filter(isSettled).filter(isDirective);
  if (conditions.some((tag) => resultOf(setting, tag).includes(false))) return undefined;
  const text = addendum.flatMap((part) =>
    !isSettled(part) ? [part] : isDirective(part) ? [] : fillValues(setting, [part]),
  );
  return { text: sourceText(text), parameter: setting.parameter };
}

function resultOf(setting: Setting, tag: InlineTag): (string | boolean)[] {
  const use = { ...setting, passage: passageOf(tag) };
  if (isDirective(tag)) return [direct(use, [tag]).isKept];
  return lookUp(use, nameIn(tag)) ? [sourceText(fillValues(setting, [tag]))] : [];
}

function isAboutArgument(tag: InlineTag): boolean {
  const call = passageOf(tag)?.call;
  return call !== undefined && argumentNamed(call, nameIn(tag)) !== undefined;
}

/** A subclass does not have its base's decorators. */
function isAboutDecorator(tag: InlineTag, { subject, owner }: View): boolean {
  const calls = [subject, owner?.subject].flatMap((each) => (each ? decoratorCallsOf(each) : []));
  return calls.some(({ callee }) => callee.keys.includes(nameIn(tag)));
}
