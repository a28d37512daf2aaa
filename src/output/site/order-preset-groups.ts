import { ReflectionKind } from "typedoc";
import { configuredTemplateOf } from "../../compose/addenda/templates.js";
import { originOf, type Part } from "../../model/text-origin.js";
import { toMarkdown } from "../../model/text.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";

/** TypeDoc's `GroupPlugin` puts groups that it does not know last, which would leave an entity's columns below its methods. */
export function putPresetGroupsFirst(
  { conversion, project }: SiteIndex,
  composed: readonly ComposedReflection[],
): void {
  if (!conversion.settings.addendaPresets.length || conversion.app.options.isSet("groupOrder")) return;
  const isFromPreset = (part: Part): boolean => {
    const call = originOf(part)?.call;
    return call !== undefined && configuredTemplateOf(call)?.preset !== undefined;
  };
  const tags = composed
    .flatMap(({ docs }) => docs.tags)
    .filter(({ tag, text }) => tag === "@group" && text.some(isFromPreset));
  const titles = new Set(tags.map(({ text }) => toMarkdown(text)));
  for (const reflection of project.getReflectionsByKind(ReflectionKind.ClassOrInterface))
    if (reflection.isDeclaration())
      reflection.groups?.sort(
        (first, second) => Number(titles.has(second.title)) - Number(titles.has(first.title)),
      );
}
