import type { Reflection } from "typedoc";
import type { Composed, Composer } from "../../composer/composer.js";
import { textsOf, type Slot } from "../../docs/docs.js";
import { asksToInherit } from "../../docs/markers.js";
import type { Inheritance } from "../../inheritance/inheritance.js";
import { attempt } from "../../mistakes/faults.js";
import type { Subject } from "../../source/subject.js";
import type { Text } from "../../text/text.js";
import { isInheritedCopy, isInType, signatureOf } from "../../typedoc/reflections.js";
import { usesPluginTags } from "../../typedoc/tags.js";
import { unique } from "../../util/lists.js";
import { noteDecorators } from "../decorator-json.js";
import { withFloor } from "../floor/floor.js";
import { keepBlanks } from "../merging.js";
import type { Page } from "../pages.js";
import { readShown, type Layout } from "../shown.js";
import type { Site } from "../site.js";
import { writeComment } from "./comment.js";
import { Pen } from "./pen.js";
import { expandRestParameter } from "./rest-parameters.js";
import { writeSlots } from "./slots.js";

/** A page, with the docs that it now shows. */
export interface WrittenPage extends Page, Composed {
  readonly layout: Layout;
  readonly isExpanded: boolean;
}

/** Spares most pages a closer look. They stay as TypeDoc made them. */
export function mayChange(
  site: Site,
  composer: Composer,
  { subject, reflection, instantiated }: Page,
): boolean {
  if (composer.mayChange(subject) || usesPluginTags(reflection.comment)) return true;
  // In a subclass's copy of a member, `@returns` may speak of a type parameter or of `this`.
  const signature = isInheritedCopy(reflection) ? signatureOf(reflection) : undefined;
  if (!signature?.comment?.getTag("@returns")) return false;
  return site.replaced.has(signature) || instantiated?.getReturnType() !== subject.signature?.getReturnType();
}

/** Composes each page, and writes the fields in which that differs from what TypeDoc shows. */
export function writePages(site: Site, composer: Composer): WrittenPage[] {
  const pages = site.pages().filter((page) => attempt(page.subject, () => mayChange(site, composer, page)));
  const discarded: Reflection[] = [];
  // Outer pages come first, as a function's tags may speak for the properties of its parameters. But a signature
  // within a variable's type comes before the variable, so that the variable knows what not to repeat.
  const rankOf = ({ reflection }: Page): number => (isInType(reflection) ? -1 : reflection.id);
  const ordered = pages.toSorted((first, second) => rankOf(first) - rankOf(second));
  const written = ordered.flatMap(
    (page) => attempt(page.subject, () => writePage(site, composer, page, discarded)) ?? [],
  );
  // All at once, as TypeDoc rebuilds an index at the first removal after any addition.
  for (const reflection of discarded) site.project.removeReflection(reflection);
  return written;
}

function writePage(site: Site, composer: Composer, page: Page, discarded: Reflection[]): WrittenPage {
  const { inheritance } = composer;
  const view = site.viewOf(page);
  const { own, isExpanded: mayExpand } = inheritance.of(page.subject);
  const shown = readShown(site, page, own);
  const { docs, mistakes } = composer.compose(view, (inherited) =>
    withFloor(inheritance, view, inherited, shown),
  );

  const { layout } = shown;
  const isExpanded = mayExpand && view.switches.inherit;
  const pen = new Pen(site, page.subject, shown, asTypeDocHasIt(inheritance, page.subject, shown.author));
  if (isExpanded && layout.signature) discarded.push(...expandRestParameter(page, layout.signature));
  writeComment(pen, docs, view);
  writeSlots(pen, docs);
  if (view.switches.append) noteDecorators(page, layout, docs);
  keepBlanks(inheritance, view, layout, docs);
  return { ...page, docs, mistakes, layout, isExpanded };
}

/** The texts of the comment that TypeDoc has put on a page. They are left as they are, with any other plugin's changes. */
function asTypeDocHasIt(inheritance: Inheritance, subject: Subject, author: Subject | undefined): Text[] {
  const { own } = inheritance.of(subject);
  const inSamePlace = (theirs: readonly Slot[], ours: readonly Slot[]): Slot[] =>
    theirs.filter(({ name }, index) => name === ours[index]?.name);
  return unique([subject, author ?? subject])
    .filter((each) => !asksToInherit(each) && !each.written?.isBelowDecorator && !each.kept)
    .map((each) => inheritance.of(each).own)
    .flatMap((docs) =>
      textsOf({
        ...docs,
        parameters: inSamePlace(docs.parameters, own.parameters),
        typeParameters: inSamePlace(docs.typeParameters, own.typeParameters),
      }),
    );
}
