/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @module
 */
import type { Application, ProjectReflection } from "typedoc";
import * as addenda from "./addenda/index.js";
import * as inheritance from "./inheritance/index.js";
import { declareOptions } from "./options/declare.js";
import { readSettings } from "./options/settings.js";
import * as pages from "./pages/index.js";
import { Reporter } from "./report/report.js";
import * as returnTypes from "./return-types/index.js";
import { reviveLinks } from "./site/links.js";
import { Site } from "./site/site.js";
import { storeBlanks } from "./typedoc/blanks.js";
import { holdOverwriteWarnings } from "./typedoc/overwrite-warnings.js";
import { onConversion, onRevival, type OnCreate, type Pipeline } from "./typedoc/stages.js";
import { registerTags } from "./typedoc/tags.js";
import { fillValues } from "./values/fill.js";

export type { ListedDecorator } from "./addenda/decorator-json.js";
export type * from "./options/types.js";
export type * from "./report/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const [rootOptions, reporter] = [app.options, new Reporter(app)];
  declareOptions(rootOptions);
  addenda.storeDecorators(app);
  storeBlanks(app);
  onConversion(app, (context, onCreate) =>
    convert(new Site(context, readSettings(app.options, rootOptions)), onCreate, reporter),
  );
  onRevival(app, (project) => revive(app, project, reporter));
}

function* convert(site: Site, onCreate: OnCreate, reporter: Reporter): Pipeline {
  registerTags(site.app.converter, site.settings.addenda.inherit);
  const releaseWarnings = holdOverwriteWarnings(
    site.app.logger,
    (file, line) => !site.inheritsAt(file, line),
  );
  onCreate((...event) => addenda.adoptCommentBelowDecorator(site, site.add(...event)));
  const substitution = new returnTypes.Substitution(site);

  yield "exports converted";
  substitution.run();

  yield "all converted";
  substitution.run();
  inheritance.inheritDocs(site);
  pages.prepareComments(site);
  const applied = addenda.findApplied(site);
  const removeStandIns = addenda.addStandIns(site, applied);

  yield "hidden removed";
  removeStandIns();
  inheritance.keepUnpairedBlank(site);
  const restoreOwnText = inheritance.guardOwnText(site.reflectionsWith("inherit"));

  yield "comments copied";
  restoreOwnText();
  pages.restoreOverwrittenAddenda(site);
  for (const each of applied) addenda.appendTemplates(site, each);
  for (const each of applied) addenda.listDecorators(site, each);
  inheritance.dropRepeatedDescriptions(site);
  returnTypes.renameMentions(site);
  const inWork = pages.pagesInWork(site);
  for (const page of inWork) addenda.placeAddenda(site, page);
  for (const page of inWork) fillValues(site, page);
  reporter.gather(site, inWork, substitution.replaced);
  for (const page of inWork) pages.finishPage(site, page);
  inheritance.keepDecoratorTextFromOverrides(site);
  if (site.settings.addendaListDecorators.length) addenda.listUses(site.project);

  yield "ended";
  releaseWarnings();
  site.mistakes.warn(site.app.logger);
  if (!site.isPackage) reporter.flush();
}

/** In `packages` and `merge` mode, projects are read back from JSON and joined. */
function* revive(app: Application, project: ProjectReflection, reporter: Reporter): Pipeline {
  const { inherit } = app.options.getValue("addenda");
  const restoreOwnText = inheritance.guardOwnText(inherit ? Object.values(project.reflections) : []);

  yield "comments copied";
  restoreOwnText();
  reviveLinks(app.converter, project);
  addenda.listUses(project);
  reporter.flush();
}
