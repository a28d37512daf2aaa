import type { Reflection } from "typedoc";
import { dropStrayDirectives, placeAddenda } from "../addenda/place.js";
import type { Site } from "../site/site.js";
import { passageOf, type Part } from "../text/passage.js";
import { isInlineTag } from "../text/text.js";
import { textsOn } from "../typedoc/reflections.js";
import { TAGS } from "../typedoc/tags.js";
import { fillValues } from "../values/printing/fill.js";

/** Places the addenda and prints the values. Gives the pages that the plugin has a part in; all others stay as TypeDoc made them. */
export function fillPages(site: Site): Reflection[] {
  const pages = site.reflections().filter((page) => textsOn(page).some((text) => text.some(isInWork)));
  for (const page of pages) placeAddenda(site, page);
  for (const page of pages) fillValues(site, page);
  for (const page of pages) dropStrayDirectives(site, page);
  return pages;
}

function isInWork(part: Part): boolean {
  return passageOf(part) !== undefined || isInlineTag(part, ...TAGS.inline);
}
