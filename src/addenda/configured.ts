import type { AddendaTemplate, TemplateFunction } from "../options/types.js";
import { PRESETS } from "../presets/index.js";
import type { Call } from "../source/calls.js";
import type { Conversion } from "../source/conversion.js";
import { parseText } from "../text/parse.js";
import { firstOf } from "../util/lists.js";
import { memoize } from "../util/memoize.js";

/** A template from `addendaTemplates` or from a preset. */
export interface Configured {
  readonly key: string;
  /** The option and the key, for messages and the report. */
  readonly option: string;
  readonly isPreset: boolean;
  /** Its texts, which are parsed when first needed. */
  readonly parsed: () => readonly ReturnType<typeof parseText>[];
  readonly function: TemplateFunction | undefined;
  readonly wraps: string | undefined;
}

/** The user's template comes before a preset's, even where the preset's key is more exact. */
export function configuredFor({ compiler, callee: { keys } }: Call): Configured | undefined {
  return firstOf(tablesOf(compiler.conversion), (table) => firstOf(keys, (key) => table.get(key)));
}

const tablesOf = memoize((conversion: Conversion) => {
  const { addendaTemplates, addendaPresets } = conversion.settings;
  const own = Object.entries(addendaTemplates).map(([key, each]) => ({
    key,
    option: `addendaTemplates "${key}"`,
    isPreset: false,
    ...read(conversion, each),
  }));
  const ready = addendaPresets.flatMap((name) =>
    Object.entries(PRESETS[name]).map(([key, each]) => ({
      key,
      option: `addendaPresets "${name}"`,
      isPreset: true,
      ...read(conversion, each),
    })),
  );
  return [own, ready].filter((all) => all.length).map((all) => new Map(all.map((each) => [each.key, each])));
});

function read(
  conversion: Conversion,
  template: AddendaTemplate,
): Pick<Configured, "parsed" | "function" | "wraps"> {
  const { appends = [], wraps } =
    typeof template !== "object" || Symbol.iterator in template ? { appends: template } : template;
  const texts = typeof appends === "function" ? [] : [appends].flat();
  let parsed: ReturnType<Configured["parsed"]> | undefined;
  return {
    parsed: () =>
      (parsed ??= texts.map((text) => parseText(conversion.context, text, conversion.configPath))),
    function: typeof appends === "function" ? appends : undefined,
    wraps: wraps?.trim(),
  };
}
