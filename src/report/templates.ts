import { TypeScript as ts } from "typedoc";
import { usesOn } from "../addenda/applied.js";
import { configuredFor } from "../addenda/configured.js";
import type { Site } from "../site/site.js";
import type { WrittenPage } from "../site/writing/write.js";
import { unique } from "../util/lists.js";

/** Adds the uses of each key of `addendaTemplates` to those of earlier packages. A use on several pages counts once. */
export function countUses(
  { conversion }: Site,
  written: readonly WrittenPage[],
  earlier: Readonly<Record<string, number>>,
): Record<string, number> {
  const keys = unique([...Object.keys(earlier), ...Object.keys(conversion.settings.addendaTemplates)]).sort();
  const counts = new Map([...keys.map((key) => [key, 0] as const), ...Object.entries(earlier)]);
  const uses = keys.length ? written.flatMap(({ subject }) => usesOn(subject)) : [];
  // A wrapper's call is read anew for each declaration that it reaches.
  for (const call of new Map(
    uses.map((each) => [ts.isDecorator(each.node) ? each : each.node, each]),
  ).values()) {
    const template = configuredFor(call);
    if (template && !template.isPreset) counts.set(template.key, (counts.get(template.key) ?? 0) + 1);
  }
  return Object.fromEntries(counts);
}
