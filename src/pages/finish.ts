import { Reflection } from "typedoc";
import { settleLink } from "../site/links.js";
import type { Site } from "../site/site.js";
import type { Subject } from "../source/subject.js";
import { passageOf, type Part, type Passage } from "../text/passage.js";
import { isInlineTag, isLink, tidy } from "../text/text.js";
import { isEmpty, keepBlank } from "../typedoc/blanks.js";
import { editTexts, textsOn } from "../typedoc/reflections.js";
import { TAGS } from "../typedoc/tags.js";

/** The reflections with text that the plugin has a part in. All others stay exactly as TypeDoc made them. */
export function pagesInWork(site: Site): Reflection[] {
  return site.reflections().filter((page) => textsOn(page).some((text) => text.some(isInWork)));
}

/** Resolves the links that were brought to a page, and leaves its text as if it had been written there by hand. */
export function finishPage(site: Site, page: Reflection): void {
  const own = site.subjectAround(page);
  const settle = (part: Part): Part => {
    const passage = passageOf(part);
    if (!passage || !isLink(part) || part.target instanceof Reflection) return part;
    return isBrought(passage, own)
      ? settleLink(site, part, passage.option ? undefined : passage.subject, page)
      : part;
  };
  editTexts(page, (text) => tidy(text.map(settle)));
  // Its conditions may have come out differently from its parent's, whose text TypeDoc would copy at a merge.
  if (page.comment && isEmpty(page.comment)) keepBlank(page);
}

function isInWork(part: Part): boolean {
  return passageOf(part) !== undefined || isInlineTag(part, ...TAGS.inline);
}

/** TypeDoc itself deals with the links in a page's own comment, and warns of dead ones. */
function isBrought(
  { subject, option, call, isRescued, namesNewType }: Passage,
  own: Subject | undefined,
): boolean {
  return (
    subject !== own ||
    [option, call, isRescued, namesNewType, subject.written?.isBelowDecorator].some(Boolean)
  );
}
