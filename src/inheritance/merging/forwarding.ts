import type { Docs, Slot } from "../../docs/docs.js";
import { parametersOf, restTupleOf, type Parameter } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { isBlank } from "../../text/text.js";

/** A subject's parameters with its rest parameter spelled out, if that is a labelled tuple of some source's parameters. */
export function forwardedParameters(
  subject: Subject,
  own: Docs,
  sources: readonly (readonly Slot[])[],
): Parameter[] | undefined {
  const rest = own.parameters.at(-1);
  // The author's own text for the rest parameter would have nowhere to go.
  if (!sources.length || !rest?.isRest || !isBlank(rest.text)) return undefined;
  const elements = restTupleOf(subject.compiler.checker, subject.signature);
  const before = parametersOf(subject).slice(0, -1);
  if (!elements || elements.some(({ name }) => name && before.some((each) => each.name === name)))
    return undefined;
  // A destructured parameter has no label, but some other element must have.
  const labels = elements.flatMap(({ name }) => name ?? []);
  const isFrom = (theirs: readonly Slot[]): boolean =>
    labels.every((label) => theirs.some(({ name }) => name === label));
  return (labels.length || !elements.length) && sources.some(isFrom) ? [...before, ...elements] : undefined;
}
