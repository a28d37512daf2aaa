// Addenda are added and judged only after TypeDoc has copied comments to overrides. But `excludeNotDocumented`
// and `excludeCategories` act before that, so they are shown a stand-in for what each comment will come to.
import { Comment, CommentTag, type Reflection } from "typedoc";
import type { Site } from "../site/site.js";
import { passageOf } from "../text/passage.js";
import type { Text } from "../text/text.js";
import { isEmpty } from "../typedoc/blanks.js";
import { fillText } from "../values/printing/fill.js";
import { addendaFrom, type Applied } from "./applied.js";
import { directAll } from "./place.js";

/** Returns the function that puts the real comments back. */
export function addStandIns(site: Site, all: readonly Applied[]): () => void {
  const { options } = site.app;
  if (!options.getValue("excludeNotDocumented") && !options.getValue("excludeCategories").length)
    return () => undefined;
  const appended = new Map(all.map((applied) => [applied.reflection, addendaFrom(site, applied)]));
  const real = new Map<Reflection, Comment | undefined>();
  for (const reflection of site.reflectionsWith("append")) {
    const description = [...(reflection.comment?.summary ?? []), ...(appended.get(reflection) ?? [])];
    const canBeRemoved = reflection.isDeclaration() || reflection.isSignature();
    if (!canBeRemoved || !description.some((part) => passageOf(part)?.isAddendum)) continue;
    real.set(reflection, reflection.comment);
    reflection.comment = standInFor(site, reflection, description);
  }
  return () => real.forEach((comment, reflection) => (reflection.comment = comment));
}

function standInFor(site: Site, page: Reflection, description: Text): Comment | undefined {
  const kept = directAll(site, page, description).filter(({ isKept }) => isKept);
  const comment = page.comment?.clone() ?? new Comment();
  comment.summary = kept.flatMap(({ text }) => text);
  for (const { into, text } of kept)
    if (into) comment.blockTags.push(new CommentTag(into, fillText(site, page, text, true)));
  // A comment that is empty already stands for inherited parameters.
  return isEmpty(comment) ? (isEmpty(page.comment) ? page.comment : undefined) : comment;
}
