import type { Application, Context, Options } from "typedoc";
import { readSettings } from "./options/settings.js";
import { Reporter } from "./report/report.js";
import { Site } from "./site/site.js";

/** What outlasts one conversion. In `packages` mode a build is a conversion for each package, and then a merge. */
export class Build {
  readonly reporter: Reporter;
  readonly #rootOptions: Options;
  /** Several packages may meet the same mistake. */
  readonly #warned = new Set<string>();

  constructor(app: Application) {
    this.reporter = new Reporter(app);
    this.#rootOptions = app.options;
  }

  siteFor(context: Context): Site {
    return new Site(context, readSettings(context.converter.application.options, this.#rootOptions));
  }

  /** Logs a site's mistakes. Unless more is to come, writes the report and starts afresh. */
  finish(site: Site): void {
    site.mistakes.warn(site.app.logger, this.#warned);
    if (site.isPackage) return;
    this.#warned.clear();
    this.reporter.flush();
  }
}
