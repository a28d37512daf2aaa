import { TypeScript as ts } from "typedoc";
import type { Parent } from "../../analyzer/heritage.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import { isImplementation, overloadsOf } from "../../analyzer/overloads.js";
import { restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import type { Veto } from "../../model/rules.js";
import { toMarkdown } from "../../model/text.js";
import { memoize } from "../../utils/memoize.js";
import { NAME_CHARACTER } from "../../utils/regexp.js";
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
  const ownTypes = comparableTypesOf(checker, own);
  const sameTypesIn = (theirs: ts.Signature): number =>
    comparableTypesOf(checker, theirs).filter((type, index) => type === ownTypes[index]).length;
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

/** The parameter types as text. `<T>(a: T, b: string)` and `<U>(x: U, y: string)` both give `#0` and `string`. */
function comparableTypesOf(checker: ts.TypeChecker, signature: ts.Signature): readonly string[] {
  return comparableTypes(checker)(signature);
}

const comparableTypes = memoize((checker: ts.TypeChecker) =>
  memoize((signature: ts.Signature) => {
    const names = signature.typeParameters?.map(({ symbol }) => symbol.name) ?? [];
    const declared = signature.parameters.map((each) => checker.getTypeOfSymbol(each));
    const spread = restTupleOf(checker, signature)?.map(({ type }) => type);
    return (spread ? [...declared.slice(0, -1), ...spread] : declared).map((type) =>
      checker
        .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
        .replace(new RegExp(`${NAME_CHARACTER}+`, "gu"), (word) =>
          names.includes(word) ? `#${names.indexOf(word)}` : word,
        ),
    );
  }),
);

/** One with no comment counts as having the first overload's description, as in TypeDoc's `declarationToCommentNodes`. */
function areDescribedAlike(overloads: readonly Subject[]): boolean {
  const descriptionOf = (each: Subject): string =>
    toMarkdown((each.comment ?? overloadsOf(each).signatures[0]?.comment)?.summary ?? []);
  return overloads.length < 2 || new Set(overloads.map(descriptionOf)).size === 1;
}

/** Whether a parent has a signature with the subject's very parameter types. */
export function matchesParentExactly({ signature, compiler: { checker } }: Subject, parent: Parent): boolean {
  return (
    signature !== undefined && typesKeysOf(checker)(parent.signatures()).has(typesKeyOf(checker, signature))
  );
}

export function takesSameTypes({ signature, compiler: { checker } }: Subject, other: Subject): boolean {
  return (
    !!signature &&
    !!other.signature &&
    typesKeyOf(checker, signature) === typesKeyOf(checker, other.signature)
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

function typesKeyOf(checker: ts.TypeChecker, signature: ts.Signature): string {
  return comparableTypesOf(checker, signature).join("\n");
}

/** Whether each parameter's type is assignable one way or the other. `T extends Shape` counts as `Shape`. */
function areCompatible(checker: ts.TypeChecker, own: ts.Signature, theirs: ts.Signature): boolean {
  const typeOf = (parameter: ts.Symbol): ts.Type => {
    const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
    return checker.getBaseConstraintOfType(type) ?? (type.isTypeParameter() ? checker.getAnyType() : type);
  };
  const [ownTypes, theirTypes] = [comparableTypesOf(checker, own), comparableTypesOf(checker, theirs)];
  return own.parameters.every((parameter, index) => {
    const other = theirs.parameters[index];
    if (!other) return isOmissible(checker, parameter);
    if (areUnrelatedTypeParameters(checker, parameter, other)) return false;
    return (
      // To the checker, the `T` in one `Box<T>` is not the `T` in the other.
      ownTypes[index] === theirTypes[index] ||
      checker.isTypeAssignableTo(typeOf(parameter), typeOf(other)) ||
      checker.isTypeAssignableTo(typeOf(other), typeOf(parameter)) ||
      isRest(parameter)
    );
  });
}

/** In `class Table<Key, Row>`, `erase(key: Key)` is not `erase(row: Row)`, though each may be of any type. */
function areUnrelatedTypeParameters(checker: ts.TypeChecker, ...parameters: [ts.Symbol, ts.Symbol]): boolean {
  const [one, other] = parameters.map((each) => checker.getTypeOfSymbol(each));
  const ownerOf = (type: ts.Type): ts.Node | undefined =>
    type.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)?.parent;
  if (!one || !other || !ownerOf(one) || ownerOf(one) !== ownerOf(other)) return false;
  return !checker.isTypeAssignableTo(one, other) && !checker.isTypeAssignableTo(other, one);
}

function isOmissible(checker: ts.TypeChecker, parameter: ts.Symbol): boolean {
  const { valueDeclaration: node } = parameter;
  return (
    isRest(parameter) || (node !== undefined && ts.isParameter(node) && checker.isOptionalParameter(node))
  );
}

function isRest({ valueDeclaration: node }: ts.Symbol): boolean {
  return node !== undefined && ts.isParameter(node) && node.dotDotDotToken !== undefined;
}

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
