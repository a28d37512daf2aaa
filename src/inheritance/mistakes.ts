import { saysNothing, type Docs } from "../docs/docs.js";
import type { Mistake } from "../mistakes/mistakes.js";
import { locate } from "../source/locations.js";
import type { Subject } from "../source/subject.js";
import type { Plan } from "./sources/plan.js";

/** Notes one mistake for a cycle of tags. Circular `extends` is for the compiler to report. */
export function reportCycle(cycle: readonly Subject[], planOf: (subject: Subject) => Plan | undefined): void {
  const tagAt = (subject: Subject, index: number): string | undefined => {
    const kind = planOf(subject)?.sources.find(
      (source) => source.subject === cycle[(index + 1) % cycle.length],
    )?.kind;
    return kind === "target" ? "@inheritDoc" : kind === "inheritParams" ? "@inheritParams" : undefined;
  };
  const first = cycle.findIndex(tagAt);
  const author = cycle[first];
  if (!author || author.isInDependency) return;
  const names = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ name }) => name);
  const mistake: Mistake = {
    cause: `Docs are inherited in a cycle: ${names.join(" -> ")}.`,
    location: locate(author, tagAt(author, first)),
  };
  for (const subject of cycle) planOf(subject)?.mistakes.push(mistake);
}

/** A named target with nothing to give. As in TypeDoc, any comment on it will do. */
export function emptyTargets(
  asker: Subject,
  { targets }: Plan,
  docsOf: (target: Subject) => Docs | undefined,
): Mistake[] {
  if (!targets.size || asker.isInDependency) return [];
  return [...targets].flatMap(([text, { subject, onSite }]) => {
    const docs = subject && subject !== asker ? docsOf(subject) : undefined;
    if (!docs || !saysNothing(docs) || subject?.comment || onSite?.hasComment) return [];
    const cause = `The target "${onSite?.name ?? text}" of @inheritDoc has no docs to give.`;
    return { cause, location: locate(asker, `@inheritDoc ${text}`) };
  });
}
