/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @packageDocumentation
 */

import type { Application } from "typedoc";
import { checkDecoratorsOf } from "./compose/addenda/likely-slips.js";
import { Composer } from "./compose/composer.js";
import type { Diagnostic } from "./model/diagnostics.js";
import { checkCommandLine } from "./options/check-command-line.js";
import { declareOptions } from "./options/declare.js";
import { nameIdleOptions } from "./options/name-idle-options.js";
import { isReviewing } from "./options/read-settings.js";
import { orderPackages } from "./output/dts/order-packages.js";
import {
  adoptCommentBelowDecorator,
  adoptStoredComment,
} from "./output/site/before-typedoc/adopt-comments.js";
import { previewForExclusion } from "./output/site/before-typedoc/preview-for-exclusion.js";
import { withholdTargets } from "./output/site/before-typedoc/withhold-targets.js";
import { listUses, storeDecorators } from "./output/site/decorator-json-and-used-by.js";
import { showSources } from "./output/site/docs-from.js";
import { isStillTrue } from "./output/site/filter-held-warnings.js";
import { putPresetGroupsFirst } from "./output/site/order-preset-groups.js";
import { noteOwnText } from "./output/site/protect-from-merge.js";
import { Substitution } from "./output/site/return-types/substitute.js";
import { skipValidation } from "./output/site/skip-validation-of-restored.js";
import { writeDocs } from "./output/site/write-docs.js";
import { writeStandaloneText } from "./output/site/write-readmes-and-other-text.js";
import { Writers } from "./output/writers.js";
import { reviveLinks } from "./project/inherited-links.js";
import { isIdle } from "./project/needs-composing.js";
import { ShownDocs } from "./project/review/shown-docs.js";
import type { SiteIndex } from "./project/site-index.js";
import { onConversion, type OnCreate, onRevival, type Pipeline } from "./typedoc/conversion-stages.js";
import { noteLinkedFiles } from "./typedoc/internals/forget-files.js";
import { holdWarnings } from "./typedoc/internals/hold-warnings.js";
import { serializeBlankComments } from "./typedoc/keep-comments-blank.js";
import { registerTags, registerTagsOnReading } from "./typedoc/plugin-tags.js";
import { recognizeConditions } from "./typedoc/recognize-conditions.js";

export type * from "./options/types.js";
export type * from "./output/report/types.js";
export type * from "./output/site/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const writers = new Writers(app);
  declareOptions(app.options);
  checkCommandLine(app);
  storeDecorators(app);
  serializeBlankComments(app);
  registerTagsOnReading(app);
  orderPackages(app);
  onConversion(app, (context, onCreate) => {
    const site = writers.siteFor(context);
    return isIdle(site.conversion) ? convertReadmesOnly(writers, site) : convert(writers, site, onCreate);
  });
  onRevival(app, (context) => revive(writers, writers.siteFor(context)));
}

/** One conversion, from top to bottom. Each `yield` waits until TypeDoc has reached that stage. */
function* convert(writers: Writers, site: SiteIndex, onCreate: OnCreate): Pipeline {
  const { app, settings } = site.conversion;

  // 1. Index the reflections as TypeDoc makes them.
  registerTags(app.converter, settings.addenda.inherit);
  const releaseWarnings = holdWarnings(app.logger);
  onCreate((...event) => {
    const [{ comment }] = event;
    if (comment) recognizeConditions(comment, app.converter.config);
    const documented = site.add(...event);
    if (!documented) return;
    adoptCommentBelowDecorator(site, documented);
    adoptStoredComment(site, documented);
  });

  // 2. Replace return types, then once more for what typedoc-plugin-missing-exports has added.
  const returnTypes = new Substitution(site);
  yield "exports converted";
  returnTypes.run();
  yield "all converted";
  returnTypes.run();

  // 3. Let TypeDoc remove what is excluded, going by the docs to come.
  const forgetUnlinkedFiles = noteLinkedFiles(site.project);
  const endPreview = previewForExclusion(site);
  yield "hidden removed";
  const restored = endPreview();

  // 4. Let TypeDoc copy comments, except from the targets that it would get wrong.
  yield "tags resolved";
  const composer = new Composer(site);
  withholdTargets(site, composer);
  yield "comments copied";

  // 5. Compose the docs, write them to the site, and tell the author what was composed.
  const composed = writeDocs(site, composer);
  const standaloneDiagnostics = writeStandaloneText(site, composer);
  const decoratorDiagnostics = settings.addenda.append
    ? checkDecoratorsOf(
        site,
        site.all().map(({ subject }) => subject),
      )
    : [];
  forgetUnlinkedFiles();
  if (isReviewing(settings)) review(writers, new ShownDocs(site, composer, composed));
  if (settings.addendaListDecorators.length) listUses(site.project);

  // 6. The other writers. Those for copies and declaration files compose for themselves.
  const copies = writers.copies.gather(site);
  writers.report.gather(site, composed, copies);
  writers.unmatched.gatherFromCode(site, composed);
  if (settings.addendaDeclarations.length) writers.dts.write(site);

  // 7. Warn: first what still holds of TypeDoc's warnings, then the plugin's own.
  yield "ended";
  skipValidation(site, restored);
  putPresetGroupsFirst(site, composed);
  releaseWarnings(isStillTrue(site, composed));
  writers.finish(site, [
    ...returnTypes.diagnostics(),
    ...composed.flatMap(({ diagnostics }) => diagnostics),
    ...standaloneDiagnostics,
    ...decoratorDiagnostics,
  ]);
}

/** The site's "Docs From" comes last, so that the others do not take it for an author's text. */
function review(writers: Writers, shown: ShownDocs): void {
  writers.explain.write(shown);
  writers.snapshot.gather(shown);
  if (shown.site.conversion.settings.addendaShowSources) showSources(shown);
}

/** With nothing to do for any declaration, a readme or a document may still have a `{@value}` to print. */
function* convertReadmesOnly(writers: Writers, site: SiteIndex): Pipeline {
  registerTags(site.conversion.app.converter, false);

  yield "comments copied";
  const diagnostics = writeReadmes(site);

  yield "ended";
  writers.finish(site, diagnostics);
}

/** In `packages` and `merge` mode, projects are read back from JSON and joined under a readme of their own. */
function* revive(writers: Writers, site: SiteIndex): Pipeline {
  nameIdleOptions(site.conversion.app);
  const restoreOwnText = noteOwnText(site);

  yield "comments copied";
  restoreOwnText();
  const diagnostics = writeReadmes(site);
  reviveLinks(site.conversion.app.converter, site.project);
  listUses(site.project);
  writers.finish(site, diagnostics);
}

function writeReadmes(site: SiteIndex): Diagnostic[] {
  const forgetUnlinkedFiles = noteLinkedFiles(site.project);
  const diagnostics = writeStandaloneText(site, new Composer(site));
  forgetUnlinkedFiles();
  return diagnostics;
}
