// A declaration's own docs are wherever TypeDoc finds them, and not only in its comment.
import { parentsOf } from "../analyzer/heritage.js";
import type { Subject } from "../analyzer/subject.js";
import { isAppendedTo } from "../compose/addenda/append-from-calls-and-exports.js";
import type { Inherited } from "../compose/inheritance/inheritance.js";
import { type Docs, hasTextFrom, summaryOf } from "../model/docs.js";
import { asksToInherit } from "../model/inherit-doc-markers.js";
import { isBlank } from "../model/text.js";
import type { TypeDocComment } from "./read-typedoc-result.js";

/** Takes out what was inherited unasked over own text that stands outside the subject's comment. */
export function withOwnTextFirst(
  { own, sourceList }: Inherited,
  subject: Subject,
  ours: Docs,
  theirs: TypeDocComment,
): Docs {
  const isAsked =
    asksToInherit(subject) ||
    sourceList.sources.some(({ rule }) => rule === "wrapped" || rule === "inherit-params");
  if (isAsked) return ours;
  if (isDescribedByTag(subject, theirs)) return own;
  // For `const stop = close`, the comment on the signature is a source already.
  const { onSignature } = theirs;
  if (!onSignature || hasTextFrom(ours, onSignature.commentOwner)) return ours;

  // In `{ encode: toBytes } satisfies Codec`, the type says what the member is for. What it takes and gives is as
  // `toBytes` has it.
  const has = ({ tags }: Docs, name: string): boolean => tags.some(({ tag }) => tag === name);
  return {
    ...ours,
    parameters: ours.parameters.map((each, index) => {
      const text = onSignature.docs.parameters[index]?.text ?? [];
      return isBlank(own.parameters[index]?.text ?? []) && !isBlank(text) ? { ...each, text } : each;
    }),
    tags: ours.tags.filter(({ tag }) => has(own, tag) || !has(onSignature.docs, tag)),
  };
}

/** For `@param options.limit`, TypeDoc gives the property a new comment, which so has no owner. */
function isDescribedByTag(subject: Subject, { docs, commentOwner }: TypeDocComment): boolean {
  if (subject.comment || commentOwner || isBlank(docs.description)) return false;
  // Otherwise it may be the comment of a parent or of a function, which the plugin has not read.
  return !parentsOf(subject).length && !subject.signature;
}

/** `@addendum` on `const load = trace(read)`, where the description is that of `read`, on the signature: it comes first. */
export function afterSignatureDescription(
  subject: Subject,
  ours: Docs,
  { onSignature }: TypeDocComment,
): Docs {
  if (!onSignature || !isBlank(summaryOf(ours)) || !(ours.description.length || isAppendedTo(subject)))
    return ours;
  return { ...ours, description: [...onSignature.docs.description, ...ours.description] };
}
