import type { Heritage, Parent } from "../../../analyzer/heritage.js";
import { isHiddenFrom } from "../../../analyzer/hidden-declarations.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Docs } from "../../../model/docs.js";
import type { SourceRule, Veto } from "../../../model/rules.js";
import type { ForEditors } from "../../../model/view-from-class.js";
import type { Limit } from "../inherit-levels.js";
import type { ParameterMatcher } from "../match-parameters.js";
import { type Pairing, pairWithParent } from "../pair-overloads.js";

/** A declaration whose docs a subject may take over. */
export interface Source {
  readonly subject: Subject;
  /** The rule that found it. */
  readonly rule: SourceRule;
  /** Keeps all of its text back. Only an explanation gets to see such a source. */
  readonly veto?: Veto;
  readonly limit?: Limit;
  /** Matches its parameters to those of the subject that inherits. */
  readonly match: ParameterMatcher;
  /** For a parent, the `extends` or `implements` that leads to it. */
  readonly via?: Heritage;
  /** Overloads that fit just as well. A parameter's text or a tag is inherited only if they agree on it. */
  readonly equalMatches?: readonly Subject[];
  /** Fills only what the sources of later rules leave blank. */
  readonly comesLast?: boolean;
  /** Counts only if the other sources leave the subject with no description. */
  readonly ifUndescribed?: boolean;
  /** The part of its docs that the rule is about, such as the parameters for `@inheritParams`. */
  readonly select?: (docs: Docs) => Docs;
  readonly narrowings?: readonly Narrowing[];
}

/** What a rule finds. The list of rules then adds the rule's name. */
export type Found = Omit<Source, "rule">;

/** Leaves out of a source's docs what need not be true of the subject that inherits. */
export interface Narrowing {
  readonly veto: Veto;
  readonly narrow: (docs: Docs) => Docs;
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
  /** What it would not inherit as an override. */
  readonly limit: Limit;
}

/** Why a source's text is not for the subject to show, whichever rule has found it. */
export function vetoOnSecret({ subject, forEditors }: SourceQuery, source: Subject): Veto | undefined {
  if (isHiddenFrom(subject, source)) return "hidden";
  return forEditors?.withholds(source, subject) ? "unpublished" : undefined;
}

type Paired = Pick<Source, "subject" | "equalMatches" | "veto">;

/** The one of some declarations that a subject pairs with, and those that are vetoed. A hidden one is no partner. */
export function pairedAmong(
  subject: Subject,
  all: readonly Subject[],
  signatures?: Parent["signatures"],
): Paired[] {
  const declarations = all.filter((each) => !isHiddenFrom(subject, each));
  const hidden = declarations.length < all.length ? all.filter((each) => !declarations.includes(each)) : [];
  return [
    ...pairedIn(pairWithParent(subject, { declarations, signatures })),
    ...pairedIn({ partners: hidden, veto: "hidden" }),
  ];
}

export function pairedIn({ partners, veto }: Pairing): Paired[] {
  if (veto) return partners.map((subject) => ({ subject, veto }));
  const [subject, ...equalMatches] = partners;
  return subject ? [{ subject, equalMatches }] : [];
}
