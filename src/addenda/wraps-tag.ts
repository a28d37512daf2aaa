import type { TypeScript as ts } from "typedoc";
import { mistakeIn, type Mistake } from "../mistakes/mistakes.js";
import { parametersIn } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import type { Passage } from "../text/passage.js";
import { sourceText, splitInstruction } from "../text/text.js";
import { unique } from "../util/lists.js";
import { expectedOneOf } from "../util/nearest.js";

/** What `@wraps` says, in a comment or in the config. */
export interface Wraps {
  /** A name, or a position. */
  readonly parameter: string;
  readonly passage: Passage;
}

export function wrapsIn(subject: Subject): Wraps[] {
  return (subject.comment?.getTags("@wraps") ?? []).map((tag, occurrence) => ({
    parameter: /[^\s`]*(?=`?(\s|$))/.exec(sourceText(splitInstruction(tag).instruction))?.[0] ?? "",
    passage: { subject, tag: "@wraps", occurrence },
  }));
}

/** A wrapper on the site is checked even if the project never applies it. */
export function mistakesInWrapper(subject: Subject): Mistake[] {
  if (!subject.comment?.getTag("@wraps")) return [];
  const { symbol, compiler, name } = subject;
  return mistakesInWraps(
    wrapsIn(subject),
    name,
    symbol ? compiler.checker.getTypeOfSymbol(symbol).getCallSignatures() : [],
  );
}

export function mistakesInWraps(
  all: readonly Wraps[],
  wrapper: string,
  signatures: readonly ts.Signature[],
): Mistake[] {
  // In `delay(20)(price)` the function is given to the second call.
  const lists = [
    ...signatures,
    ...signatures.flatMap((each) => each.getReturnType().getCallSignatures()),
  ].map(parametersIn);
  const names = unique(lists.flat().flatMap(({ name }) => name ?? []));
  const exists = (parameter: string): boolean =>
    names.includes(parameter) ||
    (/^\d+$/.test(parameter) && lists.some((list) => list[Number(parameter)] ?? list.at(-1)?.isRest));
  return all.flatMap(({ parameter, passage }, index) => {
    // A library may use a tag of this name for something else.
    if (passage.subject.isInDependency && !passage.option) return [];
    if (index)
      return mistakeIn(passage, "@wraps", "A wrapper takes only one @wraps, so this one is ignored.");
    if (exists(parameter)) return [];
    const cause = parameter
      ? `@wraps names "${parameter}", which is not a parameter of ${wrapper}.`
      : "@wraps needs the name of a parameter.";
    return mistakeIn(passage, "@wraps", cause, expectedOneOf(parameter, names));
  });
}
