import type { Options, TypeDocOptionValues } from "typedoc";
import type { AddendaFlags, AddendaOptions } from "./types.js";
import { isPreset } from "./validate.js";

export type Settings = Readonly<AddendaOptions>;

export const ALL_OFF: Readonly<AddendaFlags> = { append: false, inherit: false, returnTypes: false };

/** In `packages` mode TypeDoc gives each package options of its own, and does not copy the root's into them. */
export function readSettings(current: Options, root: Options): Settings {
  const read = <Name extends keyof AddendaOptions>(name: Name): TypeDocOptionValues[Name] =>
    (current.isSet(name) ? current : root).getValue(name);
  return {
    addenda: read("addenda"),
    addendaValues: read("addendaValues"),
    addendaDefine: read("addendaDefine"),
    addendaInheritTags: read("addendaInheritTags"),
    addendaReturnTypes: read("addendaReturnTypes"),
    addendaTemplates: read("addendaTemplates"),
    addendaPresets: read("addendaPresets").filter(isPreset),
    addendaListDecorators: read("addendaListDecorators"),
    addendaReport: read("addendaReport"),
    addendaDeclarations: read("addendaDeclarations"),
    addendaCopies: read("addendaCopies"),
    addendaWholeCopies: read("addendaWholeCopies"),
    addendaSnapshot: read("addendaSnapshot"),
    addendaUpdate: read("addendaUpdate"),
    addendaExplain: read("addendaExplain"),
    addendaShowSources: read("addendaShowSources"),
  };
}

/** Whether any option needs to know where the site's text was written. */
export function isReviewing(settings: Settings): boolean {
  const { addendaSnapshot, addendaUpdate, addendaExplain, addendaShowSources } = settings;
  return addendaSnapshot !== "" || addendaUpdate || addendaExplain.length > 0 || addendaShowSources;
}
