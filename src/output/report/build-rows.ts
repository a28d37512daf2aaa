import { type Reflection, TypeScript as ts } from "typedoc";
import { lineOf, type Location } from "../../analyzer/comments/locate-text.js";
import { commentedExportOf } from "../../analyzer/comments/on-exports.js";
import { usesOn } from "../../compose/addenda/append-from-calls.js";
import { configuredTemplateOf } from "../../compose/addenda/templates.js";
import { fieldsOf } from "../../model/docs.js";
import { locationOf, type Origin, originOf } from "../../model/text-origin.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection, Copy } from "../../project/writer-results.js";
import { declarationOf, isInheritedCopy, isOnSite } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";
import { relativePath } from "../../utils/log-messages.js";
import type { ReportedChange, ReportedCopy } from "./types.js";

/** Reads the changes off a page's passages, so the report cannot disagree with the site. */
export function changesOn(site: SiteIndex, documented: ComposedReflection): ReportedChange[] {
  const { subject, reflection, docs } = documented;
  // A subclass's copy of a member repeats what is reported for the member itself.
  const isRepeat = isInheritedCopy(reflection) && site.shows(subject);
  const switches = site.switchesAt(documented);
  return fieldsOf(docs).flatMap(([field, text]) =>
    unique(text.flatMap((part) => originOf(part) ?? [])).flatMap((origin) => {
      const isOwn =
        origin.subject === subject ||
        origin.subject.node.parent === subject.node ||
        origin.subject === commentedExportOf(subject);
      const brought = origin.call || (isOwn && origin.isAddendum) ? "append" : isOwn ? undefined : "inherit";
      return [
        ...(brought && !isRepeat && switches[brought]
          ? [change(site, reflection, field, brought, origin)]
          : []),
        ...(origin.namesNewType ? [change(site, reflection, field, "returnType", origin)] : []),
      ];
    }),
  );
}

export function typeChanges(site: SiteIndex): ReportedChange[] {
  return [...site.replacedReturnTypes]
    .filter(([signature]) => isOnSite(signature))
    .map(([signature, origin]) => change(site, signature, "type", "returnType", origin));
}

function change(
  site: SiteIndex,
  documented: Reflection,
  field: string,
  kind: ReportedChange["kind"],
  origin: Origin,
): ReportedChange {
  return {
    target: targetName(site, documented),
    field,
    kind,
    source: sourceName(origin),
    ...fileAndLineOf(locationOf(origin)),
  };
}

export function targetName(site: SiteIndex, documented: Reflection): string {
  const name = declarationOf(documented).getFriendlyFullName();
  return site.conversion.isPackage && !declarationOf(documented).isProject()
    ? `${site.project.name}.${name}`
    : name;
}

export function sourceName({ option, call, subject }: Origin): string {
  return option ?? call?.callee.name ?? subject.name;
}

export function fileAndLineOf(location: Location): Pick<ReportedCopy, "file" | "line"> {
  return {
    file: relativePath(location.file.fileName),
    line: lineOf(location),
  };
}

export function copyRow(site: SiteIndex, { documented, field, source, location }: Copy): ReportedCopy {
  return {
    target: targetName(site, documented.reflection),
    field,
    source: sourceName(source),
    ...fileAndLineOf(location),
  };
}

/** Adds the uses of each key of `addendaTemplates` to those of earlier packages. A use on several pages counts once. */
export function countUses(
  { conversion }: SiteIndex,
  written: readonly ComposedReflection[],
  earlier: Readonly<Record<string, number>>,
): Record<string, number> {
  const keys = unique([...Object.keys(earlier), ...Object.keys(conversion.settings.addendaTemplates)]).sort();
  const counts = new Map([...keys.map((key) => [key, 0] as const), ...Object.entries(earlier)]);
  const uses = keys.length ? written.flatMap(({ subject }) => usesOn(subject)) : [];
  // A wrapper's call is read anew for each declaration that it reaches.
  for (const call of new Map(
    uses.map((each) => [ts.isDecorator(each.node) ? each : each.node, each]),
  ).values()) {
    const template = configuredTemplateOf(call);
    if (template && !template.isPreset) counts.set(template.key, (counts.get(template.key) ?? 0) + 1);
  }
  return Object.fromEntries(counts);
}
