import type { ManuallyValidatedOption } from "typedoc";
import type { TemplateFunction } from "./template-function-types.js";

export type * from "./template-function-types.js";

/** The `addenda` option: a switch for each kind of change. */
// An interface would not match the shape by which TypeDoc knows an option of flags.
// eslint-disable-next-line @typescript-eslint/consistent-type-definitions
export type AddendaFlags = {
  /** `@addendum`, `@appends` and decorator lists. */
  append: boolean;
  /** `@inheritDoc`, `@inheritParams`, `@wraps` and automatic inheritance. */
  inherit: boolean;
  /** `@returnType`, `addendaReturnTypes` and type names in inherited `@returns` text. */
  returnTypes: boolean;
};

/** A value in `addendaValues`: anything that JSON can hold. */
export type AddendaValue =
  string | number | boolean | null | readonly AddendaValue[] | { readonly [name: string]: AddendaValue };

/** An entry of `addendaTemplates`. A text, a list of texts or a function is short for `appends`. */
export type AddendaTemplate =
  | string
  | readonly string[]
  | TemplateFunction
  | {
      /** What `@appends` would say. */
      readonly appends?: string | readonly string[] | TemplateFunction;
      /** The parameter that `@wraps` would name. */
      readonly wraps?: string;
    };

/** An entry of `addendaPresets`. */
export type AddendaPreset = "angular" | "class-validator" | "lit" | "lodash" | "nestjs" | "react" | "typeorm";

/** The options that the plugin adds to TypeDoc's. */
export interface AddendaOptions {
  /** Which kinds of change to make. All are on by default. */
  addenda: AddendaFlags;
  /** Named values for `{@value}` and `{@when}`. */
  addendaValues: Record<string, AddendaValue>;
  /** `name` or `name=value`, over `addendaValues`. */
  addendaDefine: string[];
  /** More block tags to inherit where they are missing. */
  addendaInheritTags: string[];
  /** For a type's name, the type to show instead in return types. */
  addendaReturnTypes: Record<string, string>;
  /** `@appends` and `@wraps` for code that you do not own, by `name` or `package#name`. */
  addendaTemplates: Record<string, AddendaTemplate>;
  /** Ready templates, by framework. */
  addendaPresets: AddendaPreset[];
  /** The decorators to list, by `name` or `package#name`, or `*` for all. */
  addendaListDecorators: string[];
  /** The path of a JSON report. */
  addendaReport: string;
  /** Built declaration files, or folders of them, whose comments are rewritten for editors. */
  addendaDeclarations: string[];
  /** What to do with text that was copied by hand. */
  addendaCopies: "ignore" | "warn" | "error" | "delete";
  /** Whether a comment counts as a copy only if all of it can go. */
  addendaWholeCopies: boolean;
  /** The path of a record of the composed docs, with which the run compares them. */
  addendaSnapshot: string;
  /** Whether to write that record. */
  addendaUpdate: boolean;
  /** The declarations whose docs are explained in the log. */
  addendaExplain: string[];
  /** Whether the site says where text was written. */
  addendaShowSources: boolean;
}

type ObjectOption = "addendaValues" | "addendaReturnTypes" | "addendaTemplates";

type OptionMap = {
  [Name in keyof AddendaOptions]: Name extends ObjectOption
    ? ManuallyValidatedOption<AddendaOptions[Name]>
    : Name extends "addendaPresets"
      ? string[]
      : AddendaOptions[Name];
};

declare module "typedoc" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges into TypeDoc's.
  export interface TypeDocOptionMap extends OptionMap {}
}
