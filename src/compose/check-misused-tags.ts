import { canBeCalled, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../model/diagnostics.js";
import type { AddendaFlags } from "../options/types.js";

/** The tags that need a function, each with the switch that governs it. */
const NEED_FUNCTION = new Map<string, keyof AddendaFlags>([
  ["@appends", "append"],
  ["@inheritParams", "inherit"],
  ["@returnType", "returnTypes"],
]);

/** Such a tag on anything else would vanish without a word. */
export function checkMisplacedTags(subject: Subject, switches: AddendaFlags): Diagnostic[] {
  return (subject.comment?.blockTags ?? []).flatMap(({ tag }) => {
    const flag = NEED_FUNCTION.get(tag);
    if (!flag || !switches[flag] || subject.isInDependency || canBeCalled(subject)) return [];
    if (tag === "@inheritParams" && typeParameterNamesOf(subject).length) return [];
    const hint = tag === "@appends" ? " Did you mean @addendum?" : "";
    return diagnosticAt(
      { subject },
      tag,
      `${tag} works only on a function, and ${subject.name} is not one.`,
      hint,
    );
  });
}
