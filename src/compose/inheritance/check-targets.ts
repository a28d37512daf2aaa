import { locate } from "../../analyzer/comments/locate-text.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { nameOfParameter } from "../../model/docs.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import { isBlank, isMarker } from "../../model/text.js";
import { Trace } from "../../model/trace.js";
import type { SiteLookup } from "../../model/view-from-class.js";
import { suggestTarget } from "../targets/find-target.js";
import type { Inheritance } from "./inheritance.js";

/** `@inheritParams post` on `postToday(address)`, where `post` calls it `street`. */
export function checkInheritParams(
  site: SiteLookup,
  inheritance: Inheritance,
  subject: Subject,
): Diagnostic[] {
  const { own, docs, sourceList, isExpanded } = inheritance.of(subject);
  // The tag has done something if it shows `...args: Parameters<typeof post>` as those parameters.
  if (!sourceList.parameterTargets?.size || isExpanded || subject.isInDependency) return [];
  const blank = (docs.parameters.length ? docs.parameters : docs.typeParameters).flatMap((each, index) =>
    isBlank(each.text) && !each.properties.size ? nameOfParameter(each, index) : [],
  );
  if (!blank.length) return [];

  const trace = new Trace(docs);
  inheritance.tryOut(subject, own, trace);
  const givers = new Set([...trace.taken.values()].map((each) => each.subject));
  return [...sourceList.parameterTargets]
    .filter(([, sources]) => !sources.some((each) => givers.has(each.subject)))
    .map(([target, sources]) => ({
      cause: `@inheritParams ${target} fills nothing: it has no text for ${blank.map((name) => `"${name}"`).join(", ")}.`,
      // `Option` may be the DOM's, where `Options` was meant.
      hint: sources.some(({ subject: { compiler, symbol } }) => symbol && compiler.isBuiltIn(symbol))
        ? ` It is in TypeScript's own lib.${suggestTarget(site, subject, target)}`
        : " Parameters match by name.",
      location: locate(subject, `@inheritParams ${target}`),
    }));
}

/** In `@inheritDoc parseData Never throws.`, a first word that names nothing is prose. This one looks like a name. */
export function checkProseAfterInheritDoc(
  site: SiteLookup,
  inheritance: Inheritance,
  subject: Subject,
): Diagnostic[] {
  const word = subject.comment?.getTag("@inheritDoc")?.name ?? "";
  if (!/^[\w$]*([a-z][A-Z]|[.#][a-zA-Z])[\w$.#]*$/.test(word) || subject.isInDependency) return [];
  const marker = inheritance.of(subject).own.description.find(isMarker);
  if (!marker || targetOf(marker)) return [];
  const cause = `"${word}" after @inheritDoc names no declaration, so it is taken for prose.`;
  return [
    {
      cause,
      hint: suggestTarget(site, subject, word),
      location: locate(subject, "@inheritDoc"),
      level: "info",
    },
  ];
}
