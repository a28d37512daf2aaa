import type { Reflection } from "typedoc";
import { fieldsOf } from "../docs/docs.js";
import type { Site } from "../site/site.js";
import type { WrittenPage } from "../site/writing/write.js";
import { exportOf } from "../source/exports.js";
import { locationOf, passageOf, type Passage } from "../text/passage.js";
import { isInheritedCopy, isOnSite } from "../typedoc/reflections.js";
import { unique } from "../util/lists.js";
import { placeOf, sourceName, targetName } from "./rows.js";
import type { ReportedChange } from "./types.js";

/** Reads the changes off a page's passages, so the report cannot disagree with the site. */
export function changesOn(site: Site, page: WrittenPage): ReportedChange[] {
  const { subject, reflection, docs } = page;
  // A subclass's copy of a member repeats what is reported for the member itself.
  const isRepeat = isInheritedCopy(reflection) && site.shows(subject);
  const switches = site.switchesAt(page);
  return fieldsOf(docs).flatMap(([field, text]) =>
    unique(text.flatMap((part) => passageOf(part) ?? [])).flatMap((passage) => {
      const isOwn =
        passage.subject === subject ||
        passage.subject.node.parent === subject.node ||
        passage.subject === exportOf(subject);
      const brought =
        passage.call || (isOwn && passage.isAddendum) ? "append" : isOwn ? undefined : "inherit";
      return [
        ...(brought && !isRepeat && switches[brought]
          ? [change(site, reflection, field, brought, passage)]
          : []),
        ...(passage.namesNewType ? [change(site, reflection, field, "returnType", passage)] : []),
      ];
    }),
  );
}

export function typeChanges(site: Site): ReportedChange[] {
  return [...site.replaced]
    .filter(([signature]) => isOnSite(signature))
    .map(([signature, passage]) => change(site, signature, "type", "returnType", passage));
}

function change(
  site: Site,
  page: Reflection,
  field: string,
  kind: ReportedChange["kind"],
  passage: Passage,
): ReportedChange {
  return {
    target: targetName(site, page),
    field,
    kind,
    source: sourceName(passage),
    ...placeOf(locationOf(passage)),
  };
}
