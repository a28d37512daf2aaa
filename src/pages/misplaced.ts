import { mistakeIn } from "../mistakes/mistakes.js";
import type { AddendaFlags } from "../options/types.js";
import type { Site } from "../site/site.js";
import { canBeCalled, typeParameterNamesOf } from "../source/parameters.js";

/** The tags that need a function, each with the switch that governs it. */
const NEED_FUNCTION = new Map<string, keyof AddendaFlags>([
  ["@appends", "append"],
  ["@inheritParams", "inherit"],
  ["@returnType", "returnTypes"],
]);

/** Such a tag on anything else would vanish without a word. */
export function checkTagPlaces(site: Site): void {
  for (const { reflection, subject } of site.entries()) {
    for (const { tag } of reflection.comment?.blockTags ?? []) {
      const flag = NEED_FUNCTION.get(tag);
      if (!flag || !site.switchesAt(reflection)[flag] || !subject.comment?.getTag(tag)) continue;
      const isFit =
        canBeCalled(subject) || (tag === "@inheritParams" && typeParameterNamesOf(subject).length > 0);
      if (isFit || subject.isInDependency) continue;
      const hint = tag === "@appends" ? " Did you mean @addendum?" : "";
      site.mistakes.add(
        reflection,
        mistakeIn({ subject }, tag, `${tag} works only on a function, and ${subject.name} is not one.`, hint),
      );
    }
  }
}
