// The mistakes by which a tag of the plugin's would vanish, or be shown as text, in silence.

import { chanceOfBeingApplied } from "../analyzer/applicable.js";
import { tagsWithColonIn, valueTagsInBackticks } from "../analyzer/comments/tags-taken-for-text.js";
import { canBeCalled, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../model/diagnostics.js";
import { isCondition } from "../model/text.js";
import type { AddendaFlags } from "../options/types.js";
import { withSuggestedTag } from "../typedoc/internals/hold-warnings.js";
import { PARAMETER_TAGS } from "../typedoc/modifier-and-exclusion-rules.js";

/** Each tag with the `addenda` flag that governs it. */
const FUNCTION_ONLY_TAGS = new Map<string, keyof AddendaFlags>([
  ["@appends", "append"],
  ["@inheritParams", "inherit"],
  ["@returnType", "returnTypes"],
]);

/** Such as `@returnType` on `const limit = 5`. */
export function checkMisusedTags(subject: Subject, switches: AddendaFlags): Diagnostic[] {
  return (subject.comment?.blockTags ?? []).flatMap(({ tag, name, content }) => {
    if (PARAMETER_TAGS.includes(tag) && !name && isCondition(content[0]) && !subject.isInDependency)
      return diagnosticAt(
        { subject },
        `${tag} {@when`,
        `The name comes first in a ${tag}, and then {@when}.`,
      );
    const flag = FUNCTION_ONLY_TAGS.get(tag);
    if (!flag || !switches[flag] || subject.isInDependency) return [];
    if (canBeCalled(subject)) return tag === "@appends" ? checkAppends(subject) : [];
    // `interface Box<T>` cannot be called, but it can inherit the text for `T`.
    if (tag === "@inheritParams" && typeParameterNamesOf(subject).length) return [];
    const cause = `${tag} works only on a function, and ${subject.name} is not one.`;
    return diagnosticAt({ subject }, tag, cause, tag === "@appends" ? MEANT_ADDENDUM : "");
  });
}

const MEANT_ADDENDUM = " Did you mean @addendum?";

function checkAppends(subject: Subject): Diagnostic[] {
  const chance = chanceOfBeingApplied(subject);
  if (chance === "good") return [];
  const fact = chance === "none" ? "is neither" : "is not applied as either";
  const cause = `@appends works only on a decorator or wrapper, and ${subject.name} ${fact}.`;
  return [
    {
      ...diagnosticAt({ subject }, "@appends", cause, MEANT_ADDENDUM),
      level: chance === "none" ? undefined : "info",
    },
  ];
}

/** `isUnread` is for a comment that TypeDoc alone does not read, and so has not warned of `@addendun` in. */
export function checkMistypedTags(subject: Subject, isUnread = false): Diagnostic[] {
  const { authored, file, node, isInDependency } = subject;
  const unknown = (isUnread ? (authored?.warnings ?? []) : []).flatMap(({ message, position = node.pos }) => {
    const cause = withSuggestedTag(message);
    return cause ? { cause, location: { file, position } } : [];
  });
  const withColon = (isInDependency || !authored ? [] : tagsWithColonIn(subject)).map((tag) =>
    diagnosticAt(
      { subject },
      `${tag}:`,
      `With a colon after it, ${tag} is no tag but text.`,
      " Remove the colon.",
    ),
  );
  const inBackticks = (isInDependency ? [] : valueTagsInBackticks(subject)).map((name): Diagnostic => ({
    ...diagnosticAt(
      { subject },
      "",
      `{@value ${name}} is between backticks, so it is shown as it is written.`,
    ),
    hint: " To print it as code, use the format code.",
    level: "info",
  }));
  return [...unknown, ...withColon, ...inBackticks];
}
