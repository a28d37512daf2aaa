import type { TypeScript as ts } from "typedoc";
import { isAddendum, type Docs } from "../docs/docs.js";
import { descriptionIn } from "../docs/take-apart.js";
import type { View } from "../docs/view.js";
import type { Mistake } from "../mistakes/mistakes.js";
import { originalOf } from "../source/aliases.js";
import { decoratedNodeOf, decoratedParametersOf, decoratorCallsOf, type Call } from "../source/calls.js";
import { exportOf } from "../source/exports.js";
import { isImplementation } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { parseText } from "../text/parse.js";
import { markAll, type Part } from "../text/passage.js";
import { memoize } from "../util/memoize.js";
import { appendedBy, type Said } from "./appended.js";
import { decoratorListOf, isListed } from "./decorator-lists.js";
import { heardAmong, withParts } from "./made-of.js";
import { templateOf } from "./templates.js";
import { wrapperCallsOf } from "./wrappers.js";

/** The decorators of a declaration from top to bottom, then its wrappers from the inside out. */
export const callsOn = memoize((subject: Subject): readonly Call[] =>
  // An implementation's decorators show on each of its signatures instead.
  isImplementation(subject) ? [] : [...decoratorCallsOf(subject), ...wrapperCallsOf(originalOf(subject))],
);

/** Every call that takes effect on a declaration or on its parameters. */
export function usesOn(subject: Subject): Call[] {
  if (subject.file.isDeclarationFile) return [];
  const onParameters = decoratedParametersOf(subject).flatMap(({ decorators }) => decorators);
  return withParts([...callsOn(subject), ...onParameters]);
}

/** Whether anything outside a declaration's comment adds to its docs. */
export const isAppendedTo = memoize(
  (subject: Subject): boolean =>
    Boolean(subject.kept?.facts.appended?.length) ||
    usesOn(subject).some((call) => isListed(call) || templateOf(call)) ||
    exportOf(subject) !== undefined,
);

/** Adds the addenda of a declaration's export, decorators and wrappers. These are not inherited, so they come last. */
export function withApplied(docs: Docs, { subject, owner }: View, mistakes: Mistake[]): Docs {
  if (!isAppendedTo(subject)) return docs;
  const addendaOf = (calls: readonly Call[], parameter: ts.Node | undefined, said: Said): Part[] => {
    const target = {
      node: parameter ?? decoratedNodeOf(subject),
      isParameter: parameter !== undefined,
      owner: owner?.subject,
    };
    return appendedBy(heardAmong(calls), target, said, mistakes);
  };
  const statement = exportOf(subject);
  const exported = statement?.comment
    ? descriptionIn(statement.comment, { subject: statement }).filter(isAddendum)
    : [];
  const decorated = isImplementation(subject) ? [] : decoratedParametersOf(subject);
  const added = [
    ...addendaOf(callsOn(subject), undefined, { text: docs.description, tags: docs.tags }),
    ...exported,
    ...keptAddendaOf(subject),
  ];
  return {
    ...docs,
    description: added.length ? [...docs.description, ...added] : docs.description,
    parameters: docs.parameters.map((slot, index) => {
      const calls = decorated.find((each) => each.index === index)?.decorators;
      const kept = keptAddendaOf(subject, index);
      if (kept.length) return { ...slot, text: [...slot.text, ...kept] };
      return calls
        ? {
            ...slot,
            text: [...slot.text, ...addendaOf(calls, calls[0]?.node.parent, slot)],
            tags: decoratorListOf(calls),
          }
        : slot;
    }),
    tags: [...docs.tags, ...decoratorListOf(callsOn(subject))],
  };
}

/** A declaration file has no decorators, but one that was rewritten for editors has kept what they appended. */
function keptAddendaOf(subject: Subject, parameter?: number): Part[] {
  const { compiler, file, kept } = subject;
  return (kept?.facts.appended ?? [])
    .filter((each) => each.parameter === parameter)
    .flatMap(({ text }) =>
      markAll(parseText(compiler.context, text, file.fileName).text, { subject, isAddendum: true }),
    );
}
