/**
 * Write a doc comment once: append addenda, inherit docs and substitute return types in TypeDoc.
 * @module
 */
import type { Application, Context, ProjectReflection } from "typedoc";
import { appendTemplates, findApplied, type Applied } from "./addenda/applied.js";
import { adoptCommentBelowDecorator } from "./addenda/below-decorator.js";
import { storeDecorators } from "./addenda/decorator-json.js";
import { listDecorators, listUses } from "./addenda/decorator-lists.js";
import { placeAddenda } from "./addenda/place.js";
import { addStandIns } from "./addenda/stand-ins.js";
import {
  dropRepeatedDescriptions,
  keepDecoratorTextFromOverrides,
  keepUnpairedBlank,
} from "./inheritance/copying.js";
import { guardOwnText } from "./inheritance/own-text-guard.js";
import { inheritDocs } from "./inheritance/write.js";
import { declareOptions } from "./options/declare.js";
import { readSettings } from "./options/settings.js";
import { finishPage, pagesInWork } from "./pages/finish.js";
import { prepareComments, restoreOverwrittenAddenda } from "./pages/prepare.js";
import { Reporter } from "./report/report.js";
import { renameReturnTypes } from "./return-types/returns-text.js";
import { ReturnTypeSubstitution } from "./return-types/substitute.js";
import { reviveLinks } from "./site/links.js";
import { Site } from "./site/site.js";
import { storeBlanks } from "./typedoc/blanks.js";
import { OverwriteWarnings } from "./typedoc/overwrite-warnings.js";
import { onConversion, onRevival, type RevivalStages, type Stages } from "./typedoc/stages.js";
import { registerTags } from "./typedoc/tags.js";
import { fillValues } from "./values/fill.js";

export type { ListedDecorator } from "./addenda/decorator-json.js";
export type { AddendaFlags, AddendaOptions, AddendaTemplate, AddendaValue } from "./options/types.js";
export type { AddendaReport, ReportedChange, ReportedCopy } from "./report/types.js";

/** TypeDoc calls this when it loads the plugin. */
export function load(app: Application): void {
  const rootOptions = app.options;
  const [reporter, overwriteWarnings] = [new Reporter(app), new OverwriteWarnings()];
  declareOptions(rootOptions);
  storeDecorators(app);
  storeBlanks(app);
  onConversion(app, convert);
  onRevival(app, revive);

  function convert(context: Context): Stages {
    const site = new Site(context, readSettings(app.options, rootOptions));
    const { inherit } = site.settings.addenda;
    const returnTypes = new ReturnTypeSubstitution(site);
    let applied: Applied[] = [];
    let undo = (): void => undefined;
    registerTags(app.converter, inherit);
    overwriteWarnings.stop();
    if (inherit) overwriteWarnings.hold(app.logger);
    return {
      created(...event) {
        const entry = site.add(...event);
        if (entry) adoptCommentBelowDecorator(site, entry);
      },
      exportsConverted: () => returnTypes.run(),
      converted() {
        returnTypes.run();
        inheritDocs(site);
        prepareComments(site);
        applied = findApplied(site);
        undo = addStandIns(site, applied);
      },
      beforeCopying() {
        undo();
        keepUnpairedBlank(site);
        undo = guardOwnText(site.reflections().filter((each) => site.switchesAt(each).inherit));
      },
      afterCopying() {
        undo();
        restoreOverwrittenAddenda(site);
        for (const each of applied) appendTemplates(site, each);
        dropRepeatedDescriptions(site);
        renameReturnTypes(site);
        for (const each of applied) listDecorators(site, each);
        const pages = pagesInWork(site);
        for (const page of pages) placeAddenda(site, page);
        for (const page of pages) fillValues(site, page);
        reporter.gather(site, pages, returnTypes.replaced);
        for (const page of pages) finishPage(site, page);
        keepDecoratorTextFromOverrides(site);
        listUses(site.project);
      },
      ended() {
        for (const message of overwriteWarnings.stop((file, line) => site.isOptedOutAt(file, line)))
          app.logger.warn(message);
        site.mistakes.warn(app.logger);
        if (!site.isPackage) reporter.flush();
      },
    };
  }

  function revive(project: ProjectReflection): RevivalStages {
    const restore = guardOwnText(
      rootOptions.getValue("addenda").inherit ? Object.values(project.reflections) : [],
    );
    return {
      beforeCopying: () => undefined,
      afterCopying() {
        restore();
        reviveLinks(app.converter, project);
        listUses(project);
        reporter.flush();
      },
    };
  }
}
