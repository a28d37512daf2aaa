import { TypeScript as ts } from "typedoc";
import { callsInEffectOn } from "../../compose/addenda/append-from-calls-and-exports.js";
import { configuredTemplateOf } from "../../compose/addenda/templates.js";
import type { AddendaPreset } from "../../options/types.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";
import type { AddendaReport } from "./types.js";

/** Counts the uses of each configured template and preset, over one conversion or over all the packages of one build. */
export class UseCounter {
  readonly #templates = new Map<string, number>();
  readonly #presets = new Map<AddendaPreset, number>();

  /** A use on several reflections counts once. */
  add({ conversion }: SiteIndex, composed: readonly ComposedReflection[]): void {
    const { addendaTemplates, addendaPresets } = conversion.settings;
    const count = <Key>(counts: Map<Key, number>, key: Key, more: number): void =>
      void counts.set(key, (counts.get(key) ?? 0) + more);
    for (const key of Object.keys(addendaTemplates)) count(this.#templates, key, 0);
    for (const preset of addendaPresets) count(this.#presets, preset, 0);

    const uses =
      this.#templates.size || this.#presets.size
        ? composed.flatMap(({ subject }) => callsInEffectOn(subject))
        : [];
    // A wrapper's call is read anew for each declaration that it reaches.
    for (const call of new Map(
      uses.map((each) => [ts.isDecorator(each.node) ? each : each.node, each]),
    ).values()) {
      const template = configuredTemplateOf(call);
      if (template?.preset) count(this.#presets, template.preset, 1);
      else if (template) count(this.#templates, template.key, 1);
    }
  }

  counts(): Pick<AddendaReport, "templates" | "presets"> {
    const sorted = (counts: ReadonlyMap<string, number>): Record<string, number> =>
      Object.fromEntries([...counts].sort(([first], [second]) => (first < second ? -1 : 1)));
    return { templates: sorted(this.#templates), presets: sorted(this.#presets) };
  }
}
