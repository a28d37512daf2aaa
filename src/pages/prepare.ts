import { ReflectionKind, TypeScript as ts, type Comment, type Reflection } from "typedoc";
import { addendaIn } from "../addenda/own.js";
import type { Site } from "../site/site.js";
import { parentsOf } from "../source/heritage.js";
import { overloadsOf } from "../source/overloads.js";
import type { Compiler, Subject } from "../source/subject.js";
import { mark, markAll, passageOf } from "../text/passage.js";
import { isPluginTag, sourceText, type Text } from "../text/text.js";
import { editComment, editTextsInType } from "../typedoc/reflections.js";
import { isPluginBlockTag, removePluginTags } from "../typedoc/tags.js";

/**
 * Takes the plugin's tags out of each comment that inheritance left alone, and notes where its text was written.
 * TypeDoc may yet copy the comment to another page, and the note goes with it.
 */
export function prepareComments(site: Site): void {
  for (const reflection of site.reflections()) {
    if (reflection.kindOf(ReflectionKind.TypeAlias)) markTextsInType(site, reflection);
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

/** The members of a union may each have a comment. */
function markTextsInType(site: Site, reflection: Reflection): void {
  editTextsInType(reflection.isDeclaration() ? reflection.type : undefined, (text) => {
    const subject = hasInlineTags(text) && !text.some(passageOf) ? site.subjectAround(reflection) : undefined;
    return subject ? markAll(text, { subject }) : text;
  });
}

function usesPluginTags({ summary, blockTags }: Comment): boolean {
  return (
    hasInlineTags(summary) ||
    blockTags.some(({ tag, content }) => isPluginBlockTag(tag) || hasInlineTags(content))
  );
}

function hasInlineTags(text: Text): boolean {
  return text.some(isPluginTag);
}

/** TypeDoc may give a reflection a parent's comment, its first overload's or that of an `export`, and does not say which. */
function authorOf(site: Site, reflection: Reflection, comment: Comment): Subject | undefined {
  const subject = site.subjectAround(reflection);
  const saysIt = (each: Subject): boolean =>
    each.comment !== undefined && sourceText(each.comment.summary) === sourceText(comment.summary);
  if (!subject || saysIt(subject)) return subject;
  const candidates = comment.inheritedFromParentDeclaration
    ? [...parentsOf(subject).flatMap(({ declarations }) => declarations), ...overloadsOf(subject).signatures]
    : exportsIn(subject.compiler, comment.sourcePath);
  return candidates.find(saysIt) ?? subject;
}

function exportsIn(compiler: Compiler, path = ""): Subject[] {
  const statements =
    compiler.context.program.getSourceFile(path)?.statements.filter(ts.isExportDeclaration) ?? [];
  return statements
    .flatMap((each) => [
      each,
      ...(each.exportClause && ts.isNamedExports(each.exportClause) ? each.exportClause.elements : []),
    ])
    .map((node) => compiler.subject(node));
}
