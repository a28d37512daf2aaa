import { TypeScript as ts } from "typedoc";
import type { Parent } from "../../analyzer/heritage.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import { isImplementation, overloadsOf } from "../../analyzer/overloads.js";
import { restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import { toMarkdown } from "../../model/text.js";
import { NAME_CHARACTER } from "../../utils/regexp.js";
import { signaturesOf } from "../targets/resolve-reference.js";

/** Which of a parent's declarations a member stands for: none if that is not clear, several if it fits them alike. */
export function pairWithParent(
  subject: Subject,
  { declarations, signatures = () => [] }: Pick<Parent, "declarations"> & Partial<Parent>,
): Subject[] {
  if (isImplementation(subject)) return declarations.filter(isImplementation);
  if (declarations.some(({ node }) => ts.isAccessor(node)))
    return [pairAccessor(subject, declarations) ?? []].flat();
  const visible = declarations.filter((each) => !isImplementation(each));
  if (visible.length < 2) return visible;
  const overloads = visible.filter(({ node }) => ts.isFunctionLike(node));
  if (overloads.length > 1) return pairOverload(subject, overloads, signatures());
  // Several that are not overloads share a name, such as a type and a constant.
  const commented = visible.filter(({ comment }) => comment);
  return [...commented.filter((each) => isType(each) === isType(subject)), ...commented, ...visible].slice(
    0,
    1,
  );
}

/** Whether a parent has a signature that takes what the subject takes. */
export function fitsParent({ signature, compiler }: Subject, parent: Parent): boolean {
  return (
    signature !== undefined &&
    parent.signatures().some((theirs) => areCompatible(compiler.checker, signature, theirs))
  );
}

/** An author who names a target wants something from it. Where types do not decide, order does, as in TypeDoc. */
export function pairWithTarget(subject: Subject, declarations: readonly Subject[]): Subject | undefined {
  // An overload that names its own function means the one that describes it.
  const described = overloadsOf(subject).signatures.find(
    (each) => declarations.includes(each) && hasOwnDescription(each),
  );
  if (described) return described;
  // And a call signature that names its own interface means the interface.
  const owner = declarations.find((each) => each.comment && callSignaturesIn([each]).includes(subject));
  if (owner) return owner;
  const choicesAmong = (all: readonly Subject[]): (Subject | undefined)[] => {
    const visible = all.filter((each) => !isImplementation(each));
    const inOrder = visible[overloadsOf(subject).signatures.indexOf(subject)];
    return [...pairWithParent(subject, { declarations: all }), inOrder, ...visible, ...all];
  };
  const [declared, called] = [choicesAmong(declarations), choicesAmong(callSignaturesIn(declarations))];
  // A function takes a callable interface's signature before the interface itself. Anything else does the reverse.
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

function isType({ node }: Subject): boolean {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

function pairAccessor({ node }: Subject, declarations: readonly Subject[]): Subject | undefined {
  const [getter, setter] = [ts.isGetAccessor, ts.isSetAccessor].map((isKind) =>
    declarations.find((each) => isKind(each.node)),
  );
  if (ts.isAccessor(node)) return ts.isGetAccessor(node) ? getter : setter;
  return getter?.comment || !setter?.comment ? (getter ?? setter) : setter;
}

function pairOverload(
  subject: Subject,
  overloads: readonly Subject[],
  instantiated: readonly ts.Signature[],
): Subject[] {
  const {
    compiler: { checker },
    signature: own,
  } = subject;
  if (!own) return [];
  const matching = (matches: (theirs: ts.Signature) => boolean): Subject[] =>
    overloads.filter(({ node, signature }) => {
      const theirs = instantiated.find(({ declaration }) => declaration === node) ?? signature;
      return theirs !== undefined && matches(theirs);
    });
  const shape = shapeOf(checker, own);
  const [exact] = matching((theirs) => shapeOf(checker, theirs) === shape);
  if (exact) return [exact];
  const equallyLong = matching(
    (theirs) => theirs.parameters.length === own.parameters.length && areCompatible(checker, own, theirs),
  );
  // A lone signature stands for every overload that it fits, whatever their lengths.
  const isOverloaded = overloadsOf(subject).signatures.length > 1;
  return agreed(
    isOverloaded && equallyLong.length
      ? equallyLong
      : matching((theirs) => areCompatible(checker, own, theirs)),
  );
}

/** Several fitting overloads are about the same thing if they have one description. One with no comment shows the first's. */
function agreed(overloads: Subject[]): Subject[] {
  const descriptions = overloads.map((each) =>
    toMarkdown((each.comment ?? overloadsOf(each).signatures[0]?.comment)?.summary ?? []),
  );
  return new Set(descriptions).size === 1 ? overloads : [];
}

/** The parameter types as text, with type parameters numbered so that their names do not count. */
function shapeOf(checker: ts.TypeChecker, signature: ts.Signature): string {
  const names = signature.typeParameters?.map(({ symbol }) => symbol.name) ?? [];
  const declared = signature.parameters.map((each) => checker.getTypeOfSymbol(each));
  const spread = restTupleOf(checker, signature)?.map(({ type }) => type);
  const types = (spread ? [...declared.slice(0, -1), ...spread] : declared).map((type) =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation),
  );
  return types
    .join(", ")
    .replace(new RegExp(`${NAME_CHARACTER}+`, "gu"), (word) =>
      names.includes(word) ? `#${names.indexOf(word)}` : word,
    );
}

function areCompatible(checker: ts.TypeChecker, own: ts.Signature, theirs: ts.Signature): boolean {
  const typeOf = (parameter: ts.Symbol): ts.Type => {
    const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
    return checker.getBaseConstraintOfType(type) ?? (type.isTypeParameter() ? checker.getAnyType() : type);
  };
  return own.parameters.every((parameter, index) => {
    const other = theirs.parameters[index];
    if (!other) return isOmissible(checker, parameter);
    return (
      checker.isTypeAssignableTo(typeOf(parameter), typeOf(other)) ||
      checker.isTypeAssignableTo(typeOf(other), typeOf(parameter)) ||
      isRest(parameter)
    );
  });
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
