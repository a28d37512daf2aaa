import { TypeScript as ts } from "typedoc";
import { unique } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import { NAME_CHARACTER } from "../utils/regexp.js";
import { parametersOf, restTupleOf } from "./parameters.js";
import type { Subject } from "./subject.js";
import { unionMembersOf } from "./type-queries.js";

/** Whether the types of two overloads show that what is said of one need not be true of the other. */
export function doDifferentThings(one: Subject, other: Subject): boolean {
  // `on(event: "open")` and `on(event: "close")`, or `get({ as: "text" })` and `get({ as: "json" })`.
  if (literalsOf(one) !== literalsOf(other)) return true;
  // `width(): number` and `width(value: number): this`.
  const takesNothing = (overload: Subject): boolean => !parametersOf(overload).length;
  return takesNothing(one) !== takesNothing(other) && !returnSameType(one, other);
}

export function takesSameTypes({ signature, compiler: { checker } }: Subject, other: Subject): boolean {
  return (
    !!signature &&
    !!other.signature &&
    typesKeyOf(checker, signature) === typesKeyOf(checker, other.signature)
  );
}

/** Whether two overloads have a parameter of this name and of one type, `null` and `undefined` aside. */
export function haveSameParameter(one: Subject, other: Subject, name: string | undefined): boolean {
  const keyIn = (overload: Subject): string | undefined => {
    const { signature, compiler } = overload;
    const symbol = signature?.parameters[parametersOf(overload).findIndex((each) => each.name === name)];
    const type = symbol && compiler.checker.getTypeOfSymbol(symbol);
    return type && keyOf(compiler.checker, signature, type.isUnion() ? type.getNonNullableType() : type);
  };
  return keyIn(one) !== undefined && keyIn(one) === keyIn(other);
}

export function returnSameType(one: Subject, other: Subject): boolean {
  return returnKeyOf(one) === returnKeyOf(other);
}

const returnKeyOf = memoize(
  ({ signature, compiler: { checker } }: Subject) =>
    signature && keyOf(checker, signature, signature.getReturnType()),
);

/** One key for all the parameter types of a signature. */
export function typesKeyOf(checker: ts.TypeChecker, signature: ts.Signature): string {
  return parameterKeysOf(checker, signature).join("\n");
}

export function parameterKeysOf(checker: ts.TypeChecker, signature: ts.Signature): readonly string[] {
  return parameterKeys(checker)(signature);
}

const parameterKeys = memoize((checker: ts.TypeChecker) =>
  memoize((signature: ts.Signature) => {
    const declared = signature.parameters.map((each) => checker.getTypeOfSymbol(each));
    const spread = restTupleOf(checker, signature)?.map(({ type }) => type);
    return (spread ? [...declared.slice(0, -1), ...spread] : declared).map((type) =>
      keyOf(checker, signature, type),
    );
  }),
);

const NAME = new RegExp(`${NAME_CHARACTER}+`, "gu");

/**
 * A type in a signature, as text to compare. A type parameter counts by its place and its constraint: `T` in
 * `<T extends string>` and `U` in `<U extends string>` both give `#0(string)`.
 */
function keyOf(checker: ts.TypeChecker, { typeParameters = [] }: ts.Signature, type: ts.Type): string {
  const rename = (text: string, withConstraints: boolean): string =>
    text.replace(NAME, (word) => {
      const place = typeParameters.findIndex(({ symbol }) => symbol.name === word);
      const parameter = typeParameters[place];
      if (!parameter) return word;
      return withConstraints
        ? `#${place}(${rename(constraintTexts(checker)(parameter), false)})`
        : `#${place}`;
    });
  return typeParameters.length ? rename(textOf(checker, type), true) : textOf(checker, type);
}

/** `getConstraint` would turn `keyof T` into `string | number | symbol`. */
const constraintTexts = memoize((checker: ts.TypeChecker) => {
  const [printer, file] = [
    ts.createPrinter({ removeComments: true }),
    ts.createSourceFile("", "", ts.ScriptTarget.Latest),
  ];
  return memoize((parameter: ts.TypeParameter): string => {
    const { constraint } =
      checker.typeParameterToDeclaration(parameter, undefined, ts.NodeBuilderFlags.NoTruncation) ?? {};
    return constraint ? printer.printNode(ts.EmitHint.Unspecified, constraint, file) : "";
  });
});

/** Whether each parameter's type is assignable one way or the other. `T extends Shape` counts as `Shape`. */
export function areCompatible(checker: ts.TypeChecker, own: ts.Signature, theirs: ts.Signature): boolean {
  const typeOf = (parameter: ts.Symbol): ts.Type => {
    const type = checker.getTypeOfSymbol(parameter).getNonNullableType();
    return checker.getBaseConstraintOfType(type) ?? (type.isTypeParameter() ? checker.getAnyType() : type);
  };
  const [ownTypes, theirTypes] = [parameterKeysOf(checker, own), parameterKeysOf(checker, theirs)];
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

/** Each literal type in the parameters and their properties, as one string to compare. */
const literalsOf = memoize(({ signature, compiler }: Subject): string => {
  const { checker } = compiler;
  const declared = (signature?.parameters ?? []).map((each) => checker.getTypeOfSymbol(each));
  const spread = restTupleOf(checker, signature)?.map(({ type }) => type) ?? [];
  const types = [...declared, ...spread];
  // A `Uint8Array` has a literal among its properties, but a caller does not choose by it.
  const properties = types
    .flatMap((type) => unionMembersOf(checker.getBaseConstraintOfType(type) ?? type))
    .flatMap((type) => type.getProperties())
    .filter((property) => !compiler.isBuiltIn(property));
  const literals = [
    ...types.flatMap((type) => literalsIn(checker, type)),
    ...properties.flatMap((each) =>
      literalsIn(checker, checker.getTypeOfSymbol(each)).map((text) => `${each.name}: ${text}`),
    ),
  ];
  return unique(literals).sort().join("\n");
});

const LITERAL =
  ts.TypeFlags.Literal | ts.TypeFlags.EnumLiteral | ts.TypeFlags.Null | ts.TypeFlags.UniqueESSymbol;

function literalsIn(checker: ts.TypeChecker, type: ts.Type): string[] {
  // `key: keyof T` stands for literals that are not known yet.
  const constraint = type.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  if ((constraint ? checker.getTypeFromTypeNode(constraint) : type).isIndexType()) return ["keyof"];
  const members = unionMembersOf(checker.getBaseConstraintOfType(type) ?? type);
  // To the compiler, `boolean` and a whole enum are unions of literals too.
  const isPartOfWhole = (member: ts.Type): boolean => {
    const whole = checker.getBaseTypeOfLiteralType(member);
    return whole.isUnion() && checker.isTypeAssignableTo(whole, type);
  };
  return members
    .filter((each) => each.flags & LITERAL && !isPartOfWhole(each))
    .map((each) => textOf(checker, each));
}

function textOf(checker: ts.TypeChecker, type: ts.Type): string {
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
}
