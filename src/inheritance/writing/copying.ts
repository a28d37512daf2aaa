// TypeDoc copies comments by rules of its own, late in a conversion and again when it reads JSON back.
// These steps keep that from undoing or repeating what the plugin has composed.
import type { Reflection } from "typedoc";
import { isListed } from "../../addenda/decorator-lists.js";
import { templateOf } from "../../addenda/templates.js";
import { wrapperCallsOf } from "../../addenda/wrappers.js";
import type { Entry, Site } from "../../site/site.js";
import { decoratedParametersOf, decoratorCallsOf, type Call } from "../../source/calls.js";
import { parentsOf } from "../../source/heritage.js";
import type { Subject } from "../../source/subject.js";
import { passageOf } from "../../text/passage.js";
import { isBlank, sourceText } from "../../text/text.js";
import { isEmpty, keepBlank } from "../../typedoc/blanks.js";
import { passedParameters } from "../../typedoc/reflections.js";
import { asksToInherit } from "../docs/markers.js";

/** A member that inherits nothing, though a parent has a comment, was paired with another overload or with none. */
export function keepUnpairedBlank(site: Site): void {
  for (const { reflection, subject } of site.entriesWith("inherit")) {
    if (reflection.comment || !reflection.isSignature()) continue;
    const isOverloaded =
      (reflection.parent.signatures?.length ?? 0) > 1 ||
      parentsOf(subject).some(({ declarations }) => declarations.length > 1);
    if (isOverloaded && parentDeclarations(subject).some((each) => each.comment ?? parentsOf(each).length))
      keepBlank(reflection);
  }
}

/** An override does not get its parent's decorator text, also not when the JSON is read back. */
export function keepDecoratorTextFromOverrides(site: Site): void {
  const showsText = (calls: readonly Call[]): boolean =>
    calls.some((call) => isListed(site, call) || templateOf(site, call));
  for (const { reflection, subject } of site.entriesWith("append")) {
    if (!parentsOf(subject).length) continue;
    const parents = parentDeclarations(subject);
    if (
      parents.some((parent) => showsText(decoratorCallsOf(parent)) || wrapperCallsOf(site, parent).length)
    ) {
      for (const each of reflection.isSignature() ? [reflection, reflection.parent] : [reflection])
        if (isEmpty(each.comment)) keepBlank(each);
    }
    if (!reflection.isSignature()) continue;
    for (const { index, decorators } of parents.flatMap(decoratedParametersOf)) {
      const parameter = passedParameters(reflection)[index];
      if (parameter && showsText(decorators)) keepBlank(parameter);
    }
  }
}

/** For a getter or method that implements a property, TypeDoc puts the property's comment on the declaration too. */
export function dropRepeatedDescriptions(site: Site): void {
  for (const entry of site.entriesWith("inherit")) {
    const { reflection, subject } = entry;
    if (
      !reflection.isSignature() ||
      !reflection.comment ||
      !reflection.parent.comment ||
      site.entryOf(reflection.parent)
    )
      continue;
    const { parent: declaration, comment } = reflection;
    const copy = sourceText(declaration.comment?.summary ?? []);
    const inherited = comment.summary.filter(
      (part) => (passageOf(part)?.subject ?? subject) !== subject && !passageOf(part)?.call,
    );
    if (!copy || isBlank(inherited) || !parentsOf(subject).length) continue;
    // Themes show the signature's comment, so that is the one to keep wherever the author built on the inherited text.
    if (buildsOnInherited(entry, inherited.length)) clear(declaration);
    else if (subject.comment) comment.summary = [];
  }
}

function buildsOnInherited({ subject, reflection }: Entry, inheritedParts: number): boolean {
  return asksToInherit(subject) || reflection.comment?.summary.length !== inheritedParts;
}

function clear(declaration: Reflection): void {
  delete declaration.comment;
  keepBlank(declaration);
}

function parentDeclarations(subject: Subject): Subject[] {
  return parentsOf(subject).flatMap(({ declarations }) => declarations);
}
