import { ReflectionKind, type Reflection } from "typedoc";
import type { Composed, Composer } from "../../composer/composer.js";
import { textsOf, type Slot } from "../../docs/docs.js";
import { asksToInherit } from "../../docs/markers.js";
import type { View } from "../../docs/view.js";
import type { Inheritance } from "../../inheritance/inheritance.js";
import { attempt } from "../../mistakes/faults.js";
import type { Subject } from "../../source/subject.js";
import type { Text } from "../../text/text.js";
import { isInheritedCopy, isInType, signatureOf } from "../../typedoc/reflections.js";
import { usesPluginTags } from "../../typedoc/tags.js";
import { runs } from "../../util/lists.js";
import { noteDecorators } from "../decorator-json.js";
import { withFloor } from "../floor/floor.js";
import { keepBlanks } from "../merging.js";
import type { Page } from "../pages.js";
import { readShown, type Layout, type Shown } from "../shown.js";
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
  const pages = forEachPage(site.pages(), (page) => (mayChange(site, composer, page) ? page : undefined));
  const discarded: Reflection[] = [];
  const written = runs(
    pages.toSorted((first, second) => turnOf(first) - turnOf(second)),
    turnOf,
  ).flatMap(([, together]) => writeTogether(site, composer, together, discarded));
  // All at once, as TypeDoc rebuilds an index at the first removal after any addition.
  for (const reflection of discarded) site.project.removeReflection(reflection);
  return written;
}

/**
 * Outer pages come first, as a function's tags may speak for the properties of its parameters. But a signature
 * within a variable's type comes before the variable, so that the variable knows what not to repeat.
 */
function turnOf({ reflection }: Page): number {
  return isInType(reflection) ? -1 : typesAround(reflection);
}

function typesAround({ parent }: Reflection): number {
  return parent ? typesAround(parent) + Number(parent.kindOf(ReflectionKind.TypeLiteral)) : 0;
}

/** Each step takes all the pages in one go, which is much faster than taking each page through all the steps. */
function writeTogether(
  site: Site,
  composer: Composer,
  pages: readonly Page[],
  discarded: Reflection[],
): WrittenPage[] {
  const { inheritance } = composer;
  const inherited = forEachPage(pages, (page) => ({ ...page, own: inheritance.of(page.subject).own }));
  const read = forEachPage(inherited, (page) => ({
    ...page,
    view: site.viewOf(page),
    shown: readShown(site, page, page.own),
  }));
  const composed = forEachPage(read, (page) => {
    const { view, shown } = page;
    return { ...page, ...composer.compose(view, (docs) => withFloor(inheritance, view, docs, shown)) };
  });
  return forEachPage(composed, (page) => writePage(site, inheritance, page, discarded));
}

function writePage(
  site: Site,
  inheritance: Inheritance,
  page: Page & Composed & { view: View; shown: Shown },
  discarded: Reflection[],
): WrittenPage {
  const { subject, reflection, instantiated, view, shown, docs, mistakes } = page;
  const { layout } = shown;
  const isExpanded = inheritance.of(subject).isExpanded && view.switches.inherit;
  const pen = new Pen(site, subject, shown, asTypeDocHasIt(inheritance, subject, shown.author));
  if (isExpanded && layout.signature) discarded.push(...expandRestParameter(page, layout.signature));
  writeComment(pen, docs, view);
  writeSlots(pen, docs);
  if (view.switches.append) noteDecorators(page, layout, docs);
  keepBlanks(inheritance, view, layout, docs);
  return { subject, reflection, instantiated, docs, mistakes, layout, isExpanded };
}

/** Leaves out each page for which the step gives nothing, or fails. */
function forEachPage<Input extends Page, Output>(
  pages: readonly Input[],
  step: (page: Input) => Output | undefined,
): Output[] {
  return pages.map((page) => attempt(page.subject, () => step(page))).filter((each) => each !== undefined);
}

/** The texts of the comment that TypeDoc has put on a page. They are left as they are, with any other plugin's changes. */
function asTypeDocHasIt(inheritance: Inheritance, subject: Subject, author: Subject | undefined): Text[] {
  const { own } = inheritance.of(subject);
  const inSamePlace = (theirs: readonly Slot[], ours: readonly Slot[]): Slot[] =>
    theirs.filter(({ name }, index) => name === ours[index]?.name);
  const textsBy = (each: Subject | undefined): Text[] => {
    if (!each?.comment || asksToInherit(each) || each.written?.isBelowDecorator || each.kept) return [];
    const docs = inheritance.of(each).own;
    return textsOf({
      ...docs,
      parameters: inSamePlace(docs.parameters, own.parameters),
      typeParameters: inSamePlace(docs.typeParameters, own.typeParameters),
    });
  };
  return author === subject ? textsBy(subject) : [...textsBy(subject), ...textsBy(author)];
}
