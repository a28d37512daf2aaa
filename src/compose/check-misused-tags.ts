import { canBeCalled, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../model/diagnostics.js";
import type { AddendaFlags } from "../options/types.js";

/** Each tag with the `addenda` flag that governs it. */
const FUNCTION_ONLY_TAGS = new Map<string, keyof AddendaFlags>([
  ["@appends", "append"],
  ["@inheritParams", "inherit"],
  ["@returnType", "returnTypes"],
]);

/** Reports a tag that would otherwise vanish silently, such as `@returnType` on `const limit = 5`. */
export function checkMisusedTags(subject: Subject, switches: AddendaFlags): Diagnostic[] {
  return (subject.comment?.blockTags ?? []).flatMap(({ tag }) => {
    const flag = FUNCTION_ONLY_TAGS.get(tag);
    if (!flag || !switches[flag] || subject.isInDependency || canBeCalled(subject)) return [];
    // `interface Box<T>` cannot be called, but it can inherit the text for `T`.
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
