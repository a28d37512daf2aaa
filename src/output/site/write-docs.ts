import {
  ArrayType,
  ParameterReflection,
  type Reflection,
  ReflectionFlag,
  ReflectionKind,
  type SignatureReflection,
  type SomeType,
  UnionType,
} from "typedoc";
import { isRemapped } from "../../analyzer/mapped-types.js";
import { restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Composed, Composer } from "../../compose/composer.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { type ParameterDocs, textsOf } from "../../model/docs.js";
import { asksToInherit } from "../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { Text } from "../../model/text.js";
import type { View } from "../../model/view-from-class.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { fallBackToTypeDoc } from "../../project/fall-back-to-typedoc.js";
import { Shortcut } from "../../project/needs-composing.js";
import { readTypeDocResult, type TypeDocResult } from "../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";
import { PARAMETER_TAGS } from "../../typedoc/modifier-and-exclusion-rules.js";
import { contextAt, declarationOf, isInType } from "../../typedoc/reflections.js";
import { groupBy, sole } from "../../utils/lists.js";
import { CommentPartBuilder } from "./comment-part-builder.js";
import { noteDecorators } from "./decorator-json-and-used-by.js";
import { keepBlanks } from "./protect-from-merge.js";
import { writeComment, writeParameters } from "./write-comment.js";

/** Composes the docs of each reflection, and writes the fields in which they differ from what TypeDoc shows. */
export function writeDocs(site: SiteIndex, composer: Composer): ComposedReflection[] {
  const shortcut = new Shortcut(site, composer);
  const needed = mapSkippingFaults(site.all(), (documented) =>
    shortcut.needsComposing(documented.subject, documented) && showsSubject(site, documented)
      ? documented
      : undefined,
  );
  const discarded: Reflection[] = [];
  const composed = [...groupBy(needed, writingOrderOf)]
    .sort(([first], [second]) => first - second)
    .flatMap(([, batch]) => writeBatch(site, composer, batch, discarded));
  // All at once, as TypeDoc rebuilds an index at the first removal after any addition.
  for (const reflection of discarded) site.project.removeReflection(reflection);
  return composed;
}

/** A reflection may lead to a declaration whose docs are not for it. It then stays as TypeDoc has it. */
function showsSubject({ conversion }: SiteIndex, { subject, reflection }: DocumentedReflection): boolean {
  // A getter that both a mixin and its base have is a property to TypeDoc, which does not see its `@hidden`.
  if (conversion.rules.hides(subject.comment)) return false;
  // `interface Checks extends Validators<User> {}` has a `name`, which is not the user's.
  const { checker } = subject.compiler;
  const declaration = declarationOf(reflection);
  const member = declaration.kindOf(ReflectionKind.SomeMember)
    ? conversion.context.getSymbolFromReflection(declaration)
    : undefined;
  if (!member || member === subject.symbol || (reflection !== declaration && isInType(reflection)))
    return true;
  const parent = declaration.parent?.kindOf(ReflectionKind.ClassOrInterface) ? declaration.parent : undefined;
  const owner = parent && conversion.context.getSymbolFromReflection(parent);
  return !isRemapped(checker, owner && checker.getDeclaredTypeOfSymbol(owner), member);
}

/**
 * Outer reflections come first, as `@param options.limit` on a function writes to a property within its parameter.
 * But in `const run: () => void` the signature comes before the variable, so that the variable knows what not to repeat.
 */
function writingOrderOf({ reflection }: DocumentedReflection): number {
  return isInType(reflection) ? -1 : countTypeLiteralsAround(reflection);
}

function countTypeLiteralsAround({ parent }: Reflection): number {
  return parent ? countTypeLiteralsAround(parent) + Number(parent.kindOf(ReflectionKind.TypeLiteral)) : 0;
}

/** Each step takes the whole batch, which is much faster than taking each reflection through all the steps. */
function writeBatch(
  site: SiteIndex,
  composer: Composer,
  reflections: readonly DocumentedReflection[],
  discarded: Reflection[],
): ComposedReflection[] {
  const { inheritance } = composer;
  const inherited = mapSkippingFaults(reflections, (documented) => {
    const view = site.viewOf(documented);
    const { own, docs, isExpanded } = inheritance.of(documented.subject);
    return { ...documented, view, fields: view.switches.inherit && !isExpanded ? docs : own };
  });
  const read = mapSkippingFaults(inherited, (documented) => ({
    ...documented,
    typedocResult: readTypeDocResult(site, documented, documented.fields),
  }));
  const composed = mapSkippingFaults(read, (documented) => {
    const { view, typedocResult } = documented;
    return {
      ...documented,
      ...composer.compose(view, (docs) => fallBackToTypeDoc(inheritance, view, docs, typedocResult)),
    };
  });
  return mapSkippingFaults(composed, (documented) =>
    writeReflection(site, inheritance, documented, discarded),
  );
}

