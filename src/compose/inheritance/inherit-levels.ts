import { TypeScript as ts } from "typedoc";
import { returnsNothing } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { initializerOf } from "../../analyzer/syntax.js";
import { asksToInherit } from "../../model/inherit-doc-markers.js";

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
  /** No source has this level. It is what `@privateRemarks` needs, and a tag that may mislead. */
  Never,
}

/** The lowest level at which a subject inherits a block tag from a source. */
export function levelNeededFor(tag: string, subject: Subject, source: Subject): InheritLevel {
  const { settings } = subject.compiler.conversion;
  if (isMisleading(tag, subject, source)) return InheritLevel.Never;
  if (tag === "@returns" || settings.addendaInheritTags.includes(tag)) return InheritLevel.Signature;
  if (tag === "@remarks") return InheritLevel.Description;
  return tag === "@privateRemarks" ? InheritLevel.Never : InheritLevel.Everything;
}

function isMisleading(tag: string, subject: Subject, source: Subject): boolean {
  if (tag === "@returns")
    return !subject.signature || returnsNothing(subject) || !areCalledAlike(subject, source);
  if (tag === "@default" || tag === "@defaultValue") {
    // `size = 2` has a default of its own.
    if (hasInitializer(subject.node)) return true;
    // A `.d.ts` file shows no initializer, but `size: 2 | 3` may not even allow the default of `size: number`.
    return !asksToInherit(subject) && typeTextOf(subject) !== typeTextOf(source);
  }
  // A `@param` that names a real parameter is in `Docs.parameters`. One among the tags names none.
  return tag === "@param" || tag === "@typeParam" || tag === "@template" || tag === "@this";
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
