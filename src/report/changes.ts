import type { Reflection, SignatureReflection } from "typedoc";
import type { Site } from "../site/site.js";
import { passageOf, type Passage } from "../text/passage.js";
import { editTexts, isInheritedCopy, isOnSite } from "../typedoc/reflections.js";
import { unique } from "../util/lists.js";
import { placeOf, sourceName, targetName } from "./rows.js";
import type { ReportedChange } from "./types.js";

/** Reads the changes off a page's passages, so the report cannot disagree with the site. */
export function changesOn(site: Site, page: Reflection): ReportedChange[] {
  const own = site.subjectAround(page);
  // A subclass's copy of a member repeats what is reported for the member itself.
  const isRepeat = own !== undefined && isInheritedCopy(page) && site.homeOf(own) !== undefined;
  const changes: ReportedChange[] = [];
  editTexts(page, (text, tag) => {
    for (const passage of unique(text.flatMap((part) => passageOf(part) ?? []))) {
      const isOwn = passage.subject === own || passage.subject.node.parent === own?.node;
      const brought =
        passage.call || (isOwn && passage.isAddendum) ? "append" : isOwn ? undefined : "inherit";
      if (brought && !isRepeat && site.switchesAt(page)[brought])
        changes.push(change(site, page, tag ?? fieldOf(page), brought, passage));
      if (passage.namesNewType) changes.push(change(site, page, "@returns", "returnType", passage));
    }
    return text;
  });
  return changes;
}

export function typeChanges(
  site: Site,
  replaced: ReadonlyMap<SignatureReflection, Passage>,
): ReportedChange[] {
  return [...replaced]
    .filter(([page]) => isOnSite(page))
    .map(([page, passage]) => change(site, page, "type", "returnType", passage));
}

function change(
  site: Site,
  page: Reflection,
  field: string,
  kind: ReportedChange["kind"],
  passage: Passage,
): ReportedChange {
  return { target: targetName(site, page), field, kind, source: sourceName(passage), ...placeOf(passage) };
}

function fieldOf(page: Reflection): string {
  return page.isParameter()
    ? `@param ${page.name}`
    : page.isTypeParameter()
      ? `@typeParam ${page.name}`
      : "description";
}
