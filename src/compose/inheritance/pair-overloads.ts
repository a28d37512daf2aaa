import { TypeScript as ts } from "typedoc";
import { areCompatible, parameterKeysOf, typesKeyOf } from "../../analyzer/compare-overloads.js";
import type { Parent } from "../../analyzer/heritage.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import { isImplementation, overloadsOf } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import { wordingOf } from "../../model/compare-text.js";
import { summaryIn } from "../../model/description-tag.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import type { Veto } from "../../model/rules.js";
import { memoize } from "../../utils/memoize.js";
import { signaturesOf } from "../targets/resolve-reference.js";

/** The declarations that a member overrides: several if they fit alike. With a veto, those that it might have. */
export interface Pairing {
  readonly partners: readonly Subject[];
  readonly veto?: Veto;
}

export function pairWithParent(
  subject: Subject,
  { declarations, signatures = () => [] }: Pick<Parent, "declarations"> & Partial<Parent>,
): Pairing {
  if (isImplementation(subject)) return { partners: declarations.filter(isImplementation) };
  if (declarations.some(({ node }) => ts.isAccessor(node))) {
    const partner = pairAccessor(subject, declarations);
    return partner ? { partners: [partner] } : { partners: declarations, veto: "other-accessor" };
  }
  const candidates = declarations.filter((each) => !isImplementation(each));
  if (candidates.length < 2) return { partners: candidates };
  const overloads = candidates.filter(({ node }) => ts.isFunctionLike(node));
  if (overloads.length > 1) {
    const partners = fittingOverloads(subject, overloads, signatures());
    if (!partners.length) return { partners: overloads, veto: "no-matching-overload" };
    return { partners, veto: areDescribedAlike(partners) ? undefined : "ambiguous-overload" };
  }

  // `interface Timer` and `const Timer` share a name. Prefer one with a comment, and a type for a type.
  const commented = candidates.filter(({ comment }) => comment);
  const preferred = commented.find((each) => isType(each) === isType(subject)) ?? commented[0];
  return { partners: preferred ? [preferred] : candidates.slice(0, 1) };
}

/** Those of some declarations that a subject clearly pairs with. */
export function partnersAmong(subject: Subject, declarations: readonly Subject[]): readonly Subject[] {
  const { partners, veto } = pairWithParent(subject, { declarations });
  return veto ? [] : partners;
}

function isType({ node }: Subject): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** Getter with getter, setter with setter. A property takes the one with a comment, the getter first. */
function pairAccessor({ node }: Subject, declarations: readonly Subject[]): Subject | undefined {
  const [getter, setter] = [ts.isGetAccessor, ts.isSetAccessor].map((isKind) =>
    declarations.find((each) => isKind(each.node)),
  );
  if (ts.isAccessor(node)) return ts.isGetAccessor(node) ? getter : setter;
  return [getter, setter].find((each) => each?.comment) ?? getter ?? setter;
}

/**
 * Pairs by parameter types, not by order: the same types first, then compatible ones.
 * `instantiated` has the type arguments of `extends Store<User>` filled in.
 */
function fittingOverloads(
  subject: Subject,
  overloads: readonly Subject[],
  instantiated: readonly ts.Signature[],
): Subject[] {
  const {
    compiler: { checker },
    signature: own,
  } = subject;
  if (!own) return [];
  const signatures = byDeclaration(instantiated);
  const matching = (matches: (theirs: ts.Signature) => boolean): Subject[] =>
    overloads.filter(({ node, signature }) => {
      const theirs = signatures.get(node) ?? signature;
      return theirs !== undefined && matches(theirs);
    });
  const ownKey = typesKeyOf(checker, own);
  const [exact] = matching((theirs) => typesKeyOf(checker, theirs) === ownKey);
  if (exact) return [exact];

  // A member with one signature, `read(path, mode?)`, overrides both `read(path)` and `read(path, mode)`.
  const fits = (theirs: ts.Signature): boolean => areCompatible(checker, own, theirs);
  if (overloadsOf(subject).signatures.length < 2) return matching(fits);

  // `run(task: () => T, options: More)` fits `run(task: () => void, options: Some)` too. The one with more of the same types wins.
  const ownTypes = parameterKeysOf(checker, own);
  const sameTypesIn = (theirs: ts.Signature): number =>
    parameterKeysOf(checker, theirs).filter((type, index) => type === ownTypes[index]).length;
  for (let count = ownTypes.length; count >= 0; count--) {
    const equallyLong = matching(
      (theirs) =>
        theirs.parameters.length === own.parameters.length && sameTypesIn(theirs) === count && fits(theirs),
    );
    if (equallyLong.length) return equallyLong;
  }
  return matching(fits);
}

