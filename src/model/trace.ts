import type { Location } from "../analyzer/comments/locate-text.js";
import type { Subject } from "../analyzer/subject.js";
import { isSameText } from "./compare-text.js";
import { type Docs, fieldsOf, nameOfParameter, NO_DOCS, withParameterNames } from "./docs.js";
import type { SourceRule, Veto } from "./rules.js";
import type { InlineTag, Text } from "./text.js";

/** Text that a rule kept out of a field. */
export interface HeldBack {
  readonly field: string;
  readonly text: Text;
  readonly veto: Veto;
}

/** The source that filled a field. */
export interface Taken {
  readonly subject: Subject;
  readonly rule: SourceRule;
}

/** What came of one `{@when}` or `{@value}`. */
export interface Evaluation {
  readonly tag: InlineTag;
  /** Whether the condition holds, or what the value prints as. */
  readonly result: boolean | Text;
  /** Absent if the name is unknown. */
  readonly found?: FoundValue;
}

export interface FoundValue {
  readonly name: string;
  /** In literal syntax. Absent if it is not constant. */
  readonly value?: string;
  /** Where it comes from, as in "the property Cache.shared". */
  readonly from: string;
  readonly location?: Location;
}

/**
 * What the rules decided while one declaration's docs were composed. An explanation makes one, as does the check of
 * `@inheritParams`. Each rule notes its own decision in it, so there is no second copy of the rules.
 */
export class Trace {
  /** The sources that were looked at, and not vetoed. */
  readonly sources: Taken[] = [];
  readonly taken = new Map<string, Taken>();
  readonly heldBack: HeldBack[] = [];
  readonly evaluations: Evaluation[] = [];
  /** The docs with their conditions and values still in them. */
  unfinished = NO_DOCS;
  readonly #docs: Docs;

  /** Fields are named as in `docs`, where a destructured parameter may have got a name from a source. */
  constructor(docs: Docs) {
    this.#docs = docs;
  }

  /** Notes the text that `before` has and `after` lacks. Both have the parameters of the declaration, in its order. */
  holdBack(veto: Veto, before: Docs, after: Docs = NO_DOCS): void {
    const kept = this.fieldsOf(after);
    for (const [field, text] of this.fieldsOf(before))
      if (!kept.some(([name, each]) => name === field && isSameText(each, text)))
        this.holdBackField(veto, field, text);
  }

  holdBackField(veto: Veto, field: string, text: Text): void {
    if (text.length) this.heldBack.push({ field, text, veto });
  }

  fieldsOf(docs: Docs): [string, Text][] {
    return fieldsOf(withParameterNames(docs, this.#docs));
  }

  fieldOf(list: "parameters" | "typeParameters", index: number): string {
    return `${list === "parameters" ? "@param" : "@typeParam"} ${nameOfParameter(this.#docs[list][index], index)}`;
  }
}
