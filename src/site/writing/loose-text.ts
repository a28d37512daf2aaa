import { ReflectionKind, type Reflection } from "typedoc";
import type { Composer } from "../../composer/composer.js";
import { finishText } from "../../composer/finish.js";
import { takeApart } from "../../docs/take-apart.js";
import { attempt } from "../../mistakes/faults.js";
import type { Mistake } from "../../mistakes/mistakes.js";
import { compilerAt, type Subject } from "../../source/subject.js";
import { markAll, passageOf, type Part } from "../../text/passage.js";
import { isLink, isPluginTag, tidy } from "../../text/text.js";
import { withFileShown } from "../../typedoc/quietly.js";
import { declarationOf, editTexts, ensureComment, hasPart } from "../../typedoc/reflections.js";
import { usesPluginTags } from "../../typedoc/tags.js";
import type { Setting } from "../../values/use.js";
import { settleLink } from "../links.js";
import type { Page } from "../pages.js";
import { authorOf } from "../shown.js";
import type { Site } from "../site.js";
import { writeComment } from "./comment.js";
import { Pen } from "./pen.js";

/**
 * Finishes the plugin's tags in all that is no page's: a readme, a document, the members of a union, and
 * declarations that another plugin has made.
 */
export function writeLooseText(site: Site, composer: Composer): Mistake[] {
  const unfinished = Object.values(site.project.reflections).filter(
    (reflection) => usesPluginTags(reflection.comment) || hasPart(reflection, isPluginTag),
  );
  return unfinished.flatMap((reflection) => {
    const around = site.pageAround(reflection);
    const subject = around?.subject ?? anyFileOf(site);
    if (!subject) return writeOtherText(site, reflection, around);
    const page = { subject, reflection, instantiated: undefined };
    const write = (): Mistake[] => [
      ...(reflection.comment ? writeLooseComment(site, composer, page, around) : []),
      ...writeOtherText(site, reflection, around),
    ];
    return attempt(subject, write) ?? [];
  });
}

/** Stands in for the author of a comment that has no source. A project that was read from JSON has no file. */
function anyFileOf({ conversion }: Site): Subject | undefined {
  const file = conversion.context.programs[0]?.getSourceFiles().at(-1);
  return file && compilerAt(conversion, file)?.subject(file);
}

function writeLooseComment(
  site: Site,
  composer: Composer,
  page: Page,
  around: Page | undefined,
): readonly Mistake[] {
  const { reflection, subject } = page;
  const author = authorOf(subject, reflection.comment);
  const layout = {
    holder: reflection,
    returns: reflection,
    twin: undefined,
    signature: undefined,
    typeParameters: undefined,
  };
  const shown = {
    layout,
    author,
    docs: takeApart(ensureComment(reflection), { subject: author ?? subject, isShown: true }),
  };
  const view = { ...site.viewOf(around ?? page), name: declarationOf(reflection).name, isInherited: false };
  const { docs, mistakes } = composer.finish(shown.docs, {
    ...view,
    switches: { ...view.switches, returnTypes: false },
  });
  writeComment(new Pen(site, subject, shown), docs, {
    ...view,
    switches: { ...view.switches, inherit: false },
  });
  return mistakes;
}

function writeOtherText(site: Site, reflection: Reflection, around: Page | undefined): Mistake[] {
  // The text in a type was written in the source. A readme or a document stands in no scope.
  const page = reflection.kindOf(ReflectionKind.Project | ReflectionKind.Module | ReflectionKind.Document)
    ? undefined
    : around;
  const setting: Setting = {
    conversion: site.conversion,
    view: page && site.viewOf(page),
    parameters: [],
    mistakes: [],
  };
  const settle = (part: Part): Part =>
    isLink(part) && passageOf(part)?.isPrinted
      ? settleLink(site, part, undefined, reflection)
      : withFileShown(site.project, part);
  editTexts(reflection, (text) =>
    text.some(isPluginTag)
      ? tidy(finishText(setting, markAll(text, page && { subject: page.subject })).map(settle))
      : text,
  );
  const within = `the ${reflection.isDocument() ? "document" : "readme"} of ${reflection.getFriendlyFullName()}`;
  return setting.mistakes.map((mistake) => (mistake.location ? mistake : { ...mistake, within }));
}