const byDeclaration = memoize(
  (signatures: readonly ts.Signature[]) =>
    new Map<ts.Node | undefined, ts.Signature>(signatures.map((each) => [each.declaration, each])),
);

/** One with no comment counts as having the first overload's description, as in TypeDoc's `declarationToCommentNodes`. */
function areDescribedAlike(overloads: readonly Subject[]): boolean {
  const descriptionOf = (each: Subject): string =>
    wordingOf(summaryIn(each.comment ?? overloadsOf(each).signatures[0]?.comment));
  return overloads.length < 2 || new Set(overloads.map(descriptionOf)).size === 1;
}

/** Whether a parent has a signature with the subject's very parameter types. */
export function matchesParentExactly({ signature, compiler: { checker } }: Subject, parent: Parent): boolean {
  return (
    signature !== undefined && typesKeysOf(checker)(parent.signatures()).has(typesKeyOf(checker, signature))
  );
}

/** Whether a parent has a signature that takes what the subject takes. */
export function fitsParent(subject: Subject, parent: Parent): boolean {
  const { signature, compiler } = subject;
  return (
    matchesParentExactly(subject, parent) ||
    parent.signatures().some((theirs) => signature && areCompatible(compiler.checker, signature, theirs))
  );
}

/** The keys of some signatures' parameter types. With hundreds of overloads, most are found here without the checker. */
const typesKeysOf = memoize((checker: ts.TypeChecker) =>
  memoize(
    (signatures: readonly ts.Signature[]) => new Set(signatures.map((each) => typesKeyOf(checker, each))),
  ),
);

/**
 * Which of a target's declarations `@inheritDoc Target` means. The author asked for docs, so where types do
 * not decide, the overload's position does, as in TypeDoc's `InheritDocPlugin.processInheritDoc`.
 */
export function pairWithTarget(subject: Subject, declarations: readonly Subject[]): Subject | undefined {
  // `@inheritDoc read` on an overload of `read` means the overload that has a description.
  const described = overloadsOf(subject).signatures.find(
    (each) => declarations.includes(each) && hasOwnDescription(each),
  );
  if (described) return described;
  // `@inheritDoc Reader` on a call signature of `interface Reader` means the interface.
  const owner = declarations.find((each) => each.comment && callSignaturesIn([each]).includes(subject));
  if (owner) return owner;
  const choicesAmong = (all: readonly Subject[]): (Subject | undefined)[] => {
    const candidates = all.filter((each) => !isImplementation(each));
    const samePosition = candidates[overloadsOf(subject).signatures.indexOf(subject)];
    return [...partnersAmong(subject, all), samePosition, ...candidates, ...all];
  };
  const [declared, called] = [choicesAmong(declarations), choicesAmong(callSignaturesIn(declarations))];
  // For `interface Reader { (path: string): string }`, a function prefers the comment on the call signature.
  // Anything else prefers the one on the interface.
  const prefersCall =
    subject.signature !== undefined && declarations.some(({ node }) => ts.isInterfaceDeclaration(node));
  const choices = prefersCall ? [...called, ...declared] : [...declared, ...called];
  return choices.find((each) => each?.comment) ?? declared.find((each) => each);
}

/** The docs of an interface or variable that can be called may be on its call signatures. */
function callSignaturesIn(declarations: readonly Subject[]): Subject[] {
  const [first] = declarations;
  if (!first?.symbol || ts.isFunctionLike(first.node) || first.container) return [];
  return signaturesOf(first.compiler, first.symbol, ts.SignatureKind.Call).filter((each) => !isHidden(each));
}
