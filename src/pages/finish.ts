import { Reflection } from "typedoc";
import { settleLink } from "../site/links.js";
import type { Site } from "../site/site.js";
import type { Subject } from "../source/subject.js";
import { passageOf, type Part, type Passage } from "../text/passage.js";
import { isLink, tidy } from "../text/text.js";
import { isEmpty, keepBlank } from "../typedoc/blanks.js";
import { editTexts } from "../typedoc/reflections.js";

/** Resolves the links that were brought to each page, and leaves its text as if it had been written there by hand. */
export function finishPages(site: Site, pages: readonly Reflection[]): void {
  for (const page of pages) finishPage(site, page);
}

function finishPage(site: Site, page: Reflection): void {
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
