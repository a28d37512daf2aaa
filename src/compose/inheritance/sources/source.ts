import type { Heritage } from "../../../analyzer/heritage.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Docs } from "../../../model/docs.js";
import type { InheritLevel } from "../inherit-levels.js";
import type { ParameterMatcher } from "../match-parameters.js";

/** A declaration whose docs a subject may take over. */
export interface Source {
  readonly subject: Subject;
  /** `target` and `inheritParams` are named in a tag. `spread` is a comment that TypeDoc puts on later overloads. */
  readonly kind: "target" | "inheritParams" | "wrapped" | "parent" | "spread" | "other";
  readonly level: InheritLevel;
  /** Which of its parameters are the heir's. */
  readonly match: ParameterMatcher;
  /** For a parent, the `extends` or `implements` that leads to it. */
  readonly via?: Heritage;
  /** Overloads that fit just as well. Only what they say too is inherited. */
  readonly equalMatches?: readonly Subject[];
  /** Leaves out what need not be true of the heir. */
  readonly narrow?: (docs: Docs) => Docs;
}

/** A declaration that has blanks to fill, and how its comment stands to that. */
export interface SourceQuery {
  readonly subject: Subject;
  readonly isUncommented: boolean;
  /** By a bare `@inheritDoc`, or by addenda with no description. */
  readonly asks: boolean;
  /** What it would inherit as an override. */
  readonly level: InheritLevel;
}
