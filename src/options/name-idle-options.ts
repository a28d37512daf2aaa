import { type Application, EntryPointStrategy } from "typedoc";
import type { AddendaOptions } from "./types.js";

/** The options that act on sources. Values and switches still act on a readme. */
const NEED_SOURCES: readonly (keyof AddendaOptions)[] = [
  "addendaInheritTags",
  "addendaReturnTypes",
  "addendaTemplates",
  "addendaPresets",
  "addendaListDecorators",
  "addendaReport",
  "addendaDeclarations",
  "addendaCopies",
  "addendaWholeCopies",
  "addendaSnapshot",
  "addendaUpdate",
  "addendaExplain",
  "addendaShowSources",
];

/** In `merge` mode TypeDoc reads only JSON, so these options would do nothing and say nothing. */
export function nameIdleOptions({ options, logger }: Application): void {
  if (options.getValue("entryPointStrategy") !== EntryPointStrategy.Merge) return;
  const idle = NEED_SOURCES.filter((name) => options.isSet(name));
  if (idle.length)
    logger.info(
      `Addenda ignores ${idle.join(", ")}: in "merge" mode there are no sources. Set ${idle.length > 1 ? "them" : "it"} where the JSON is made.`,
    );
}
