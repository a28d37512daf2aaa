import type { Conversion } from "../../analyzer/conversion-settings.js";
import type { Call } from "../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../../model/diagnostics.js";
import type { ParameterDocs } from "../../model/docs.js";
import type { Origin } from "../../model/text-origin.js";
import type { InlineTag, Text } from "../../model/text.js";
import type { Trace } from "../../model/trace.js";
import type { View } from "../../model/view-from-class.js";
import { mistypedAs } from "../../typedoc/recognize-conditions.js";

/** Where a text is shown: all that its `{@value}`, `{@when}` and `{@into}` tags may depend on. */
export interface TextContext {
  readonly conversion: Conversion;
  /** A readme or a document has none. */
  readonly view: View | undefined;
  /** The names that the docs give the view's parameters. */
  readonly parameters: readonly ParameterDocs[];
  /** The position of the parameter whose own text this is. */
  readonly parameter?: number;
  readonly diagnostics: Diagnostic[];
  /** Adds to some decorators those that they are made of. */
  readonly withComponents?: (calls: readonly Call[]) => readonly Call[];
  /** Fills in each `{@inheritDoc Note}` of the addenda in a text. */
  readonly withQuotes?: (text: Text) => Text;
  /** Whether a declaration is on the site. */
  readonly shows?: (subject: Subject) => boolean;
  readonly trace?: Trace;
}

/** The context of one inline tag: where its text is shown, and where that was authored. */
export interface TagContext extends TextContext {
  readonly origin: Origin | undefined;
}

export function reportDiagnostic(
  { origin, diagnostics }: TagContext,
  tag: InlineTag,
  cause: string,
  hint = "",
  level?: Diagnostic["level"],
): void {
  // The user cannot mend a dependency's comment, so it is reported only if they apply it as a decorator or wrapper.
  if (origin?.subject.isInDependency && !origin.call) return;
  const words = mistypedAs(tag)?.written ?? `${tag.tag} ${tag.text}`;
  diagnostics.push({ ...(origin ? diagnosticAt(origin, words, cause, hint) : { cause, hint }), level });
}
