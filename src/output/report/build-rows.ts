import type { Reflection } from "typedoc";
import { lineOf, type Location } from "../../analyzer/comments/locate-text.js";
import { isClassLike } from "../../analyzer/heritage.js";
import type { Subject } from "../../analyzer/subject.js";
import { includesText } from "../../model/compare-text.js";
import { fieldsOf, NO_DOCS, summaryOf } from "../../model/docs.js";
import { isWrittenOn, locationOf, type Origin, originOf } from "../../model/text-origin.js";
import type { Text } from "../../model/text.js";
import { shownParameters } from "../../project/parameter-and-property-reflections.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection, Copy } from "../../project/types-shared-by-writers.js";
import { declarationOf, isInheritedCopy, isOnSite } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";
import { relativePath } from "../../utils/log-messages.js";
import type { ReportedChange, ReportedCopy } from "./types.js";

/** Reads the changes off the origins of a reflection's text, so the report cannot disagree with the site. */
export function changesOn(site: SiteIndex, documented: ComposedReflection): ReportedChange[] {
  const { subject, reflection, docs } = documented;
  // A subclass's copy of a member repeats what is reported for the member itself.
  const isRepeat = isInheritedCopy(reflection) && site.shows(subject);
  const switches = site.switchesAt(documented);
  const isNew = noveltyTestFor(documented);
  const parameters = shownParameters(docs.parameters, documented.typedocResult.layout.signature);
  return fieldsOf({ ...docs, parameters }).flatMap(([field, text]) =>
    unique(text.flatMap((part) => originOf(part) ?? [])).flatMap((origin) => {
      const rows: ReportedChange[] = [];
      const kind = kindOfChange(subject, origin);
      if (kind && !isRepeat && switches[kind] && (kind === "append" || isNew(field, text, origin)))
        rows.push(changeRow(site, reflection, field, kind, origin));
      if (origin.hasRewrittenReturnType) rows.push(changeRow(site, reflection, field, "returnType", origin));
      return rows;
    }),
  );
}

/** Makes the test for inherited text that TypeDoc alone does not show in that field. */
function noveltyTestFor({
  subject,
  docs,
  typedocResult,
}: ComposedReflection): (field: string, text: Text, origin: Origin) => boolean {
  // A class with no comment only ever has what TypeDoc gives it, if perhaps not until packages are merged.
  if (!subject.comment && isClassLike(subject)) return () => false;
  const theirs = [typedocResult.docs, typedocResult.onSecondary ?? NO_DOCS].flatMap((each) =>
    fieldsOf({
      ...each,
      description: summaryOf(each),
      parameters: each.parameters.map((parameter, index) => ({
        ...parameter,
        name: docs.parameters[index]?.name,
      })),
    }),
  );
  return (field, text, origin) => {
    if (origin.isFromTypeDoc && !origin.isAddendum) return false;
    const piece = text.filter((part) => originOf(part) === origin);
    return !theirs.some(([name, each]) => name === field && includesText(each, piece));
  };
}

/** How text of this origin came into a subject's docs. Plain own text is no change. */
function kindOfChange(subject: Subject, origin: Origin): "append" | "inherit" | undefined {
  const isOwn = isWrittenOn(subject, origin);
  if (origin.call || (isOwn && origin.isAddendum)) return "append";
  return isOwn ? undefined : "inherit";
}

export function typeChanges(site: SiteIndex): ReportedChange[] {
  return [...site.replacedReturnTypes]
    .filter(([signature]) => isOnSite(signature))
    .map(([signature, origin]) => changeRow(site, signature, "type", "returnType", origin));
}

function changeRow(
  site: SiteIndex,
  reflection: Reflection,
  field: string,
  kind: ReportedChange["kind"],
  origin: Origin,
): ReportedChange {
  return {
    target: targetName(site, reflection),
    field,
    kind,
    source: sourceName(origin),
    ...fileAndLineOf(locationOf(origin)),
  };
}

export function copyRow(site: SiteIndex, { documented, field, origin, location }: Copy): ReportedCopy {
  return {
    target: targetName(site, documented.reflection),
    field,
    source: sourceName(origin),
    ...fileAndLineOf(location),
  };
}

function targetName(site: SiteIndex, reflection: Reflection): string {
  const name = declarationOf(reflection).getFriendlyFullName();
  return site.conversion.isPackage && !declarationOf(reflection).isProject()
    ? `${site.project.name}.${name}`
    : name;
}

function sourceName({ option, call, subject }: Origin): string {
  return option ?? call?.callee.name ?? subject.name;
}

function fileAndLineOf(location: Location): Pick<ReportedCopy, "file" | "line"> {
  return {
    file: relativePath(location.file.fileName),
    line: lineOf(location),
  };
}
