import { dirname, extname, resolve } from "node:path";
import type { Application, Context, TypeScript as ts } from "typedoc";
import type { Settings } from "../options/read-settings.js";
import { TagRules } from "../typedoc/tag-rules.js";

/** What holds for the whole of one conversion. */
export class Conversion {
  readonly context: Context;
  readonly settings: Settings;
  readonly rules: TagRules;
  /** The module symbols of the entry points. */
  readonly entryModules: ts.Symbol[] = [];

  /** For the test of `project/shortcut.ts`, and for finding out whether that is to blame for missing docs. */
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

  /** Stands for the config file, from whose folder the relative links in a configured text start. */
  get configPath(): string {
    const { options } = this.app;
    const given = options.getValue("options");
    const folder = options.packageDir ?? (extname(given) ? dirname(given) : given);
    return resolve(folder, "typedoc.json");
  }
}
