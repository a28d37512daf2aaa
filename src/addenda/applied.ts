import type { Reflection } from "typedoc";
import type { Entry, Site } from "../site/site.js";
import { decoratedNodeOf, decoratedParametersOf, decoratorCallsOf, type Call } from "../source/calls.js";
import { decoratorsOf, holdsCall } from "../source/nodes.js";
import { isImplementation } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import type { Part } from "../text/passage.js";
import { ensureComment, passedParameters } from "../typedoc/reflections.js";
import { memoize } from "../util/memoize.js";
import { asAddendum } from "./own.js";
import { templateOf } from "./templates.js";
import { wrapperCallsOf } from "./wrappers.js";

/** The decorators or wrappers that are applied to one reflection. */
export interface Applied {
  readonly reflection: Reflection;
  readonly decorators: readonly Call[];
  readonly wrappers: readonly Call[];
}

/** Everything on the site that is decorated or wrapped, where `append` is on. */
export function findApplied(site: Site): Applied[] {
  return site
    .entriesWith("append")
    .filter(({ subject }) => mayBeApplied(subject))
    .flatMap((entry) => appliedAt(site, entry))
    .filter(({ decorators, wrappers }) => decorators.length + wrappers.length);
}

/** Spares most declarations a closer look. An implementation's decorators show on each of its signatures instead. */
const mayBeApplied = memoize((subject: Subject): boolean => {
  const node = decoratedNodeOf(subject);
  const isDecorated = decoratorsOf(node).length > 0 || decoratedParametersOf(subject).length > 0;
  return !isImplementation(subject) && (isDecorated || holdsCall(node));
});

/** Adds what the decorators and wrappers append to the end of the description. */
export function appendTemplates(site: Site, applied: Applied): void {
  const { reflection, decorators, wrappers } = applied;
  const addenda = addendaFrom(site, applied);
  if (addenda.length) ensureComment(reflection).summary = [...ensureComment(reflection).summary, ...addenda];
  const mistakes = [...decorators, ...wrappers].flatMap((call) => templateOf(site, call)?.mistakes ?? []);
  for (const mistake of mistakes) site.mistakes.add(reflection, mistake);
}

export function addendaFrom(site: Site, { decorators, wrappers }: Applied): Part[] {
  return [...decorators, ...wrappers].flatMap((call) => {
    const appends = templateOf(site, call)?.appends ?? [];
    return appends.flatMap(({ text, passage }) => asAddendum(text, { call, ...passage }));
  });
}

function appliedAt(site: Site, { reflection, subject }: Entry): Applied[] {
  const parameters = reflection.isSignature() ? passedParameters(reflection) : [];
  return [
    { reflection, decorators: decoratorCallsOf(subject), wrappers: wrapperCallsOf(site, subject) },
    ...decoratedParametersOf(subject).flatMap(({ index, decorators }) => {
      const parameter = parameters[index];
      return parameter ? [{ reflection: parameter, decorators, wrappers: [] }] : [];
    }),
  ];
}
