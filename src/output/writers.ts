import type { Application, Context, Options } from "typedoc";
import { Conversion } from "../analyzer/conversion-settings.js";
import { type Diagnostic, DiagnosticLog } from "../model/diagnostics.js";
import { readSettings } from "../options/read-settings.js";
import { SiteIndex } from "../project/site-index.js";
import { CopyWriter } from "./copies/copy-writer.js";
import { DtsWriter } from "./dts/dts-writer.js";
import { ExplainWriter } from "./explain/explain-writer.js";
import { ReportWriter } from "./report/report-writer.js";
import { SnapshotWriter } from "./snapshot/snapshot-writer.js";
import { UnmatchedWriter } from "./unmatched/unmatched-writer.js";

/**
 * The outputs that outlast one conversion. In `packages` mode a build is a conversion for each package, and
 * then a merge.
 */
export class Writers {
  readonly report: ReportWriter;
  readonly snapshot: SnapshotWriter;
  readonly copies: CopyWriter;
  readonly explain = new ExplainWriter();
  readonly dts = new DtsWriter();
  readonly unmatched = new UnmatchedWriter();
  readonly #rootOptions: Options;
  readonly #log = new DiagnosticLog();

  constructor(app: Application) {
    this.report = new ReportWriter(app);
    // Before the copies, so that none is deleted by a run that then fails to write its snapshot.
    this.snapshot = new SnapshotWriter(app);
    this.copies = new CopyWriter(app);
    this.#rootOptions = app.options;
  }

  siteFor(context: Context): SiteIndex {
    return new SiteIndex(
      new Conversion(context, readSettings(context.converter.application.options, this.#rootOptions)),
    );
  }

  /** Logs a conversion's diagnostics. Unless a merge is yet to come, flushes the writers and starts afresh. */
  finish(site: SiteIndex, diagnostics: readonly Diagnostic[]): void {
    const { conversion } = site;
    this.unmatched.gatherValues(site);
    for (const diagnostic of diagnostics) this.#log.warn(conversion.app.logger, diagnostic);
    if (conversion.isPackage) return;
    this.#log.clear();
    this.dts.flush(conversion.app.logger);
    this.unmatched.flush(conversion.app.logger);
    this.report.flush();
    this.explain.flush(conversion.app.logger);
    this.snapshot.flush();
  }
}
