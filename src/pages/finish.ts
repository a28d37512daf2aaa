import { Reflection } from "typedoc";
import { settleLink } from "../site/links.js";
import type { Site } from "../site/site.js";
import { passageOf, type Part } from "../text/passage.js";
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
    const { subject, option, call, namesNewType } = passage;
    const isKnownToTypeDoc =
      subject === own && !option && !call && !namesNewType && !subject.written?.isBelowDecorator;
    return isKnownToTypeDoc ? part : settleLink(site, part, option ? undefined : subject, page);
  };
  editTexts(page, (text) => tidy(text.map(settle)));
  // Its conditions may have come out differently from its parent's, whose text TypeDoc would copy at a merge.
  if (page.comment && isEmpty(page.comment)) keepBlank(page);
}

function isInWork(part: Part): boolean {
  return passageOf(part) !== undefined || isInlineTag(part, ...TAGS.inline);
}
