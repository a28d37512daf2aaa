import { resolve } from "node:path";
import type { Site } from "../../site/site.js";
import { lineOf } from "../../source/locations.js";
import type { Subject } from "../../source/subject.js";
import { holdOverwriteWarnings } from "../../typedoc/overwrite-warnings.js";

/** That `@inheritDoc` overwrites own text is true only where `inherit` is off. The function returned logs those warnings. */
export function holdFalseWarnings(site: Site): () => void {
  return holdOverwriteWarnings(
    site.app.logger,
    (fileName, line) =>
      !site.settings.addenda.inherit ||
      site.optedOutSubjects().some((each) => commentHolds(each, fileName, line)),
  );
}

function commentHolds({ file, node, written }: Subject, fileName: string, line: number): boolean {
  return (
    resolve(file.fileName) === fileName &&
    lineOf({ file, position: (written?.host ?? node).pos }) <= line &&
    line <= lineOf({ file, position: node.getStart() })
  );
}
