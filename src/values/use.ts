import type { Slot } from "../docs/docs.js";
import type { View } from "../docs/view.js";
import { mistakeIn, type Mistake } from "../mistakes/mistakes.js";
import type { Call } from "../source/calls.js";
import type { Conversion } from "../source/conversion.js";
import type { Subject } from "../source/subject.js";
import type { Passage } from "../text/passage.js";
import type { InlineTag } from "../text/text.js";

/** The place that some text is being finished for. */
export interface Setting {
  readonly conversion: Conversion;
  /** A readme or a document has none. */
  readonly view: View | undefined;
  /** The names that the docs give the view's parameters. */
  readonly parameters: readonly Slot[];
  /** The position of the parameter whose own text this is. */
  readonly parameter?: number;
  readonly mistakes: Mistake[];
  /** Adds to some decorators those that they are made of. */
  readonly withParts?: (calls: readonly Call[]) => readonly Call[];
  /** Whether a declaration is on the site. */
  readonly shows?: (subject: Subject) => boolean;
}

/** Where a name is used: the place that shows the text, and the place that the text comes from. */
export interface Use extends Setting {
  readonly passage: Passage | undefined;
}

export function noteMistake({ passage, mistakes }: Use, tag: InlineTag, cause: string, hint = ""): void {
  // The user cannot mend a dependency's comment, and did not ask for it as they do by applying a decorator.
  if (passage?.subject.isInDependency && !passage.call) return;
  mistakes.push(passage ? mistakeIn(passage, `${tag.tag} ${tag.text}`, cause, hint) : { cause, hint });
}
