import type { TypeScript as ts } from "typedoc";
import type { Appended, StoredData } from "../../../analyzer/comments/stored-comments.js";
import { decoratorCallsOf } from "../../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../../analyzer/subject.js";
import { isAppendedTo, withAppended } from "../../../compose/addenda/append-from-calls.js";
import { applyDirectives, isDirective } from "../../../compose/addenda/when-and-into.js";
import { fillValues } from "../../../compose/values/fill-value-tags.js";
import { argumentNamed } from "../../../compose/values/from-arguments.js";
import { firstNameIn } from "../../../compose/values/from-stored-comments.js";
import { lookUp } from "../../../compose/values/look-up-name.js";
import type { TextContext } from "../../../compose/values/text-context.js";
import { type Docs, textsOf } from "../../../model/docs.js";
import { originOf, type Part } from "../../../model/text-origin.js";
import { type InlineTag, inlineTagTest, printInlineTag, type Text, toMarkdown } from "../../../model/text.js";
import type { View } from "../../../model/view.js";
import { runs } from "../../../utils/lists.js";
import type { DtsCommentBuilder } from "./comment-builder.js";
import { type Block, includesFile, printComment } from "./parse-blocks.js";

const isQuestion = inlineTagTest("@value", "@when");

interface Field {
  readonly text: Text;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** What a package that builds on the file will need, to compose the docs again for its own subclasses. */
export function storedDataOf(
  wording: DtsCommentBuilder,
  built: ts.Node,
  subject: Subject,
  written: readonly Block[],
): StoredData {
  if (wording.isLeftAsAuthored(subject, written)) return {};
  const view = wording.viewOf(subject);
  const { own, docs, sourceList } = wording.composer.inheritance.of(subject);
  const { conversion } = subject.compiler;
  const textContext: TextContext = { conversion, view, parameters: docs.parameters, diagnostics: [] };
  const applied = view.switches.append && isAppendedTo(subject) ? appliedTo(view, docs) : [];
  // A declaration file still has its parents, but perhaps no other source, and no included file.
  const reachesOut =
    written.some(includesFile) ||
    (view.switches.inherit && sourceList.sources.some(({ kind }) => kind !== "parent" && kind !== "spread"));
  const isOpen = (): boolean =>
    applied.length > 0 ||
    textsOf(docs).some((text) => text.some(isQuestion)) ||
    written.some(({ tag }) => tag === "@returnType" || tag === "@noAddenda");
  const isFinal = reachesOut && !isOpen();
  return {
    appended: applied.flatMap(
      ({ text, parameter }) => withArguments({ ...textContext, parameter }, text) ?? [],
    ),
    results: resultsIn(textContext, view, [...fieldsOf(reachesOut ? docs : own), ...applied]),
    comment: reachesOut && !isFinal ? printComment(wording.unfinished(built, subject, written)) : undefined,
    isFinal,
  };
}

/** Whether some of a declaration's text may not hold for its overrides. */
export function isDeclarationSpecific({ appended = [], results = {} }: StoredData): boolean {
  return appended.length > 0 || Object.keys(results).length > 0;
}

function fieldsOf(docs: Docs): Field[] {
  return [
    ...textsOf(docs).map((text) => ({ text })),
    ...docs.parameters.map(({ text }, parameter) => ({ text, parameter })),
  ];
}

function resultsIn(textContext: TextContext, view: View, fields: readonly Field[]): StoredData["results"] {
  const results: Record<string, string | boolean> = {};
  for (const { text, parameter } of fields) {
    for (const tag of text.filter(isQuestion)) {
      if (isAboutArgument(tag) || isAboutDecorator(tag, view)) continue;
      const result = resultOf({ ...textContext, parameter }, tag);
      if (result !== undefined) results[printInlineTag(tag)] = result;
    }
  }
  return results;
}

/** Each addendum that a declaration gets from outside its comment. */
function appliedTo(view: View, docs: Docs): Field[] {
  const { description, parameters } = withAppended(docs, view, []);
  const split = (all: Text, parameter?: number): Field[] => {
    const before = parameter === undefined ? docs.description : docs.parameters[parameter]?.text;
    return runs(all.slice(before?.length), originOf).map(([, text]) => ({ text, parameter }));
  };
  return [...split(description), ...parameters.flatMap(({ text }, index) => split(text, index))];
}

/** The arguments are the same for every subclass. Nothing, if a condition on them fails. */
function withArguments(textContext: TextContext, addendum: Text): Appended | undefined {
  const isSettled = (part: Part): part is InlineTag => isQuestion(part) && isAboutArgument(part);
  const conditions = addendum.filter(isSettled).filter(isDirective);
  if (conditions.some((tag) => resultOf(textContext, tag) === false)) return undefined;
  const text = addendum.flatMap((part) =>
    !isSettled(part) ? [part] : isDirective(part) ? [] : fillValues(textContext, [part]),
  );
  return { text: toMarkdown(text), parameter: textContext.parameter };
}

function resultOf(textContext: TextContext, tag: InlineTag): string | boolean | undefined {
  const use = { ...textContext, origin: originOf(tag) };
  if (isDirective(tag)) return applyDirectives(use, [tag]).isKept;
  return lookUp(use, firstNameIn(tag)) ? toMarkdown(fillValues(textContext, [tag])) : undefined;
}

function isAboutArgument(tag: InlineTag): boolean {
  const call = originOf(tag)?.call;
  return call !== undefined && argumentNamed(call, firstNameIn(tag)) !== undefined;
}

/** A subclass does not have its base's decorators. */
function isAboutDecorator(tag: InlineTag, { subject, seenFrom }: View): boolean {
  const calls = [subject, seenFrom?.subject].flatMap((each) => (each ? decoratorCallsOf(each) : []));
  return calls.some(({ callee }) => callee.keys.includes(firstNameIn(tag)));
}
