import type { Comment, Reflection } from "typedoc";
import { addendaIn } from "../addenda/own.js";
import type { Site } from "../site/site.js";
import { parentsOf } from "../source/heritage.js";
import { overloadsOf } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { mark, passageOf } from "../text/passage.js";
import { isInlineTag, sourceText } from "../text/text.js";
import { editComment } from "../typedoc/reflections.js";
import { isPluginBlockTag, removePluginTags, TAGS } from "../typedoc/tags.js";

/**
 * Takes the plugin's tags out of each comment that inheritance left alone, and notes where its text was written.
 * TypeDoc may yet copy the comment to another page, and the note goes with it.
 */
export function prepareComments(site: Site): void {
  for (const reflection of site.reflections()) {
    const { comment } = reflection;
    if (!comment) continue;
    const { inherit, returnTypes } = site.switchesAt(reflection);
    // With `inherit` off it is TypeDoc that passes `@returns` on, and the type that it names must still change.
    const tracksReturns = returnTypes && !inherit && comment.getTag("@returns") !== undefined;
    const isAdopted =
      comment.inheritedFromParentDeclaration && site.entryOf(reflection)?.subject.written?.isBelowDecorator;
    const subject =
      tracksReturns || isAdopted || usesPluginTags(comment) ? authorOf(site, reflection, comment) : undefined;
    if (subject) {
      comment.summary = [...comment.summary, ...addendaIn(comment, subject)];
      editComment(comment, (text, tag) =>
        text.map((part) => (passageOf(part) ? part : mark(part, { subject, tag }))),
      );
    }
    removePluginTags(comment);
  }
}

/** With `inherit` off, TypeDoc's `@inheritDoc` overwrites a description, and with it the addenda at its end. */
export function restoreOverwrittenAddenda(site: Site): void {
  for (const { reflection, subject } of site.settings.addenda.inherit ? [] : site.entriesWith("append")) {
    const { comment } = reflection;
    if (!comment || !subject.comment || comment.summary.some((part) => passageOf(part)?.subject === subject))
      continue;
    comment.summary = [...comment.summary, ...addendaIn(subject.comment, subject)];
  }
}

function usesPluginTags({ summary, blockTags }: Comment): boolean {
  const texts = [summary, ...blockTags.map(({ content }) => content)];
  return (
    blockTags.some(({ tag }) => isPluginBlockTag(tag)) ||
    texts.some((text) => text.some((part) => isInlineTag(part, ...TAGS.inline)))
  );
}

/** TypeDoc gives a member with no comment a parent's or its first overload's, and does not say which. */
function authorOf(site: Site, reflection: Reflection, comment: Comment): Subject | undefined {
  const subject = site.subjectAround(reflection);
  if (!subject || subject.comment || !comment.inheritedFromParentDeclaration) return subject;
  const candidates = [
    ...parentsOf(subject).flatMap(({ declarations }) => declarations),
    ...overloadsOf(subject).signatures,
  ];
  return (
    candidates.find(
      (each) => each.comment && sourceText(each.comment.summary) === sourceText(comment.summary),
    ) ?? subject
  );
}
