import { TypeScript as ts } from "typedoc";
import { unique } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import { parametersOf, restTupleOf } from "./parameters.js";
import type { Subject } from "./subject.js";
import { unionMembersOf } from "./type-queries.js";

/** Whether the types of two overloads show that what is said of one need not be true of the other. */
export function doDifferentThings(one: Subject, other: Subject): boolean {
  // `on(event: "open")` and `on(event: "close")`, or `get({ as: "text" })` and `get({ as: "json" })`.
  if (literalsOf(one) !== literalsOf(other)) return true;
  // `width(): number` and `width(value: number): this`.
  const takesNothing = (overload: Subject): boolean => !parametersOf(overload).length;
  return takesNothing(one) !== takesNothing(other) && returnTypeOf(one) !== returnTypeOf(other);
}

/** As text, less `null` and `undefined`. */
export const parameterTypesOf = memoize(({ signature, compiler: { checker } }: Subject): string[] =>
  (signature?.parameters ?? []).map((each) =>
    textOf(checker, checker.getTypeOfSymbol(each).getNonNullableType()),
  ),
);

/** As text. */
export const returnTypeOf = memoize(
  ({ signature, compiler: { checker } }: Subject) => signature && textOf(checker, signature.getReturnType()),
);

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
