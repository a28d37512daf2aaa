import { resolve } from "node:path";
import { lineOf } from "../../analyzer/comments/locate-text.js";
import type { Subject } from "../../analyzer/subject.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";
import type { HeldWarning } from "../../typedoc/internals/hold-warnings.js";

/** Whether a warning of TypeDoc's still holds, now that the docs are written. */
export function isStillTrue(
  site: SiteIndex,
  composed: readonly ComposedReflection[],
): (warning: HeldWarning) => boolean {
  const optedOut = site.optedOut();
  const expanded = composed.filter(({ isExpanded }) => isExpanded);
  return (warning) => {
    // Own text beside `@inheritDoc` is overwritten only where the plugin does not merge it.
    if (warning.kind === "overwrite")
      return (
        !site.conversion.settings.addenda.inherit ||
        optedOut.some(({ subject }) => isLineInComment(subject, warning.file, warning.line))
      );
    // `@param from` is no longer unused once `...args` is shown as `from` and `to`.
    return !expanded.some(
      ({ typedocResult: { layout }, docs }) =>
        layout.signature?.getFriendlyFullName() === warning.signature &&
        docs.parameters.some(({ name }) => name === warning.parameter.split(".")[0]),
    );
  };
}

function isLineInComment({ file, node, authored }: Subject, fileName: string, line: number): boolean {
  return (
    resolve(file.fileName) === fileName &&
    lineOf({ file, position: (authored?.host ?? node).pos }) <= line &&
    line <= lineOf({ file, position: node.getStart() })
  );
}
