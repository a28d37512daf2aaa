import { parentsOf } from "../../analyzer/heritage.js";
import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { hasImplicitSource } from "../../compose/inheritance/sources/find-sources.js";
import {
  type Docs,
  fieldsOf,
  isAddendum,
  NO_DOCS,
  NO_PROPERTIES,
  type ParameterDocs,
  summaryOf,
  withParameterNames,
} from "../../model/docs.js";
import { asksToInherit, hasOwnDescription } from "../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { originOf } from "../../model/text-origin.js";
import { isMarker, onOneLine, type Text } from "../../model/text.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { type Fields, joined, type ShownDocs } from "../../project/review/shown-docs.js";
import { targetFor } from "../../project/review/write-target.js";
import { isInheritedCopy } from "../../typedoc/reflections.js";
import { firstOf, groupBy, sortedBy, unique } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import type { NearCopy, Repeat } from "./types.js";
import { nearDifference } from "./word-difference.js";

const FEWEST_WORDS = 6;

/** A declaration on the site that has a comment. */
type Commented = readonly [documented: DocumentedReflection, name: string];

/** The descriptions that are written on several declarations. */
export function recordRepeated(shown: ShownDocs): Repeat[] {
  const byText = groupBy(
    commentedOn(shown),
    ([documented]) => skipOnFault(documented.subject, () => ownDescriptionOf(shown, documented)) ?? "",
  );
  const repeats = [...byText].filter(
    ([text, all]) =>
      all.length > 1 && text.split(" ").filter((word) => /[\p{L}\p{N}]/u.test(word)).length >= FEWEST_WORDS,
  );
  return sortedBy(
    repeats.map(([text, all]) => repeatOf(shown, text, all)),
    ({ names }) => names[0] ?? "",
  );
}

/** The first is the one that the others could best inherit from: a target can name it, and it overrides nothing. */
function repeatOf({ site, composer }: ShownDocs, text: string, all: readonly Commented[]): Repeat {
  const subjects = new Set(all.map(([{ subject }]) => subject));
  const targetOf = (subject: Subject): string | undefined =>
    // A parent that named its own override would make a cycle.
    ancestorsOf(composer.inheritance, subject).some((each) => subjects.has(each))
      ? undefined
      : targetFor(
          site,
          subject,
          [...subjects].filter((each) => each !== subject),
        );
  const overrides = ([{ subject }]: Commented): number => Math.sign(parentsOf(subject).length);
  const first = firstOf(
    all.toSorted((one, other) => overrides(one) - overrides(other)),
    ([{ subject }, name]) => {
      const target = skipOnFault(subject, () => targetOf(subject));
      return target === undefined ? undefined : { name, target };
    },
  );

  const names = all.map(([, name]) => name);
  return { text, names: first ? unique([first.name, ...names]) : names, target: first?.target };
}

/** The sources of a subject, their sources, and so on. */
function ancestorsOf(inheritance: Inheritance, subject: Subject): Subject[] {
  const found = new Set([subject]);
  for (const each of found)
    for (const source of inheritance.of(each).sourceList.sources) found.add(source.subject);
  return [...found].slice(1);
}

/** A description less its addenda, as the site shows it. */
export function summaryOn(shown: ShownDocs, documented: DocumentedReflection): Text {
  return (shown.onSite(documented).get("description") ?? []).filter((part) => !isAddendum(part));
}

/** The description that a declaration's own comment gives it. Empty if it inherits any of it. */
export function ownDescriptionOf(shown: ShownDocs, documented: DocumentedReflection): string {
  const { subject } = documented;
  if (!hasOwnDescription(subject) || asksToInherit(subject)) return "";
  return onOneLine(summaryOn(shown, documented).filter((part) => originOf(part)?.subject === subject));
}

/** Own text that is almost what the declaration would inherit without it. */
export function recordNearCopies(shown: ShownDocs): NearCopy[] {
  return commentedOn(shown).flatMap(
    (each) => skipOnFault(each[0].subject, () => nearCopiesOn(shown, each)) ?? [],
  );
}

function nearCopiesOn({ site, composer }: ShownDocs, [documented, name]: Commented): NearCopy[] {
  const { subject } = documented;
  const view = site.viewOf(documented);
  if (!view.switches.inherit || !hasImplicitSource(site, subject)) return [];
  const { own, docs } = composer.inheritance.of(subject);
  const blank = (each: ParameterDocs): ParameterDocs => ({ ...each, text: [], properties: NO_PROPERTIES });
  const withoutText = {
    ...NO_DOCS,
    parameters: own.parameters.map(blank),
    typeParameters: own.typeParameters.map(blank),
  };
  const fieldsIn = (each: Docs): Fields =>
    joined(
      fieldsOf(
        withParameterNames(composer.finish({ ...each, description: summaryOf(each) }, view).docs, docs),
      ),
    );
  const inherited = fieldsIn(composer.inheritance.tryOut(subject, withoutText));
  return [...fieldsIn(own)].flatMap(([field, text]) => {
    const theirs = inherited.get(field) ?? [];
    const source = firstOf(theirs, originOf)?.subject;
    // `@default 1` and `@default 2` are meant to differ.
    if (!source || text.some(isMarker) || /^@(default|defaultValue|group|category)$/.test(field)) return [];
    const difference = nearDifference(onOneLine(theirs), onOneLine(text));
    return difference ? { name, field, source: qualifiedNameOf(source), difference } : [];
  });
}

/** Each comment once, by name. One that a subclass inherits from a dependency is not the project's to mend. */
const commentedOn = memoize(({ names }: ShownDocs): Commented[] => {
  const commented = sortedBy([...names], ([, name]) => name).filter(
    ([{ subject, reflection }]) =>
      !(subject.isInDependency && isInheritedCopy(reflection)) && subject.comment,
  );
  // `const a = 1, b = 2` has one comment. The `@property` tags of one comment are several.
  const byComment = groupBy(commented, ([{ subject }]) =>
    subject.authored?.isTag ? subject : subject.authored?.host,
  );
  const chosen = [...byComment.values()]
    .map((all) => all.find(([{ reflection }]) => !isInheritedCopy(reflection)) ?? all[0])
    .filter((each) => each !== undefined);
  return sortedBy(chosen, ([, name]) => name);
});
