/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @packageDocumentation
 */
import type { Application } from "typedoc";
import { Build } from "./build.js";
import { Composer } from "./composer/composer.js";
import { orderPackages } from "./editors/package-order.js";
import { declareOptions } from "./options/declare.js";
import { storeDecorators } from "./site/decorator-json.js";
import { adoptCommentBelowDecorator, adoptKeptComment } from "./site/early/comments.js";
import { previewForExclusion } from "./site/early/exclusion.js";
import { withholdTargets } from "./site/early/targets.js";
import { isStillTrue } from "./site/held-warnings.js";
import { reviveLinks } from "./site/links.js";
import { noteOwnText } from "./site/merging.js";
import { Substitution } from "./site/return-types/substitution.js";
import type { Site } from "./site/site.js";
import { listUses } from "./site/used-by.js";
import { writeLooseText } from "./site/writing/loose-text.js";
import { writePages } from "./site/writing/write.js";
import { storeBlanks } from "./typedoc/blanks.js";
import { holdWarnings } from "./typedoc/held-warnings.js";
import { onConversion, onRevival, type OnCreate, type Pipeline } from "./typedoc/stages.js";
import { registerTags, registerTagsOnReading } from "./typedoc/tags.js";

export type { ListedDecorator } from "./site/decorator-json.js";
export type * from "./options/types.js";
export type * from "./report/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const build = new Build(app);
  declareOptions(app.options);
  storeDecorators(app);
  storeBlanks(app);
  registerTagsOnReading(app);
  orderPackages(app);
  onConversion(app, (context, onCreate) => convert(build, build.siteFor(context), onCreate));
  onRevival(app, (context) => revive(build, build.siteFor(context)));
}

function* convert(build: Build, site: Site, onCreate: OnCreate): Pipeline {
  const { app, settings } = site.conversion;

  // Read: note what each reflection shows, while TypeDoc converts, hides and copies as it always does.
  registerTags(app.converter, settings.addenda.inherit);
  const releaseWarnings = holdWarnings(app.logger);
  onCreate((...event) => {
    const page = site.add(...event);
    if (page) adoptCommentBelowDecorator(site, page);
    if (page) adoptKeptComment(site, page);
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
  const written = writePages(site, composer);
  const looseMistakes = writeLooseText(site, composer);
  if (settings.addendaListDecorators.length) listUses(site.project);
  build.reporter.gather(site, written);
  build.cleaner.gather(site);
  if (settings.addendaDeclarations.length) build.declarations.write(site, composer, written);

  yield "ended";
  releaseWarnings(isStillTrue(site, written));
  build.finish(site, [
    ...substitution.mistakes(),
    ...written.flatMap(({ mistakes }) => mistakes),
    ...looseMistakes,
  ]);
}

/** In `packages` and `merge` mode, projects are read back from JSON and joined under a readme of their own. */
function* revive(build: Build, site: Site): Pipeline {
  const mergeOwnText = noteOwnText(site);

  yield "comments copied";
  mergeOwnText();
  const mistakes = writeLooseText(site, new Composer(site));
  reviveLinks(site.conversion.app.converter, site.project);
  listUses(site.project);
  build.finish(site, mistakes);
}
