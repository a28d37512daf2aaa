import { memoize } from "../utils/memoize.js";
import { overloadsOf } from "./overloads.js";
import { declarationAround, type Subject } from "./subject.js";

/** Whether the build hides a subject by a tag, on it or on the implementation of its overloads. */
export function isHidden(subject: Subject): boolean {
  const { rules } = subject.compiler.conversion;
  return rules.hides(subject.comment) || rules.hides(overloadsOf(subject).implementation?.comment);
}

/** Whether a source's text is not for an heir to show. Within one hidden class or namespace, nothing is secret. */
export function isHiddenFrom(heir: Subject, source: Subject): boolean {
  return isHidden(source) || (isInsideHidden(source) && !isInsideHidden(heir));
}

const isInsideHidden = memoize((subject: Subject): boolean => {
  const around = declarationAround(subject);
  return around !== undefined && (isHidden(around) || isInsideHidden(around));
});
