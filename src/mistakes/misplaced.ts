import type { AddendaFlags } from "../options/types.js";
import { canBeCalled, typeParameterNamesOf } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { mistakeIn, type Mistake } from "./mistakes.js";

/** The tags that need a function, each with the switch that governs it. */
const NEED_FUNCTION = new Map<string, keyof AddendaFlags>([
  ["@appends", "append"],
  ["@inheritParams", "inherit"],
  ["@returnType", "returnTypes"],
]);

/** Such a tag on anything else would vanish without a word. */
export function misplacedTagsIn(subject: Subject, switches: AddendaFlags): Mistake[] {
  return (subject.comment?.blockTags ?? []).flatMap(({ tag }) => {
    const flag = NEED_FUNCTION.get(tag);
    if (!flag || !switches[flag] || subject.isInDependency || canBeCalled(subject)) return [];
    if (tag === "@inheritParams" && typeParameterNamesOf(subject).length) return [];
    const hint = tag === "@appends" ? " Did you mean @addendum?" : "";
    return mistakeIn(
      { subject },
      tag,
      `${tag} works only on a function, and ${subject.name} is not one.`,
      hint,
    );
  });
}
