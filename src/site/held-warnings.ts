import { resolve } from "node:path";
import { lineOf } from "../source/locations.js";
import type { Subject } from "../source/subject.js";
import type { HeldWarning } from "../typedoc/held-warnings.js";
import type { Site } from "./site.js";
import type { WrittenPage } from "./writing/write.js";

/** Whether a warning of TypeDoc's still holds, now that the pages are written. */
export function isStillTrue(site: Site, written: readonly WrittenPage[]): (warning: HeldWarning) => boolean {
  const optedOut = site.optedOutPages();
  const expanded = written.filter(({ isExpanded }) => isExpanded);
  return (warning) => {
    if (warning.kind === "overwrite")
      return (
        !site.conversion.settings.addenda.inherit ||
        optedOut.some(({ subject }) => commentHolds(subject, warning.file, warning.line))
      );
    return !expanded.some(
      ({ layout, docs }) =>
        layout.signature?.getFriendlyFullName() === warning.signature &&
        docs.parameters.some(({ name }) => name === warning.parameter.split(".")[0]),
    );
  };
}

function commentHolds({ file, node, written }: Subject, fileName: string, line: number): boolean {
  return (
    resolve(file.fileName) === fileName &&
    lineOf({ file, position: (written?.host ?? node).pos }) <= line &&
    line <= lineOf({ file, position: node.getStart() })
  );
}
