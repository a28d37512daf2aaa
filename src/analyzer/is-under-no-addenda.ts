import { mentionsTag } from "./comments/mentioned-tags.js";
import { overloadsOf } from "./overloads.js";
import { declarationAround, type Subject } from "./subject.js";

/** Whether `@noAddenda` is written on the subject or on a declaration around it. */
export function isOptedOut(subject: Subject): boolean {
  return mentionsTag(subject.file, "@noAddenda") && isUnderNoAddenda(subject);
}

function isUnderNoAddenda(subject: Subject): boolean {
  if ([subject, overloadsOf(subject).implementation].some((each) => each?.comment?.hasModifier("@noAddenda")))
    return true;
  const around = declarationAround(subject);
  return around !== undefined && isUnderNoAddenda(around);
}
