import { dirname, extname, resolve } from "node:path";
import type { Application, Context, TypeScript as ts } from "typedoc";
import type { Settings } from "../options/settings.js";
import { CommentRules } from "../typedoc/comment-rules.js";

/** What holds for the whole of one conversion. */
export class Conversion {
  readonly context: Context;
  readonly settings: Settings;
  readonly rules: CommentRules;
  /** The module symbols of the entry points. */
  readonly entryModules: ts.Symbol[] = [];

  constructor(context: Context, settings: Settings) {
    this.context = context;
    this.settings = settings;
    this.rules = new CommentRules(this.app.options);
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
