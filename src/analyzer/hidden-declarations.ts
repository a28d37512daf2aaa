import { memoize } from "../utils/memoize.js";
import { overloadsOf } from "./overloads.js";
import { declarationAround, type Subject } from "./subject.js";

/** Whether the build hides a subject by a tag, on it or on the implementation of its overloads. */
export function isHidden(subject: Subject): boolean {
  const { rules } = subject.compiler.conversion;
  return rules.hides(subject.comment) || rules.hides(overloadsOf(subject).implementation?.comment);
}

/** Whether `child` must not show a source's text. A hidden class keeps nothing from a child that is inside one too. */
export function isHiddenFrom(child: Subject, source: Subject): boolean {
  return isHidden(source) || (isInsideHidden(source) && !isInsideHidden(child));
}

const isInsideHidden = memoize((subject: Subject): boolean => {
  const around = declarationAround(subject);
  return around !== undefined && (isHidden(around) || isInsideHidden(around));
});
