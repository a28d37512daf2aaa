import type { TypeScript as ts } from "typedoc";
import type { Appended, StoredData } from "../../../analyzer/comments/stored-comments.js";
import { decoratorCallsOf } from "../../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../../analyzer/subject.js";
import { isAppendedTo, withAppended } from "../../../compose/addenda/append-from-calls-and-exports.js";
import { applyDirectives, isDirective } from "../../../compose/addenda/when-and-into.js";
import { fillValues } from "../../../compose/values/fill-value-tags.js";
import { argumentNamed } from "../../../compose/values/from-arguments.js";
import { firstNameIn } from "../../../compose/values/from-stored-comments.js";
import { lookUpValue } from "../../../compose/values/look-up-name.js";
import type { TextContext } from "../../../compose/values/text-context.js";
import { type Docs, textsOf } from "../../../model/docs.js";
import { originOf, type Part } from "../../../model/text-origin.js";
import { type InlineTag, inlineTagTest, printInlineTag, type Text, toMarkdown } from "../../../model/text.js";
import type { View } from "../../../model/view.js";
import { runs } from "../../../utils/lists.js";
import type { DtsCommentBuilder } from "./comment-builder.js";
import { type Block, includesFile, printComment } from "./parse-blocks.js";

const isValueOrCondition = inlineTagTest("@value", "@when");

interface ScopedText {
  readonly text: Text;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** What another package needs, and cannot see in a declaration file, to compose docs for its own subclasses. */
export function storedDataOf(
  builder: DtsCommentBuilder,
  built: ts.Node,
  subject: Subject,
  authored: readonly Block[],
): StoredData {
  if (builder.isLeftAsAuthored(subject, authored)) return {};
  const view = builder.viewOf(subject);
  const { own, docs, sourceList } = builder.composer.inheritance.of(subject);
  const { conversion } = subject.compiler;
  const textContext: TextContext = { conversion, view, parameters: docs.parameters, diagnostics: [] };

  // A declaration file has no decorators or wrapper calls, so store what they append.
  const fromCalls = view.switches.append && isAppendedTo(subject) ? appendedTo(view, docs) : [];
  const appended = fromCalls.flatMap(
    ({ text, parameter }) => withArguments({ ...textContext, parameter }, text) ?? [],
  );

  // A declaration file still has the parents, but no `{@include}` file, and perhaps no other source, such as a wrapped function.
  const isSelfContained =
    !authored.some(includesFile) &&
    (!view.switches.inherit || sourceList.sources.every(({ kind }) => kind === "parent"));

  // Nor has it initializers, so store the results of `{@value}` and `{@when}`.
  const results = resultsIn(textContext, view, [
    ...scopedTextsOf(isSelfContained ? own : docs),
    ...fromCalls,
  ]);

  // Which comment is the other package to start from? The authored one, if all that it needs is in reach.
  if (isSelfContained) return { appended, results };
  // Else the rewritten one, if that holds for every subclass.
  if (!fromCalls.length && !mayDifferInOverrides(docs, authored)) return { appended, results, isFinal: true };
  // Else one with all text brought in, and its values and conditions still open.
  return { appended, results, comment: printComment(builder.forStoredData(built, subject, authored)) };
}

/** Each addendum that decorators and wrappers append to the description or to a parameter. */
function appendedTo(view: View, docs: Docs): ScopedText[] {
  const { description, parameters } = withAppended(docs, view, []);
  const split = (all: Text, parameter?: number): ScopedText[] => {
    const before = parameter === undefined ? docs.description : docs.parameters[parameter]?.text;
    return runs(all.slice(before?.length), originOf).map(([, text]) => ({ text, parameter }));
  };
  return [...split(description), ...parameters.flatMap(({ text }, index) => split(text, index))];
}

/**
 * Evaluates the tags about the call's arguments, such as the 3 of `@retry(3)`, which no subclass changes.
 * Returns nothing if a condition on them fails.
 */
function withArguments(textContext: TextContext, addendum: Text): Appended | undefined {
  const dependsOnArgument = (part: Part): part is InlineTag =>
    isValueOrCondition(part) && isAboutArgument(part);
  const conditions = addendum.filter(dependsOnArgument).filter(isDirective);
  if (conditions.some((tag) => resultOf(textContext, tag) === false)) return undefined;
  const text = addendum.flatMap((part) => {
    if (!dependsOnArgument(part)) return [part];
    return isDirective(part) ? [] : fillValues(textContext, [part]);
  });
  return { text: toMarkdown(text), parameter: textContext.parameter };
}

function scopedTextsOf(docs: Docs): ScopedText[] {
  return [
    ...textsOf(docs).map((text) => ({ text })),
    ...docs.parameters.map(({ text }, parameter) => ({ text, parameter })),
  ];
}

function resultsIn(
  textContext: TextContext,
  view: View,
  texts: readonly ScopedText[],
): StoredData["results"] {
  const results: Record<string, string | boolean> = {};
  for (const { text, parameter } of texts) {
    for (const tag of text.filter(isValueOrCondition)) {
      if (isAboutArgument(tag) || isAboutDecorator(tag, view)) continue;
      const result = resultOf({ ...textContext, parameter }, tag);
      if (result !== undefined) results[printInlineTag(tag)] = result;
    }
  }
  return results;
}

function resultOf(textContext: TextContext, tag: InlineTag): string | boolean | undefined {
  const tagContext = { ...textContext, origin: originOf(tag) };
  if (isDirective(tag)) return applyDirectives(tagContext, [tag]).isKept;
  return lookUpValue(tagContext, firstNameIn(tag)) ? toMarkdown(fillValues(textContext, [tag])) : undefined;
}

function isAboutArgument(tag: InlineTag): boolean {
  const call = originOf(tag)?.call;
  return call !== undefined && argumentNamed(call, firstNameIn(tag)) !== undefined;
}

/** `{@when retry}` is not stored for `@retry(3) run() {}`: a subclass does not have its base's decorators. */
function isAboutDecorator(tag: InlineTag, { subject, seenFrom }: View): boolean {
  const calls = [subject, seenFrom?.subject].flatMap((each) => (each ? decoratorCallsOf(each) : []));
  return calls.some(({ callee }) => callee.keys.includes(firstNameIn(tag)));
}

/** `Retries {@value limit} times` must be evaluated again for a subclass with another `limit`. */
function mayDifferInOverrides(docs: Docs, authored: readonly Block[]): boolean {
  return (
    textsOf(docs).some((text) => text.some(isValueOrCondition)) ||
    authored.some(({ tag }) => tag === "@returnType" || tag === "@noAddenda")
  );
}

/** Whether some of a declaration's text may not hold for its overrides. */
export function isDeclarationSpecific({ appended = [], results = {} }: StoredData): boolean {
  return appended.length > 0 || Object.keys(results).length > 0;
}
