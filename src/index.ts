/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @packageDocumentation
 */
import type { Application } from "typedoc";
import * as addenda from "./addenda/index.js";
import { Build } from "./build.js";
import * as inheritance from "./inheritance/index.js";
import { declareOptions } from "./options/declare.js";
import * as pages from "./pages/index.js";
import * as returnTypes from "./return-types/index.js";
import { reviveLinks } from "./site/links.js";
import type { Site } from "./site/site.js";
import { storeBlanks } from "./typedoc/blanks.js";
import { onConversion, onRevival, type OnCreate, type Pipeline } from "./typedoc/stages.js";
import { registerTags, registerTagsOnReading } from "./typedoc/tags.js";

export type { ListedDecorator } from "./addenda/decorator-json.js";
export type * from "./options/types.js";
export type * from "./report/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const build = new Build(app);
  declareOptions(app.options);
  addenda.storeDecorators(app);
  storeBlanks(app);
  registerTagsOnReading(app);
  onConversion(app, (context, onCreate) => convert(build, build.siteFor(context), onCreate));
  onRevival(app, (context) => revive(build, build.siteFor(context)));
}

function* convert(build: Build, site: Site, onCreate: OnCreate): Pipeline {
  registerTags(site.app.converter, site.settings.addenda.inherit);
  const releaseWarnings = inheritance.holdFalseWarnings(site);
  onCreate((...event) => addenda.adoptCommentBelowDecorator(site, site.add(...event)));
  const substitution = new returnTypes.Substitution(site);

  yield "exports converted";
  substitution.run();

  yield "all converted";
  substitution.run();
  pages.checkTagPlaces(site);
  addenda.checkWrappersOnSite(site);
  inheritance.inheritDocs(site);
  pages.prepareComments(site);
  const applied = addenda.findApplied(site);
  const removeStandIns = addenda.addStandIns(site, applied);

  yield "hidden removed";
  removeStandIns();
  site.refresh();

  yield "tags resolved";
  inheritance.keepUnpairedBlank(site);
  const restoreOwnText = inheritance.guardOwnText(site);

  yield "comments copied";
  restoreOwnText();
  pages.restoreOverwrittenAddenda(site);
  for (const each of applied) addenda.appendTemplates(site, each);
  for (const each of applied) addenda.listDecorators(site, each);
  inheritance.dropRepeatedDescriptions(site);
  returnTypes.renameMentions(site);
  const filled = pages.fillPages(site);
  build.reporter.gather(site, filled, substitution.replaced);
  pages.finishPages(site, filled);
  inheritance.keepDecoratorTextFromOverrides(site);
  if (site.settings.addendaListDecorators.length) addenda.listUses(site.project);

  yield "ended";
  releaseWarnings();
  build.finish(site);
}

/** In `packages` and `merge` mode, projects are read back from JSON and joined under a readme of their own. */
function* revive(build: Build, site: Site): Pipeline {
  const restoreOwnText = inheritance.guardOwnText(site);

  yield "comments copied";
  restoreOwnText();
  pages.finishPages(site, pages.fillPages(site));
  reviveLinks(site.app.converter, site.project);
  addenda.listUses(site.project);
  build.finish(site);
}
