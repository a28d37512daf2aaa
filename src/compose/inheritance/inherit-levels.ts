import { TypeScript as ts } from "typedoc";
import { returnsNothing } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { initializerOf, onlyThrows } from "../../analyzer/syntax.js";
import { asksToInherit } from "../../model/inherit-doc-markers.js";
import type { Veto } from "../../model/rules.js";
import { PARAMETER_TAGS } from "../../typedoc/modifier-and-exclusion-rules.js";

/** How much a source may fill in where a comment is blank. Each level includes those before it. */
export enum InheritLevel {
  Nothing,
  /** Parameters and type parameters. */
  Parameters,
  /** `@returns` and `addendaInheritTags`. */
  Signature,
  /** The description and `@remarks`. */
  Description,
  /** Every other tag, and modifiers. */
  Everything,
}

/** The vetoes that keep whole kinds of field back, each with the level that it leaves. */
const LIMITS = {
  "one-field": InheritLevel.Nothing,
  "class-or-interface": InheritLevel.Nothing,
  constructor: InheritLevel.Parameters,
  "described-accessor": InheritLevel.Parameters,
  "whole-function": InheritLevel.Parameters,
  "own-description": InheritLevel.Signature,
  "built-in-interface": InheritLevel.Signature,
  "general-type": InheritLevel.Signature,
  "other-tags": InheritLevel.Description,
} satisfies Partial<Record<Veto, InheritLevel>>;

/** With none, a source may fill everything. */
export type Limit = keyof typeof LIMITS | undefined;

/** The limit, if it keeps back the fields of a level. */
export function vetoAt(level: InheritLevel, limit: Limit): Limit {
  return limit && LIMITS[limit] < level ? limit : undefined;
}

export function stricterOf(first: Limit, second: NonNullable<Limit>): Limit {
  return vetoAt(LIMITS[second], first) ?? second;
}

/** The lowest level at which a subject inherits a block tag. */
export function levelNeededFor(tag: string, { compiler }: Subject): InheritLevel {
  if (tag === "@returns" || compiler.conversion.settings.addendaInheritTags.includes(tag))
    return InheritLevel.Signature;
  return tag === "@remarks" ? InheritLevel.Description : InheritLevel.Everything;
}

/** What keeps a source's tag back at every level. */
export function vetoOnTag(tag: string, subject: Subject, source: Subject): Veto | undefined {
  switch (tag) {
    case "@returns":
      if (!subject.signature || returnsNothing(subject)) return "returns-nothing";
      if (onlyThrows(subject.node)) return "only-throws";
      return areCalledAlike(subject, source) ? undefined : "accessor-call";
    case "@default":
    case "@defaultValue":
      // `size = 2`
      if (hasInitializer(subject.node)) return "own-default";
      // A `.d.ts` file shows no initializer, but `size: 2 | 3` may not even allow the default of `size: number`.
      return !asksToInherit(subject) && typeTextOf(subject) !== typeTextOf(source) ? "other-type" : undefined;
    case "@privateRemarks":
      return levelNeededFor(tag, subject) === InheritLevel.Everything ? "private-remarks" : undefined;
    default:
      // A `@param` that names a real parameter is in `Docs.parameters`. One among the tags names none.
      return PARAMETER_TAGS.includes(tag) ? "no-such-parameter" : undefined;
  }
}

/**
 * Whether `@param` and `@returns` mean the same on both. On `get format(): () => string`, `@returns` is about
 * the function. On the property `format: () => string`, it is about the string.
 */
export function areCalledAlike(subject: Subject, source: Subject): boolean {
  return (
    ts.isAccessor(subject.node) === ts.isAccessor(source.node) ||
    ts.isMethodDeclaration(subject.node) ||
    ts.isFunctionDeclaration(subject.node)
  );
}

function hasInitializer(node: ts.Node): boolean {
  return (
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isParameter(node) ? node.initializer : initializerOf(node)) !== undefined
  );
}

/** The type of a property or accessor, less `null` and `undefined`. Empty for a function. */
function typeTextOf({ node, signature, compiler: { checker } }: Subject): string {
  const type = ts.isAccessor(node) || !signature ? checker.getTypeAtLocation(node) : undefined;
  return type ? checker.typeToString(type.getNonNullableType()) : "";
}
