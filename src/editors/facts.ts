import type { TypeScript as ts } from "typedoc";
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
import { commentOf, includesFile, type Block } from "./comments/blocks.js";
import type { Wording } from "./wording.js";

const isQuestion = inlineTagTest("@value", "@when");
const mayAsk = mentionTest(/\{\s*@(value|when|include)/);

interface Field {
  readonly text: Text;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** What a package that builds on the file will need, to compose the docs again for its own subclasses. */
export function factsOf(
  wording: Wording,
  built: ts.Node,
  subject: Subject,
  written: readonly Block[],
): Facts {
  if (!mayAsk(subject.file) && !wording.composer.isConnected(subject)) return {};
  const view = wording.viewOf(subject);
  const { own, docs, plan } = wording.composer.inheritance.of(subject);
  const { conversion } = subject.compiler;
  const setting: Setting = { conversion, view, parameters: docs.parameters, mistakes: [] };
  const applied = view.switches.append && isAppendedTo(subject) ? appliedTo(view, docs) : [];
  // A declaration file still has its parents, but perhaps no other source, and no included file.
  const reachesOut =
    written.some(includesFile) ||
    (view.switches.inherit && plan.sources.some(({ kind }) => kind !== "parent" && kind !== "spread"));
  const isOpen = (): boolean =>
    applied.length > 0 ||
    textsOf(docs).some((text) => text.some(isQuestion)) ||
    written.some(({ tag }) => tag === "@returnType" || tag === "@noAddenda");
  const isFinal = reachesOut && !isOpen();
  return {
    appended: applied.flatMap(({ text, parameter }) => withArguments({ ...setting, parameter }, text) ?? []),
    results: resultsIn(setting, view, [...fieldsOf(reachesOut ? docs : own), ...applied]),
    comment: reachesOut && !isFinal ? commentOf(wording.unfinished(built, subject, written)) : undefined,
    isFinal,
  };
}

/** Whether some of a declaration's text may not hold for its overrides. */
export function isParticular({ appended = [], results = {} }: Facts): boolean {
  return appended.length > 0 || Object.keys(results).length > 0;
}

function fieldsOf(docs: Docs): Field[] {
  return [
    ...textsOf(docs).map((text) => ({ text })),
    ...docs.parameters.map(({ text }, parameter) => ({ text, parameter })),
  ];
}

function resultsIn(setting: Setting, view: View, fields: readonly Field[]): Facts["results"] {
  const results: Record<string, string | boolean> = {};
  for (const { text, parameter } of fields) {
    for (const tag of text.filter(isQuestion)) {
      if (isAboutArgument(tag) || isAboutDecorator(tag, view)) continue;
      const result = resultOf({ ...setting, parameter }, tag);
      if (result !== undefined) results[asWritten(tag)] = result;
    }
  }
  return results;
}

/** Each addendum that a declaration gets from outside its comment. */
function appliedTo(view: View, docs: Docs): Field[] {
  const { description, parameters } = withApplied(docs, view, []);
  const split = (all: Text, parameter?: number): Field[] => {
    const before = parameter === undefined ? docs.description : docs.parameters[parameter]?.text;
    return runs(all.slice(before?.length), passageOf).map(([, text]) => ({ text, parameter }));
  };
  return [...split(description), ...parameters.flatMap(({ text }, index) => split(text, index))];
}

/** The arguments are the same for every subclass. Nothing, if a condition on them fails. */
function withArguments(setting: Setting, addendum: Text): Appended | undefined {
  const isSettled = (part: Part): part is InlineTag => isQuestion(part) && isAboutArgument(part);
  const conditions = addendum.filter(isSettled).filter(isDirective);
  if (conditions.some((tag) => resultOf(setting, tag) === false)) return undefined;
  const text = addendum.flatMap((part) =>
    !isSettled(part) ? [part] : isDirective(part) ? [] : fillValues(setting, [part]),
  );
  return { text: sourceText(text), parameter: setting.parameter };
}

function resultOf(setting: Setting, tag: InlineTag): string | boolean | undefined {
  const use = { ...setting, passage: passageOf(tag) };
  if (isDirective(tag)) return direct(use, [tag]).isKept;
  return lookUp(use, nameIn(tag)) ? sourceText(fillValues(setting, [tag])) : undefined;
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
