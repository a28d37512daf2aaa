import type { Reflection } from "typedoc";
import { dropStrayDirectives, placeAddenda } from "../addenda/place.js";
import type { Site } from "../site/site.js";
import { passageOf, type Part } from "../text/passage.js";
import { isPluginTag } from "../text/text.js";
import { hasPart } from "../typedoc/reflections.js";
import { fillValues } from "../values/printing/fill.js";

/** Places the addenda and prints the values. Gives the pages that the plugin has a part in; all others stay as TypeDoc made them. */
export function fillPages(site: Site): Reflection[] {
  const pages = site.reflections().filter((page) => hasPart(page, isInWork));
  for (const page of pages) placeAddenda(site, page);
  for (const page of pages.filter((each) => hasPart(each, isPluginTag))) {
    fillValues(site, page);
    dropStrayDirectives(site, page);
  }
  return pages;
}

function isInWork(part: Part): boolean {
  return passageOf(part) !== undefined || isPluginTag(part);
}
