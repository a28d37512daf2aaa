import { TypeScript as ts } from "typedoc";
import { returnsNothing } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { initializerOf } from "../../analyzer/syntax.js";
import { asksToInherit } from "../../model/inherit-doc-markers.js";

/** How much a source may fill in where a comment is blank. Each step includes those before it. */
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
  /** What TypeDoc alone shows on a member with no comment, true or not. */
  Verbatim,
}

/** The least grant under which a subject inherits a block tag from a source. */
export function levelNeededFor(tag: string, subject: Subject, source: Subject): InheritLevel {
  const { settings } = subject.compiler.conversion;
  if (isMisleading(tag, subject, source)) return InheritLevel.Verbatim;
  if (tag === "@returns" || settings.addendaInheritTags.includes(tag)) return InheritLevel.Signature;
  if (tag === "@remarks") return InheritLevel.Description;
  return tag === "@privateRemarks" ? InheritLevel.Verbatim : InheritLevel.Everything;
}

/** A getter's result, or a setter's parameter, is not that of a function which a property holds. */
export function areCalledAlike(subject: Subject, source: Subject): boolean {
  return (
    ts.isAccessor(subject.node) === ts.isAccessor(source.node) ||
    ts.isMethodDeclaration(subject.node) ||
    ts.isFunctionDeclaration(subject.node)
  );
}

function isMisleading(tag: string, subject: Subject, source: Subject): boolean {
  if (tag === "@returns")
    return !subject.signature || returnsNothing(subject) || !areCalledAlike(subject, source);
  if (tag === "@default" || tag === "@defaultValue")
    return (
      hasInitializer(subject.node) || (!asksToInherit(subject) && typeTextOf(subject) !== typeTextOf(source))
    );
  // One that is left among the tags names no parameter.
  return tag === "@param" || tag === "@typeParam" || tag === "@template" || tag === "@this";
}

function hasInitializer(node: ts.Node): boolean {
  return (
    ts.isShorthandPropertyAssignment(node) ||
    (ts.isParameter(node) ? node.initializer : initializerOf(node)) !== undefined
  );
}

/** A `.d.ts` file shows no initializer. But a property that has another type may not even allow the parent's default. */
function typeTextOf({ node, signature, compiler: { checker } }: Subject): string {
  const type = ts.isAccessor(node) || !signature ? checker.getTypeAtLocation(node) : undefined;
  return type ? checker.typeToString(type.getNonNullableType()) : "";
}
