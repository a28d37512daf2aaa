import { type Options, ParameterType } from "typedoc";
import { noteOptionOrigins } from "../typedoc/internals/option-origins.js";
import {
  checkDefines,
  checkInheritTags,
  checkListDecorators,
  checkPresets,
  checkReturnTypes,
  checkTemplates,
  checkValues,
  PRESET_NAMES,
} from "./validate.js";

const help = (text: string): string => `[typedoc-plugin-addenda] ${text}`;

export function declareOptions(options: Options): void {
  noteOptionOrigins(options);
  options.addDeclaration({
    name: "addenda",
    help: help("Which kinds of change to make: append, inherit, returnTypes."),
    type: ParameterType.Flags,
    defaults: { append: true, inherit: true, returnTypes: true },
  });
  options.addDeclaration({
    name: "addendaValues",
    help: help("Named values for {@value} and {@when}."),
    type: ParameterType.Mixed,
    configFileOnly: true,
    defaultValue: {},
    validate: checkValues,
  });
  options.addDeclaration({
    name: "addendaDefine",
    help: help("Sets a value, as name or name=value, over addendaValues."),
    type: ParameterType.Array,
    validate: checkDefines,
  });
  options.addDeclaration({
    name: "addendaInheritTags",
    help: help("More block tags to inherit where they are missing, such as @throws."),
    type: ParameterType.Array,
    validate: checkInheritTags,
  });
  options.addDeclaration({
    name: "addendaReturnTypes",
    help: help("For a type's name, the type to show instead in return types."),
    type: ParameterType.Mixed,
    configFileOnly: true,
    defaultValue: {},
    validate: checkReturnTypes,
  });
  options.addDeclaration({
    name: "addendaTemplates",
    help: help("@appends and @wraps for code that you do not own, by name or package#name."),
    type: ParameterType.Mixed,
    configFileOnly: true,
    defaultValue: {},
    validate: checkTemplates,
  });
  options.addDeclaration({
    name: "addendaPresets",
    help: help(`Ready templates, by framework: ${PRESET_NAMES.join(", ")}.`),
    type: ParameterType.Array,
    validate: checkPresets,
  });
  options.addDeclaration({
    name: "addendaListDecorators",
    help: help("The decorators to list, by name or package#name, or * for all."),
    type: ParameterType.Array,
    validate: checkListDecorators,
  });
  options.addDeclaration({
    name: "addendaReport",
    help: help("Writes a JSON report of what changed, and of copied comments, to this path."),
    type: ParameterType.Path,
  });
  options.addDeclaration({
    name: "addendaDeclarations",
    help: help("Writes the composed docs into these built declaration files, or folders of them."),
    // Not a list of paths, which TypeDoc would resolve at the root and not in each package.
    type: ParameterType.Array,
  });
  options.addDeclaration({
    name: "addendaCopies",
    help: help("What to do with comments that were copied by hand: ignore, warn, error or delete."),
    type: ParameterType.Map,
    map: { ignore: "ignore", warn: "warn", error: "error", delete: "delete" },
    defaultValue: "ignore",
  });
  options.addDeclaration({
    name: "addendaWholeCopies",
    help: help("Counts a comment as a copy only if all of it can go."),
    type: ParameterType.Boolean,
  });
  options.addDeclaration({
    name: "addendaSnapshot",
    help: help("Compares the composed docs with the record at this path, and fails if they differ."),
    type: ParameterType.Path,
  });
  options.addDeclaration({
    name: "addendaUpdate",
    help: help("Writes the record that addendaSnapshot names."),
    type: ParameterType.Boolean,
  });
  options.addDeclaration({
    name: "addendaExplain",
    help: help("Logs where this declaration's docs come from, and why any are missing."),
    type: ParameterType.Array,
  });
  options.addDeclaration({
    name: "addendaShowSources",
    help: help('Adds a "Docs From" section wherever text was written on another declaration.'),
    type: ParameterType.Boolean,
  });
}
