// A declaration's own docs are wherever TypeDoc finds them, and not only in its comment.
import { parentsOf } from "../analyzer/heritage.js";
import type { Subject } from "../analyzer/subject.js";
import { isAppendedTo } from "../compose/addenda/append-from-calls-and-exports.js";
import type { Inherited } from "../compose/inheritance/inheritance.js";
import { type Docs, hasTextFrom, summaryOf, type Tag } from "../model/docs.js";
import { asksToInherit } from "../model/inherit-doc-markers.js";
import { isBlank } from "../model/text.js";
import type { TypeDocComment } from "./read-typedoc-result.js";

/**
 * Own text may stand outside a subject's comment. In `{ encode: toBytes } satisfies Codec` TypeDoc shows the comment of
 * `toBytes`, and for a property of a parameter it shows `@param options.limit`. Nothing is inherited over that unasked.
 */
export function withOwnTextFirst(
  { own, sourceList }: Inherited,
  subject: Subject,
  ours: Docs,
  theirs: TypeDocComment,
): Docs {
  const isAsked =
    asksToInherit(subject) ||
    sourceList.sources.some(({ kind }) => kind === "wrapped" || kind === "inheritParams");
  const elsewhere = isAsked ? undefined : ownDocsOutsideComment(subject, ours, theirs);
  if (!elsewhere) return ours;
  const isDescribed = !isBlank(elsewhere.description);
  const has = ({ tags }: Docs, name: string): boolean => tags.some(({ tag }) => tag === name);
  const mayStay = ({ tag }: Tag): boolean =>
    has(own, tag) || (!has(elsewhere, tag) && (!isDescribed || tag === "@returns"));
  return {
    ...ours,
    description: isDescribed ? own.description : ours.description,
    parameters: ours.parameters.map((each, index) => {
      const text = elsewhere.parameters[index]?.text ?? [];
      return isBlank(own.parameters[index]?.text ?? []) && !isBlank(text) ? { ...each, text } : each;
    }),
    tags: ours.tags.filter(mayStay),
  };
}

function ownDocsOutsideComment(
  subject: Subject,
  ours: Docs,
  { docs, commentOwner, onSignature }: TypeDocComment,
): Docs | undefined {
  // For `const stop = close`, the plugin has that comment as a source already.
  if (onSignature) return hasTextFrom(ours, onSignature.commentOwner) ? undefined : onSignature.docs;
  // TypeDoc makes a new comment of a tag, so that has no owner.
  const isFromTag = !subject.comment && !commentOwner && !parentsOf(subject).length && !subject.signature;
  return isFromTag && !isBlank(docs.description) ? docs : undefined;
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
