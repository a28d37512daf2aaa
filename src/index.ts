/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @packageDocumentation
 */

import type { Application } from "typedoc";
import { Composer } from "./compose/composer.js";
import { declareOptions } from "./options/declare.js";
import { orderPackages } from "./output/dts/order-packages.js";
import {
  adoptCommentBelowDecorator,
  adoptStoredComment,
} from "./output/site/before-typedoc/adopt-comments.js";
import { previewForExclusion } from "./output/site/before-typedoc/preview-for-exclusion.js";
import { withholdTargets } from "./output/site/before-typedoc/withhold-targets.js";
import { listUses, storeDecorators } from "./output/site/decorator-json-and-used-by.js";
import { isStillTrue } from "./output/site/filter-held-warnings.js";
import { noteOwnText } from "./output/site/protect-from-merge.js";
import { Substitution } from "./output/site/return-types/substitute.js";
import { writeDocs } from "./output/site/write-docs.js";
import { writeStandaloneText } from "./output/site/write-readmes-and-other-text.js";
import { Writers } from "./output/writers.js";
import { reviveLinks } from "./project/inherited-links.js";
import type { SiteIndex } from "./project/site-index.js";
import { onConversion, type OnCreate, onRevival, type Pipeline } from "./typedoc/conversion-stages.js";
import { holdWarnings } from "./typedoc/internals/hold-warnings.js";
import { storeBlanks } from "./typedoc/keep-comments-blank.js";
import { registerTags, registerTagsOnReading } from "./typedoc/plugin-tags.js";

export type { ListedDecorator } from "./output/site/decorator-json-and-used-by.js";
export type * from "./options/types.js";
export type * from "./output/report/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const build = new Writers(app);
  declareOptions(app.options);
  storeDecorators(app);
  storeBlanks(app);
  registerTagsOnReading(app);
  orderPackages(app);
  onConversion(app, (context, onCreate) => convert(build, build.siteFor(context), onCreate));
  onRevival(app, (context) => revive(build, build.siteFor(context)));
}

function* convert(build: Writers, site: SiteIndex, onCreate: OnCreate): Pipeline {
  const { app, settings } = site.conversion;

  // Read: note what each reflection shows, while TypeDoc converts, hides and copies as it always does.
  registerTags(app.converter, settings.addenda.inherit);
  const releaseWarnings = holdWarnings(app.logger);
  onCreate((...event) => {
    const documented = site.add(...event);
    if (documented) adoptCommentBelowDecorator(site, documented);
    if (documented) adoptStoredComment(site, documented);
  });
  const substitution = new Substitution(site);

  yield "exports converted";
  substitution.run();

  yield "all converted";
  substitution.run();
  const endPreview = previewForExclusion(site);

  yield "hidden removed";
  endPreview();

  yield "tags resolved";
  const composer = new Composer(site);
  withholdTargets(site, composer);

  // Compose, and write: each writer only reads the composer.
  yield "comments copied";
  const written = writeDocs(site, composer);
  const standaloneDiagnostics = writeStandaloneText(site, composer);
  if (settings.addendaListDecorators.length) listUses(site.project);
  const copies = build.cleaner.gather(site);
  build.reporter.gather(site, written, copies);
  if (settings.addendaDeclarations.length) build.declarations.write(site, composer, written);

  yield "ended";
  releaseWarnings(isStillTrue(site, written));
  build.finish(site, [
    ...substitution.diagnostics(),
    ...written.flatMap(({ diagnostics }) => diagnostics),
    ...standaloneDiagnostics,
  ]);
}

/** In `packages` and `merge` mode, projects are read back from JSON and joined under a readme of their own. */
function* revive(build: Writers, site: SiteIndex): Pipeline {
  const mergeOwnText = noteOwnText(site);

  yield "comments copied";
  mergeOwnText();
  const diagnostics = writeStandaloneText(site, new Composer(site));
  reviveLinks(site.conversion.app.converter, site.project);
  listUses(site.project);
  build.finish(site, diagnostics);
}
