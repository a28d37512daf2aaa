import { Comment, CommentTag } from "typedoc";
import type { Site } from "../site/site.js";
import { fillText } from "../values/fill.js";
import { addendaFrom, type Applied } from "./applied.js";
import { directAll } from "./place.js";

/**
 * A decorator's text is added only after TypeDoc has copied comments to overrides. But `excludeNotDocumented` and
 * `excludeCategories` act before that, so they are shown a stand-in. Returns the function that takes it away.
 */
export function addStandIns(site: Site, all: readonly Applied[]): () => void {
  const { options } = site.app;
  const isNeeded =
    options.getValue("excludeNotDocumented") || options.getValue("excludeCategories").length > 0;
  const removals = isNeeded ? all.map((applied) => addStandIn(site, applied)) : [];
  return () => removals.forEach((remove) => remove?.());
}

function addStandIn(site: Site, applied: Applied): (() => void) | undefined {
  const { reflection } = applied;
  const kept = directAll(site, reflection, addendaFrom(site, applied)).filter(({ isKept }) => isKept);
  if (!kept.length || reflection.isParameter()) return undefined;
  const categories = kept.flatMap(({ into, text }) =>
    into === "@category" ? [new CommentTag(into, fillText(site, reflection, text, into))] : [],
  );
  const isNew = !reflection.comment;
  const comment = (reflection.comment ??= new Comment());
  comment.blockTags.push(...categories);
  return () => {
    comment.blockTags = comment.blockTags.filter((tag) => !categories.includes(tag));
    if (isNew) delete reflection.comment;
  };
}
