import type { Mistake } from "../../mistakes/mistakes.js";
import { referenceOf } from "../../site/links.js";
import type { Site } from "../../site/site.js";
import { locate } from "../../source/locations.js";
import type { Subject } from "../../source/subject.js";
import { locationOf, passageOf } from "../../text/passage.js";
import { splitInstruction, isLink, isMarker, type InlineTag, type Text } from "../../text/text.js";
import { textsOf, type Docs } from "../docs/docs.js";
import { targetOf } from "../docs/markers.js";
import { pairWithTarget } from "./pairing.js";
import { findTarget, suggestTarget } from "./targets.js";

/** The sources that a comment names. */
export interface Named {
  /** Those of `@inheritDoc`, by the name as written. */
  readonly targets: ReadonlyMap<string, Subject>;
  /** Those of `@inheritParams`. */
  readonly forParameters: readonly Subject[];
  /** A target that was not found, and is left for TypeDoc to find among the other packages. */
  readonly deferred: InlineTag | undefined;
  readonly mistakes: readonly Mistake[];
}

const NONE: Named = { targets: new Map(), forParameters: [], deferred: undefined, mistakes: [] };

export function findNamed(site: Site, subject: Subject, own: Docs): Named {
  if (!subject.comment?.getTag("@inheritParams") && !textsOf(own).some((text) => text.some(isMarker)))
    return NONE;
  const mistakes: Mistake[] = [];
  const find = (reference: string): Subject | undefined =>
    pairWithTarget(subject, reference ? findTarget(site, subject, reference) : []);
  const miss = (tag: string, reference: string): void => {
    const cause = reference ? `The target "${reference}" of ${tag} was not found.` : `${tag} needs a target.`;
    mistakes.push({
      cause,
      hint: reference && suggestTarget(site, subject, reference),
      location: locate(subject, `${tag} ${reference}`),
    });
  };

  const targets = new Map<string, Subject>();
  let deferred: InlineTag | undefined;
  for (const text of textsOf(own)) {
    const [marker, second] = text.filter(isMarker);
    const passage = second && passageOf(second);
    if (passage)
      mistakes.push({
        cause: "A field takes only one {@inheritDoc}, so the second is ignored.",
        location: locationOf(passage),
      });
    if (!marker || !targetOf(marker)) continue;
    const found = find(targetOf(marker));
    if (found) targets.set(targetOf(marker), found);
    // TypeDoc turns this check off while it converts a package, and reports what is still missing after the merge.
    else if (text === own.description && !site.app.options.getValue("validation").invalidLink)
      deferred = marker;
    else miss("@inheritDoc", targetOf(marker));
  }

  const forParameters = (subject.comment?.getTags("@inheritParams") ?? []).flatMap((tag) => {
    const [reference = "", ...others] = wordsIn(splitInstruction(tag).instruction);
    const found = find(reference);
    if (!found) miss("@inheritParams", reference);
    if (others.length)
      mistakes.push({
        cause: `@inheritParams takes one target, so "${others.join(" ")}" is ignored.`,
        hint: " Repeat the tag for another.",
        location: locate(subject, `@inheritParams ${reference}`),
      });
    return found ?? [];
  });
  return { targets, forParameters, deferred, mistakes: subject.isInDependency ? [] : mistakes };
}

/** A name may be bare, in backticks, in braces or a link. */
function wordsIn(text: Text): string[] {
  return text.flatMap((part) => (isLink(part) ? referenceOf(part) : (part.text.match(/[^\s`{}|]+/g) ?? [])));
}
