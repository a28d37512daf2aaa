import type { Reflection } from "typedoc";
import type { Entry, Site } from "../site/site.js";
import { decoratorCallsOf, parameterDecoratorCallsOf, type Call } from "../source/calls.js";
import { isImplementation } from "../source/overloads.js";
import type { Part } from "../text/passage.js";
import { ensureComment, passedParameters } from "../typedoc/reflections.js";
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
  // An implementation's decorators show on each of its signatures instead.
  const entries = site.entriesWith("append").filter(({ subject }) => !isImplementation(subject));
  return entries
    .flatMap((entry) => appliedAt(site, entry))
    .filter(({ decorators, wrappers }) => decorators.length + wrappers.length);
}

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
    return appends.flatMap(({ text, passage }) => asAddendum(text, { ...passage, call }));
  });
}

function appliedAt(site: Site, { reflection, subject }: Entry): Applied[] {
  const parameters = reflection.isSignature() ? passedParameters(reflection) : [];
  return [
    { reflection, decorators: decoratorCallsOf(subject), wrappers: wrapperCallsOf(site, subject) },
    ...parameters.map((parameter, index) => ({
      reflection: parameter,
      decorators: parameterDecoratorCallsOf(subject, index),
      wrappers: [],
    })),
  ];
}
