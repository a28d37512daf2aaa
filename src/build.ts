import type { Application, Context, Options } from "typedoc";
import { Cleaner } from "./copies/cleaner.js";
import { DeclarationWriter } from "./editors/write.js";
import { MistakeLog, type Mistake } from "./mistakes/mistakes.js";
import { readSettings } from "./options/settings.js";
import { Reporter } from "./report/report.js";
import { Site } from "./site/site.js";
import { Conversion } from "./source/conversion.js";

/** What outlasts one conversion. In `packages` mode a build is a conversion for each package, and then a merge. */
export class Build {
  readonly reporter: Reporter;
  readonly cleaner: Cleaner;
  readonly declarations = new DeclarationWriter();
  readonly #rootOptions: Options;
  readonly #log = new MistakeLog();

  constructor(app: Application) {
    this.reporter = new Reporter(app);
    this.cleaner = new Cleaner(app);
    this.#rootOptions = app.options;
  }

  siteFor(context: Context): Site {
    return new Site(
      new Conversion(context, readSettings(context.converter.application.options, this.#rootOptions)),
    );
  }

  /** Logs a conversion's mistakes. Unless more is to come, writes the report and starts afresh. */
  finish({ conversion }: Site, mistakes: readonly Mistake[]): void {
    for (const mistake of mistakes) this.#log.warn(conversion.app.logger, mistake);
    if (conversion.isPackage) return;
    this.#log.clear();
    this.declarations.flush(conversion.app.logger);
    this.reporter.flush();
  }
}
