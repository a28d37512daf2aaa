import type { Composer } from "../composer/composer.js";
import { summaryOf, textsOf, type Docs } from "../docs/docs.js";
import { hasOwnDescription } from "../docs/markers.js";
import { withFloor } from "../site/floor/floor.js";
import type { Page } from "../site/pages.js";
import type { Site } from "../site/site.js";
import type { Subject } from "../source/subject.js";
import { passageOf } from "../text/passage.js";
import { asWritten, isBlank, isPluginTag } from "../text/text.js";
import { essenceOf, wordsOf } from "./essence.js";
import { adoptedBy, fallbackOf, headingOf } from "./fallback.js";

/** All that a reader can tell of a page's docs, on the site or in an editor, as a string to compare. */
export function appearanceOf(site: Site, composer: Composer, page: Page): string {
  const { subject } = page;
  const { inheritance } = composer;
  const view = site.viewOf(page);
  const fallback = fallbackOf(site, subject);
  const { docs } = composer.compose(view);
  const floored = fallback && composer.compose(view, (each) => withFloor(inheritance, view, each, fallback));
  const shown = essenceOf(site, page, docs);
  return JSON.stringify([
    shown,
    floored ? essenceOf(site, page, floored.docs) : shown,
    // A subclass in another package may get other values.
    textsOf(inheritance.of(subject).docs).flat().filter(isPluginTag).map(asWritten).sort(),
    // A template's addendum gives way to own text that says the same, which does not make that a copy.
    textsOf(docs)
      .flat()
      .filter((part) => passageOf(part)?.call).length,
    headingAbove(site, page, docs),
    instructionsFor(subject),
    isKept(site, subject, docs),
  ]);
}

function headingAbove(site: Site, page: Page, docs: Docs): unknown {
  const { subject, reflection } = page;
  const heading = reflection.isSignature() ? headingOf(site, subject)?.docs : undefined;
  if (!heading) return undefined;
  const [above, below] = [wordsOf(site, page, heading.description), wordsOf(site, page, docs.description)];
  // The site drops a heading that opens as an inherited description does, and with it all that it goes on to say.
  const [opening = ""] = wordsOf(site, page, summaryOf(heading)).split("\n\n");
  const isAtStake = below.includes(opening) && !below.includes(above);
  return [essenceOf(site, page, { ...heading, parameters: [] }), isAtStake && hasOwnDescription(subject)];
}

/** TypeDoc acts on these before anything is inherited. */
function instructionsFor(subject: Subject): string[] {
  const { modifierTags = [], blockTags = [] } = (adoptedBy(subject) ?? subject).comment ?? {};
  const { rules } = subject.compiler.conversion;
  const isInstruction = (tag: string): boolean =>
    !rules.shows(tag) || /^@(internal|category|(prevent)?(expand|inline)(Type)?)$/i.test(tag);
  return [...modifierTags, ...blockTags.map(({ tag }) => tag)].filter(isInstruction).sort();
}

function isKept({ conversion }: Site, subject: Subject, { description, tags }: Docs): boolean {
  const isDocumented = (adoptedBy(subject) ?? subject).comment !== undefined;
  return (
    isDocumented ||
    !isBlank(description) ||
    tags.length > 0 ||
    !conversion.app.options.getValue("excludeNotDocumented")
  );
}
