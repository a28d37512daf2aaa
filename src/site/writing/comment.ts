import { isAddendum, type Docs } from "../../docs/docs.js";
import { asksToInherit, hasMarker } from "../../docs/markers.js";
import type { View } from "../../docs/view.js";
import { exportOf } from "../../source/exports.js";
import { passageOf, type Part } from "../../text/passage.js";
import { isBlank, plain, sourceText, type Text } from "../../text/text.js";
import { isEmpty, keepBlank } from "../../typedoc/blanks.js";
import { ensureComment } from "../../typedoc/reflections.js";
import { removePluginTags, usesPluginTags } from "../../typedoc/tags.js";
import { authorOf } from "../shown.js";
import type { Pen } from "./pen.js";
import { writeTags } from "./tags.js";

/** Writes the description, the block tags and the modifiers. */
export function writeComment(pen: Pen, docs: Docs, view: View): void {
  const { holder } = pen.shown.layout;
  const [before, wasDocumented] = [holder.comment, holder.hasComment()];
  const comment = ensureComment(holder);
  if (!leavesToTwin(pen, docs.description) && pen.differs(docs.description, comment.summary))
    comment.summary = pen.parts(docs.description);
  writeTags(pen, docs);
  if (view.switches.inherit) comment.removeTags("@inheritDoc");
  removePluginTags(comment);
  const { modifiers } = pen.shown.docs;
  if (docs.modifiers !== modifiers)
    comment.modifierTags = new Set(
      docs.modifiers.filter(
        (tag) => tag !== "@noAddenda" && (modifiers.includes(tag) || pen.site.conversion.rules.shows(tag)),
      ),
    );

  // `validation.notDocumented` must not warn of what TypeDoc alone accepts, and takes a space for docs.
  if (
    wasDocumented &&
    !holder.hasComment() &&
    pen.site.conversion.app.options.getValue("validation").notDocumented
  )
    comment.summary = [plain(" ")];
  if (isEmpty(comment) && !before) delete holder.comment;
}

/**
 * A description stands once on a page. If it is on the twin already and nothing is added to it, it stays there.
 * Otherwise it moves to the holder, which is what themes show.
 */
function leavesToTwin({ subject, shown: { layout } }: Pen, description: Text): boolean {
  const { holder, twin } = layout;
  if (!twin?.comment) return false;
  const { comment } = twin;
  const author = authorOf(subject, comment);
  const isAdded = (part: Part): boolean =>
    passageOf(part)?.call !== undefined || (isAddendum(part) && passageOf(part)?.subject === subject);
  const inherited = description.filter((part) => !isAdded(part) && passageOf(part)?.subject !== subject);
  const [opening = ""] = sourceText(comment.summary).split(/\n\s*\n/);
  const isRepeated =
    inherited.some((part) => author && passageOf(part)?.subject === author) ||
    (opening !== "" && sourceText(inherited).includes(opening));
  const isUnfinished = usesPluginTags(comment) || hasMarker(comment);
  // The addenda of an `export` follow the function's own description.
  if (author && author === exportOf(subject)) removePluginTags(comment);
  if (!isRepeated) return false;

  const isAsShown = inherited.length === description.length && !isUnfinished && !asksToInherit(subject);
  // A getter may have taken the description off the twin that it shares with its setter.
  if (isAsShown && opening && !asksToInherit(author)) return isBlank(holder.comment?.summary ?? []);
  comment.summary = [];
  comment.removeTags("@inheritDoc");
  removePluginTags(comment);
  keepBlank(twin);
  return false;
}