function writeReflection(
  site: SiteIndex,
  inheritance: Inheritance,
  documented: DocumentedReflection & Composed & { view: View; typedocResult: TypeDocResult },
  discarded: Reflection[],
): ComposedReflection {
  const { subject, reflection, instantiated, view, typedocResult, docs, diagnostics } = documented;
  const { layout } = typedocResult;
  const isExpanded = inheritance.of(subject).isExpanded && view.switches.inherit;
  const builder = new CommentPartBuilder(
    site,
    subject,
    typedocResult,
    // TypeDoc has read no comment for a property that `Partial` makes of a getter.
    layout.main.comment || layout.signature ? textsInPlace(inheritance, subject, typedocResult) : [],
  );
  if (isExpanded && layout.signature) discarded.push(...expandRestParameter(documented, layout.signature));
  writeComment(builder, docs, view);
  writeParameters(builder, docs);
  if (view.switches.append) noteDecorators(documented, layout, docs);
  keepBlanks(inheritance, view, layout, docs);
  return { subject, reflection, instantiated, docs, diagnostics, typedocResult, isExpanded };
}

/**
 * The texts of the comment that TypeDoc has put on a reflection. They are left as they are, with any other
 * plugin's changes.
 */
function textsInPlace(
  inheritance: Inheritance,
  subject: Subject,
  { commentOwner, layout }: TypeDocResult,
): Text[] {
  const { own } = inheritance.of(subject);
  // On `const roundPrice = round`, a `@param` stays a tag, and the parameter shows the text that `round` has.
  const isStillTag = (name = ""): boolean =>
    layout.signature !== undefined &&
    !!layout.main.comment?.blockTags.some((each) => each.name === name && PARAMETER_TAGS.includes(each.tag));
  const inSamePlace = (theirs: readonly ParameterDocs[], ours: readonly ParameterDocs[]): ParameterDocs[] =>
    theirs.filter(({ name }, index) => name === ours[index]?.name && !isStillTag(name));
  const textsBy = (each: Subject | undefined): Text[] => {
    if (!each?.comment || asksToInherit(each) || each.authored?.isBelowDecorator || each.stored) return [];
    const docs = inheritance.of(each).own;
    return textsOf({
      ...docs,
      parameters: inSamePlace(docs.parameters, own.parameters),
      typeParameters: inSamePlace(docs.typeParameters, own.typeParameters),
    });
  };
  return commentOwner === subject ? textsBy(subject) : [...textsBy(subject), ...textsBy(commentOwner)];
}

/** Replaces `...args: [from: string, to: string]` with `from` and `to`. Returns the reflection to remove, if any. */
function expandRestParameter(
  { subject, instantiated }: DocumentedReflection,
  signature: SignatureReflection,
): Reflection[] {
  const { checker, context } = subject.compiler;
  const elements = restTupleOf(checker, instantiated ?? subject.signature);
  const rest = signature.parameters?.at(-1);
  if (!elements || !rest?.flags.isRest) return [];
  const parameters = elements.map(({ name = "__namedParameters", type, isOptional, isRest }) => {
    const parameter = new ParameterReflection(name, ReflectionKind.Parameter, signature);
    context.registerReflection(parameter, undefined);
    const converted = context.converter.convertType(contextAt(context, parameter), type);
    if (isRest) parameter.type = new ArrayType(converted);
    else parameter.type = isOptional ? withoutUndefined(converted) : converted;
    parameter.setFlag(ReflectionFlag.Optional, isOptional);
    parameter.setFlag(ReflectionFlag.Rest, isRest);
    return parameter;
  });
  signature.parameters = [...(signature.parameters?.slice(0, -1) ?? []), ...parameters];
  return [rest];
}

function withoutUndefined(type: SomeType): SomeType {
  if (type.type !== "union") return type;
  const members = type.types.filter((member) => member.type !== "intrinsic" || member.name !== "undefined");
  return sole(members) ?? new UnionType(members);
}

/** Leaves out each reflection for which the step gives nothing, or fails. */
function mapSkippingFaults<Input extends DocumentedReflection, Output>(
  reflections: readonly Input[],
  step: (documented: Input) => Output | undefined,
): Output[] {
  return reflections
    .map((documented) => skipOnFault(documented.subject, () => step(documented)))
    .filter((each) => each !== undefined);
}
