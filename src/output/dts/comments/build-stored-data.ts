import type { TypeScript as ts } from "typedoc";
import type { Block } from "../../../analyzer/comments/raw-blocks.js";
import type { Appended, StoredData } from "../../../analyzer/comments/stored-comments.js";
import { decoratorCallsOf } from "../../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../../analyzer/subject.js";
import { isAppendedTo, withAppended } from "../../../compose/addenda/append-from-calls-and-exports.js";
import { applyDirectives } from "../../../compose/addenda/when-and-into.js";
import { isMistake } from "../../../compose/conditions/evaluate-condition.js";
import {
  opensText,
  withConditionsApplied,
  withoutStrayConditions,
} from "../../../compose/conditions/withhold-text.js";
import { fillValues } from "../../../compose/values/fill-value-tags.js";
import { argumentNamed } from "../../../compose/values/from-arguments.js";
import { classPropertyValue } from "../../../compose/values/from-class-properties.js";
import { lookUpValue } from "../../../compose/values/look-up-name.js";
import type { TextContext } from "../../../compose/values/text-context.js";
import { type Docs, isAddendum, mapParameter, summaryOf, textsOf } from "../../../model/docs.js";
import { type Origin, originOf, type Part } from "../../../model/text-origin.js";
import {
  firstNameIn,
  type InlineTag,
  inlineTagTest,
  isCondition,
  isDirective,
  printInlineTag,
  quotesTarget,
  type Text,
  toMarkdown,
} from "../../../model/text.js";
import type { View } from "../../../model/view-from-class.js";
import { isIncluded } from "../../../typedoc/internals/expand-includes.js";
import { runs } from "../../../utils/lists.js";
import type { DtsCommentBuilder } from "./comment-builder.js";
import { includesFile, printComment } from "./parse-blocks.js";

const isValueOrCondition = inlineTagTest("@value", "@when");

/** A built declaration, and the comment that its author wrote. */
export interface Rewritten {
  readonly built: ts.Node;
  readonly subject: Subject;
  readonly authored: readonly Block[];
  /** False where the build has dropped the subject's own docs, as under `removeComments`. */
  readonly hasOwnDocsInFile: boolean;
}

/** One addendum, or the text of a field between addenda. */
interface Piece {
  readonly text: Text;
  readonly textContext: TextContext;
  readonly origin: Origin | undefined;
  /** Whether no hover shows it: a condition fails, or it goes to a tag that is hidden. */
  readonly isDropped: boolean;
}

/** What another package needs, and cannot see in a declaration file, to compose docs for its own subclasses. */
export function storedDataOf(
  builder: DtsCommentBuilder,
  { built, subject, authored, hasOwnDocsInFile }: Rewritten,
): StoredData {
  if (hasOwnDocsInFile && builder.isLeftAsAuthored(subject, authored)) return {};
  const { editors } = builder;
  const view = editors.viewOf(subject);
  const docs = editors.inheritedDocsOf(subject);
  const { sourceList } = editors.composer.inheritance.of(subject);
  const textContext: TextContext = {
    conversion: subject.compiler.conversion,
    view,
    parameters: docs.parameters,
    diagnostics: [],
  };
  const storable = (pieces: readonly Piece[]): Piece[] =>
    pieces.flatMap((piece) => {
      if (piece.isDropped) return mayStoreDropped(builder, view, piece) ? piece : [];
      return { ...piece, text: editors.composer.quoter.inAddenda(piece.textContext, piece.text) };
    });

  // A declaration file has no decorators or wrapper calls, so store what they append.
  const fromCalls =
    view.switches.append && isAppendedTo(subject) ? storable(piecesAppended(textContext, view, docs)) : [];
  const appended = fromCalls.flatMap((piece) => withArguments(piece) ?? []);

  // It still has the parents, but no included file, and perhaps no other source, such as a wrapped function or a note.
  const inComment = piecesIn(textContext, docs);
  const isSelfContained =
    hasOwnDocsInFile &&
    !authored.some(includesFile) &&
    !inComment.some((piece) => needsOwnCopy(subject, piece)) &&
    (!view.switches.inherit || sourceList.sources.every(({ rule }) => rule === "parent"));

  // Nor has it initializers, so store the results of `{@value}` and `{@when}`.
  const isOwn = ({ origin }: Piece): boolean =>
    origin?.subject === subject || origin?.subject.node.parent === subject.node;
  const stored = isSelfContained ? inComment.filter(isOwn) : storable(inComment);
  const results = resultsIn(view, [...stored, ...fromCalls]);

  // Which comment is the other package to start from? The authored one, if all that it needs is in reach.
  if (isSelfContained) return { appended, results };
  // Else the rewritten one, if that holds for every subclass.
  if (!fromCalls.length && !mayDifferInOverrides(stored, authored))
    return { appended, results, isFinal: true };
  // Else one with all text brought in, and its values and conditions still open.
  const toStore = (text: Text, parameter?: number): Text[] => {
    const pieces = piecesOf({ ...textContext, parameter }, text);
    const kept = storable(pieces);
    // What a dropped tag inherits must not be stored without the condition before it.
    const isLost = pieces.some(
      ({ origin, isDropped }) => isDropped && !origin?.isAddendum && kept.length < pieces.length,
    );
    return isLost ? [] : kept.map((piece) => piece.text);
  };
  const addenda = toStore(docs.description.filter(isAddendum));
  const comment = builder.forStoredData(built, subject, authored, withStoredText(docs, toStore), addenda);
  return { appended, results, comment: printComment(comment) };
}

