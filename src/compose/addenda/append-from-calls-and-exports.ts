import type { TypeScript as ts } from "typedoc";
import { originalOf } from "../../analyzer/aliases.js";
import { commentedExportOf } from "../../analyzer/comments/on-export-statements.js";
import {
  type Call,
  decoratedNodeOf,
  decoratedParametersOf,
  decoratorCallsOf,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import { paragraphsIn, wordingOf } from "../../model/compare-text.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { descriptionIn } from "../../model/docs-from-comment.js";
import { type Docs, isAddendum, type Tag } from "../../model/docs.js";
import { unescapeMarkdown } from "../../model/escape-markdown.js";
import { parseText } from "../../model/parse-text.js";
import { type Part, textWithOrigin } from "../../model/text-origin.js";
import type { Text } from "../../model/text.js";
import type { View } from "../../model/view-from-class.js";
import { memoize } from "../../utils/memoize.js";
import { takesName } from "../values/fit-values.js";
import { appendingAmong, withComponents } from "./composed-decorators.js";
import { decoratorListOf, isListedDecorator } from "./decorator-lists.js";
import { addendaFromClass } from "./from-class-decorators.js";
import { checkPlaceholders } from "./likely-slips.js";
import type { AppliedTo } from "./template-functions/build-input.js";
import { type FunctionAddendum, runFunction } from "./template-functions/run.js";
import { hasTemplates, templateOf } from "./templates.js";
import { wrapperCallsOf } from "./wrappers.js";

/** Adds the addenda of a declaration's export, decorators and wrappers. These are not inherited, so they come last. */
export function withAppended(
  docs: Docs,
  { subject, seenFrom, isForEditors }: View,
  diagnostics: Diagnostic[],
): Docs {
  const fromClass = addendaFromClass(seenFrom?.subject, subject);
  if (!isAppendedTo(subject) && !fromClass.length) return docs;
  const addendaOf = (
    calls: readonly Call[],
    parameter: ts.Node | undefined,
    existing: ExistingDocs,
  ): Part[] => {
    const target = {
      node: parameter ?? decoratedNodeOf(subject),
      isParameter: parameter !== undefined,
      owner: seenFrom?.subject,
    };
    return appendedBy(appendingAmong(calls), target, existing, diagnostics, parameter ? [] : fromClass);
  };
  const statement = commentedExportOf(subject, isForEditors);
  const exported = statement?.comment
    ? descriptionIn(statement.comment, { subject: statement }).filter(isAddendum)
    : [];
  const decorated = isImplementation(subject) ? [] : decoratedParametersOf(subject);
  const added = [
    ...addendaOf(decoratorsAndWrappersOf(subject), undefined, { text: docs.description, tags: docs.tags }),
    ...exported,
    ...storedAddendaOf(subject),
  ];
  return {
    ...docs,
    description: added.length ? [...docs.description, ...added] : docs.description,
    parameters: docs.parameters.map((parameterDocs, index) => {
      const calls = decorated.find((each) => each.index === index)?.decorators;
      const stored = storedAddendaOf(subject, index);
      if (stored.length) return { ...parameterDocs, text: [...parameterDocs.text, ...stored] };
      if (!calls) return parameterDocs;
      const addenda = addendaOf(calls, calls[0]?.node.parent, parameterDocs);
      return { ...parameterDocs, text: [...parameterDocs.text, ...addenda], tags: decoratorListOf(calls) };
    }),
    tags: [...docs.tags, ...decoratorListOf(decoratorsAndWrappersOf(subject))],
  };
}

/** The decorators of a declaration from top to bottom, then its wrappers from the inside out. */
export const decoratorsAndWrappersOf = memoize((subject: Subject): readonly Call[] =>
  // An implementation's decorators show on each of its signatures instead.
  isImplementation(subject) ? [] : [...decoratorCallsOf(subject), ...wrapperCallsOf(originalOf(subject))],
);

/** Every call that takes effect on a declaration or on its parameters. */
export function callsInEffectOn(subject: Subject): Call[] {
  if (subject.file.isDeclarationFile) return [];
  const onParameters = decoratedParametersOf(subject).flatMap(({ decorators }) => decorators);
  return withComponents([...decoratorsAndWrappersOf(subject), ...onParameters]);
}

/** Whether anything outside a declaration's comment adds to its docs. */
export const isAppendedTo = memoize(
  (subject: Subject): boolean =>
    Boolean(subject.stored?.data.appended?.length) ||
    hasCallThatAppends(subject) ||
    commentedExportOf(subject) !== undefined ||
    addendaFromClass(subject.container, subject).length > 0,
);

function hasCallThatAppends(subject: Subject): boolean {
  const { compiler } = subject;
  if (!hasTemplates(compiler) && !compiler.conversion.settings.addendaListDecorators.length) return false;
  return callsInEffectOn(subject).some((call) => isListedDecorator(call) || templateOf(call));
}

/** A declaration file has no decorators, but one that was rewritten for editors stores what they appended. */
function storedAddendaOf(subject: Subject, parameter?: number): Part[] {
  const { compiler, file, stored } = subject;
  return (stored?.data.appended ?? [])
    .filter((each) => each.parameter === parameter)
    .flatMap(({ text }) =>
      textWithOrigin(parseText(compiler.context, text, file.fileName).text, { subject, isAddendum: true }),
    );
}

/** What the docs of a target say before anything is appended. */
interface ExistingDocs {
  readonly text: Text;
  readonly tags?: readonly Tag[];
}

/** The addenda of the calls on one target, and then those from its class. Those that are marked `first` go to the front. */
function appendedBy(
  calls: readonly Call[],
  target: AppliedTo,
  existing: ExistingDocs,
  diagnostics: Diagnostic[],
  fromClass: readonly FunctionAddendum[],
): Part[] {
  const first: Part[] = [];
  const rest: Part[] = [];
  let seen: Set<string> | undefined;
  const add = ({ text, tag, isFirst }: FunctionAddendum): void => {
    // The author's `@group` or `@category` wins, as a second one would list the declaration twice.
    if (tag && takesName(tag) && existing.tags?.some((each) => each.tag === tag)) return;
    // Several decorators may give one sentence, and the comment may have it already.
    const key = comparisonKey(wordingOf(text));
    seen ??= comparisonKeysIn(existing);
    if (!seen.has(key)) (isFirst ? first : rest).push(...text);
    seen.add(key);
  };
  for (const call of calls) {
    const template = templateOf(call);
    if (!template) continue;
    diagnostics.push(...template.diagnostics, ...checkPlaceholders(call, template));
    for (const { text, origin } of template.appends) rest.push(...textWithOrigin(text, { call, ...origin }));
    runFunction(call, calls, target, diagnostics)
      .filter(({ member }) => member === undefined)
      .forEach(add);
  }
  fromClass.forEach(add);
  return [...first, ...rest];
}

/** One key for the whole text, one for each paragraph, and one for each block tag. */
function comparisonKeysIn({ text, tags = [] }: ExistingDocs): Set<string> {
  const inTags = tags.map((each) => `{@into ${each.tag.slice(1)}}${wordingOf(each.text)}`);
  return new Set([wordingOf(text), ...paragraphsIn(text), ...inTags].map(comparisonKey));
}

/** A template function escapes its text, and ends it with a full stop that an author may leave out. */
function comparisonKey(wording: string): string {
  return unescapeMarkdown(wording).replace(/\.$/, "");
}
