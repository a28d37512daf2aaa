import type { Heritage } from "../../../analyzer/heritage.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Docs } from "../../../model/docs.js";
import type { ForEditors } from "../../../model/view-from-class.js";
import type { InheritLevel } from "../inherit-levels.js";
import type { ParameterMatcher } from "../match-parameters.js";

/** A declaration whose docs a subject may take over. */
export interface Source {
  readonly subject: Subject;

  /**
   * `target` and `inheritParams` are named in a tag. `export` is the statement that exports the subject, `wrapped` a
   * wrapper's argument, and `parent` what it overrides or implements. Other rules look for these. None looks for `other`.
   */
  readonly kind: "target" | "inheritParams" | "export" | "wrapped" | "parent" | "other";
  readonly level: InheritLevel;
  /** Matches its parameters to those of the subject that inherits. */
  readonly match: ParameterMatcher;
  /** For a parent, the `extends` or `implements` that leads to it. */
  readonly via?: Heritage;
  /** Overloads that fit just as well. A parameter's text or a tag is inherited only if they agree on it. */
  readonly equalMatches?: readonly Subject[];
  /** Counts only if the other sources leave the subject with no description. */
  readonly ifUndescribed?: boolean;
  /** Leaves out what need not be true of the subject that inherits. */
  readonly narrow?: (docs: Docs) => Docs;
}

/** A subject to find sources for, and how much its comment lets it inherit. */
export interface SourceQuery {
  readonly subject: Subject;
  readonly isUncommented: boolean;
  /** Whether it asks to inherit: by a bare `@inheritDoc`, or by addenda with no description. */
  readonly asks: boolean;
  /** Asks by a bare `@inheritDoc`. Only that counts where the source is so unsure that addenda must not bring it in. */
  readonly hasBareMarker: boolean;
  readonly forEditors: ForEditors | undefined;
  /** What it would inherit as an override. */
  readonly level: InheritLevel;
}

/** Whether a source's text is not for the subject to show. */
export function isWithheld({ subject, forEditors }: SourceQuery, source: Subject): boolean {
  return isHiddenFrom(subject, source) || forEditors?.withholds(source, subject) === true;
}
