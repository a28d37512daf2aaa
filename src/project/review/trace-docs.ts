import type { Subject } from "../../analyzer/subject.js";
import type { Composer } from "../../compose/composer.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { isWrittenOn, type Origin, originOf } from "../../model/text-origin.js";
import { isBlank, type Text } from "../../model/text.js";
import { type HeldBack, type Taken, Trace } from "../../model/trace.js";
import type { View } from "../../model/view-from-class.js";
import { firstOf } from "../../utils/lists.js";
import { fallBackToTypeDoc } from "../fall-back-to-typedoc.js";
import type { TypeDocResult } from "../read-typedoc-result.js";
import { canHave, type Fields } from "./shown-docs.js";

/** Text that a rule kept from a declaration, or from one that it inherits from. */
export interface Missing extends HeldBack {
  /** Where the text was written. */
  readonly origin: Origin;
  /** The declaration that it was kept from. */
  readonly keptFrom: Subject;
}

/** Composes a view's docs once more, and notes each decision. `typedocResult` is absent off the site. */
export function traceDocs(composer: Composer, view: View, typedocResult?: TypeDocResult): Trace {
  const { inheritance } = composer;
  const { own, docs } = inheritance.of(view.subject);
  const trace = new Trace(view.switches.inherit ? docs : own);
  composer.compose(
    view,
    typedocResult && ((each) => fallBackToTypeDoc(inheritance, view, each, typedocResult, trace)),
    trace,
  );
  return trace;
}

/** The text that was held back from fields which do not show it, each with the first rule that did so. */
export function missingIn(
  inheritance: Inheritance,
  subject: Subject,
  trace: Trace,
  fields: Fields,
): Missing[] {
  const missing: Missing[] = [];
  const traces = new Map([[subject, trace]]);
  // `C.run` lacks the `@example` of `A.run`, because `B.run` between them did not inherit it. The loop visits what it adds.
  for (const [keptFrom, { heldBack, sources, taken }] of traces) {
    for (const held of heldBack) {
      const origin = firstOf(held.text, originOf);
      const shown = fields.get(held.field);
      if (!origin || isBlank(held.text) || !canHave(fields, held.field)) continue;
      const isListed = missing.some(
        (each) => each.field === held.field && each.origin.subject === origin.subject,
      );
      const isWanted =
        keptFrom === subject
          ? lacks(subject, shown ?? [], origin, taken.get(held.field))
          : isBlank(shown ?? []);
      if (isWanted && !isListed && !isWrittenOn(subject, origin)) missing.push({ ...held, origin, keptFrom });
    }
    for (const { subject: source } of sources.filter(({ rule }) => rule === "parent")) {
      if (traces.has(source)) continue;
      const { own, docs } = inheritance.of(source);
      const next = new Trace(docs);
      inheritance.tryOut(source, own, next);
      traces.set(source, next);
    }
  }
  return missing;
}

/** Whether a field has nothing but addenda, or has TypeDoc's text in place of the one that a source gave. */
function lacks(subject: Subject, shown: Text, origin: Origin, taken: Taken | undefined): boolean {
  const origins = shown.flatMap((part) => originOf(part) ?? []);
  if (origins.some((each) => each.subject === origin.subject)) return false;
  return origins.every(
    (each) => (each.isAddendum && (each.call ?? isWrittenOn(subject, each))) ?? (taken && each.isFromTypeDoc),
  );
}
