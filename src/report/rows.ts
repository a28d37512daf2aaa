import type { Reflection } from "typedoc";
import type { Copy } from "../copies/find.js";
import type { Site } from "../site/site.js";
import { lineOf, type Location } from "../source/locations.js";
import type { Passage } from "../text/passage.js";
import { declarationOf } from "../typedoc/reflections.js";
import { shownPath } from "../util/paths.js";
import type { ReportedCopy } from "./types.js";

export function targetName(site: Site, page: Reflection): string {
  const name = declarationOf(page).getFriendlyFullName();
  return site.conversion.isPackage && !declarationOf(page).isProject()
    ? `${site.project.name}.${name}`
    : name;
}

export function sourceName({ option, call, subject }: Passage): string {
  return option ?? call?.callee.name ?? subject.name;
}

export function placeOf(location: Location): Pick<ReportedCopy, "file" | "line"> {
  return {
    file: shownPath(location.file.fileName),
    line: lineOf(location),
  };
}

export function copyRow(site: Site, { page, field, source, location }: Copy): ReportedCopy {
  return {
    target: targetName(site, page.reflection),
    field,
    source: sourceName(source),
    ...placeOf(location),
  };
}
