import { dirname, extname, resolve } from "node:path";
import type { Application, Context, TypeScript as ts } from "typedoc";
import type { Settings } from "../options/read-settings.js";
import { TagRules } from "../typedoc/modifier-and-exclusion-rules.js";

/** What holds for the whole of one conversion. */
export class Conversion {
  readonly context: Context;
  readonly settings: Settings;
  readonly rules: TagRules;
  /** The module symbols of the entry points. */
  readonly entryModules: ts.Symbol[] = [];

  /** `ADDENDA_SHORTCUT=off` bypasses `project/needs-composing.ts`, to test it or to see whether it is why docs are missing. */
  readonly takesShortcut = process.env.ADDENDA_SHORTCUT !== "off";

  constructor(context: Context, settings: Settings) {
    this.context = context;
    this.settings = settings;
    this.rules = new TagRules(this.app.options);
  }

  get app(): Application {
    return this.context.converter.application;
  }

  /** Whether this is one package of several, which TypeDoc will merge. */
  get isPackage(): boolean {
    return this.app.options.packageDir !== undefined;
  }

  /** A path in the config file's directory. Relative links in text from the options start there. */
  get configPath(): string {
    const { options } = this.app;
    const given = options.getValue("options");
    const directory = options.packageDir ?? (extname(given) ? dirname(given) : given);
    return resolve(directory, "typedoc.json");
  }
}