/** The docs less their addenda, and less what a condition withholds and may not be stored. */
function withStoredText(docs: Docs, toStore: (text: Text, parameter?: number) => Text[]): Docs {
  const edit = (text: Text, parameter?: number): Text =>
    text.some(isCondition) ? toStore(text, parameter).flat() : text;
  return {
    ...docs,
    description: edit(summaryOf(docs)),
    parameters: docs.parameters.map((each, index) => mapParameter(each, (text) => edit(text, index))),
    typeParameters: docs.typeParameters.map((each) => mapParameter(each, (text) => edit(text))),
    tags: docs.tags.flatMap((each) => {
      const text = edit(each.text);
      return text.length || !each.text.length ? { ...each, text } : [];
    }),
  };
}

/** Whether some of a declaration's text may not hold for its overrides. */
export function isDeclarationSpecific({ appended = [], results = {} }: StoredData): boolean {
  return appended.length > 0 || Object.keys(results).length > 0;
}

/** A parameter's text comes twice. The second time it knows its parameter, whose default a name may mean. */
function piecesIn(textContext: TextContext, docs: Docs): Piece[] {
  return [
    ...textsOf(docs).flatMap((text) => piecesOf(textContext, text)),
    ...docs.parameters.flatMap(({ text }, parameter) => piecesOf({ ...textContext, parameter }, text)),
  ];
}

/** Each addendum that decorators and wrappers append to the description or to a parameter. */
function piecesAppended(textContext: TextContext, view: View, docs: Docs): Piece[] {
  const { description, parameters } = withAppended(docs, view, []);
  return [
    ...piecesOf(textContext, description.slice(docs.description.length)),
    ...parameters.flatMap(({ text }, parameter) =>
      piecesOf({ ...textContext, parameter }, text.slice(docs.parameters[parameter]?.text.length)),
    ),
  ];
}

function piecesOf(textContext: TextContext, field: Text): Piece[] {
  // What a stray condition withholds is shown for no subclass.
  const whole = withoutStrayConditions(textContext, field, opensText);
  const shown = new Set(withConditionsApplied(textContext, whole)?.map(originOf));
  return runs(whole, originOf).map(([origin, text]) => {
    if (!origin?.isAddendum || !shown.has(origin))
      return { text, textContext, origin, isDropped: !shown.has(origin) };
    // An inline `{@inheritDoc}` cuts an addendum in two, and the conditions are in the first half.
    const { isKept, into } = applyDirectives(
      { ...textContext, origin },
      whole.filter((part) => originOf(part) === origin),
    );
    return {
      text,
      textContext,
      origin,
      isDropped: !isKept || into === "@privateRemarks" || !textContext.view?.switches.append,
    };
  });
}

/**
 * `{@when verbose} Logs each try.` may hold for a subclass in another package. It is stored if that publishes nothing new:
 * no argument, included file or note, and only words that the files have or that the class has a switch for.
 */
function mayStoreDropped(
  builder: DtsCommentBuilder,
  { seenFrom }: View,
  { text, origin, textContext }: Piece,
): boolean {
  const owner = seenFrom?.subject;
  const bringsIn = (part: Part): boolean =>
    isIncluded(part) ||
    quotesTarget(part) ||
    (isValueOrCondition(part) && !isDirective(part) && isAboutArgument(part));
  if (!owner || !origin || text.some(bringsIn)) return false;
  if (text.filter(isCondition).some((tag) => isMistake({ ...textContext, origin }, tag))) return false;
  const hasSwitch = text.filter(isDirective).some((tag) => classPropertyValue(owner, firstNameIn(tag)));
  return hasSwitch || (!origin.option && builder.isPublished(origin.subject));
}

/** A note may not be in the files. Nor are the values of a parent's addendum, if its condition fails for the parent. */
function needsOwnCopy(subject: Subject, { text, origin, isDropped }: Piece): boolean {
  const tags = text.filter(isValueOrCondition);
  const hasConditionalValue = tags.some(isDirective) && !tags.every(isDirective);
  return !isDropped && (text.some(quotesTarget) || (origin?.subject !== subject && hasConditionalValue));
}

/**
 * Evaluates the tags about the call's arguments, such as the 3 of `@retry(3)`, which no subclass changes.
 * Returns nothing if a condition on them fails.
 */
function withArguments({ text: addendum, textContext }: Piece): Appended | undefined {
  const dependsOnArgument = (part: Part): boolean => isValueOrCondition(part) && isAboutArgument(part);
  const conditions = addendum.filter(dependsOnArgument).filter(isDirective);
  if (conditions.some((tag) => resultOf(textContext, tag) === false)) return undefined;
  const open = addendum.filter((part) => !(isDirective(part) && dependsOnArgument(part)));
  const text = fillValues(textContext, open, "", dependsOnArgument);
  return { text: toMarkdown(text), parameter: textContext.parameter };
}

/** Of a dropped addendum, only the conditions count: `{@when staff} Use {@value host}.` must not publish the host. */
function resultsIn(view: View, pieces: readonly Piece[]): StoredData["results"] {
  const results: Record<string, string | boolean> = {};
  for (const { text, textContext, isDropped } of pieces) {
    for (const tag of text.filter(isValueOrCondition)) {
      if ((isDropped && !isDirective(tag)) || isAboutArgument(tag) || isAboutDecorator(tag, view)) continue;
      const result = resultOf(textContext, tag);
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
function mayDifferInOverrides(pieces: readonly Piece[], authored: readonly Block[]): boolean {
  return (
    pieces.some(({ text }) => text.some(isValueOrCondition)) ||
    authored.some(({ tag }) => tag === "@returnType" || tag === "@noAddenda")
  );
}
