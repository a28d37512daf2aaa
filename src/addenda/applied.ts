import { isAddendum, type Docs } from "../docs/docs.js";
import { descriptionIn } from "../docs/take-apart.js";
import type { Mistake } from "../mistakes/mistakes.js";
import { originalOf } from "../source/aliases.js";
import { decoratedParametersOf, decoratorCallsOf, type Call } from "../source/calls.js";
import { exportOf } from "../source/exports.js";
import { isImplementation } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { markAll, type Part } from "../text/passage.js";
import { memoize } from "../util/memoize.js";
import { decoratorListOf, isListed } from "./decorator-lists.js";
import { templateOf } from "./templates.js";
import { wrapperCallsOf } from "./wrappers.js";

/** The decorators of a declaration from top to bottom, then its wrappers from the inside out. */
export const callsOn = memoize((subject: Subject): readonly Call[] =>
  // An implementation's decorators show on each of its signatures instead.
  isImplementation(subject) ? [] : [...decoratorCallsOf(subject), ...wrapperCallsOf(originalOf(subject))],
);

/** Whether anything outside a declaration's comment adds to its docs. */
export const isAppendedTo = memoize((subject: Subject): boolean => {
  const onParameters = decoratedParametersOf(subject).flatMap(({ decorators }) => decorators);
  const calls = [...callsOn(subject), ...onParameters];
  return calls.some((call) => isListed(call) || templateOf(call)) || exportOf(subject) !== undefined;
});

/** Adds the addenda of a declaration's export, decorators and wrappers. These are not inherited, so they come last. */
export function withApplied(docs: Docs, subject: Subject, mistakes: Mistake[]): Docs {
  if (!isAppendedTo(subject)) return docs;
  const addendaOf = (calls: readonly Call[]): Part[] =>
    calls.flatMap((call) => {
      const template = templateOf(call);
      mistakes.push(...(template?.mistakes ?? []));
      return (
        template?.appends.flatMap(({ text, passage }) =>
          markAll(text, { call, ...passage, isAddendum: true }),
        ) ?? []
      );
    });
  const statement = exportOf(subject);
  const exported = statement?.comment
    ? descriptionIn(statement.comment, { subject: statement }).filter(isAddendum)
    : [];
  const decorated = isImplementation(subject) ? [] : decoratedParametersOf(subject);
  const added = [...addendaOf(callsOn(subject)), ...exported];
  return {
    ...docs,
    description: added.length ? [...docs.description, ...added] : docs.description,
    parameters: docs.parameters.map((slot, index) => {
      const calls = decorated.find((each) => each.index === index)?.decorators;
      return calls
        ? { ...slot, text: [...slot.text, ...addendaOf(calls)], tags: decoratorListOf(calls) }
        : slot;
    }),
    tags: [...docs.tags, ...decoratorListOf(callsOn(subject))],
  };
}
