import { locate } from "../../analyzer/comments/locate-text.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { nameOfParameter } from "../../model/docs.js";
import { isBlank } from "../../model/text.js";
import { Trace } from "../../model/trace.js";
import type { Inheritance } from "./inheritance.js";

/** `@inheritParams post` on `postToday(address)`, where `post` calls it `street`. */
export function checkInheritParams(inheritance: Inheritance, subject: Subject): Diagnostic[] {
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
    .map(([target]) => ({
      cause: `@inheritParams ${target} fills nothing: it has no text for ${blank.map((name) => `"${name}"`).join(", ")}.`,
      hint: " Parameters match by name.",
      location: locate(subject, `@inheritParams ${target}`),
    }));
}
