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
import { restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Composed, Composer } from "../../compose/composer.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { type ParameterDocs, textsOf } from "../../model/docs.js";
import { asksToInherit } from "../../model/inherit-doc-markers.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { Text } from "../../model/text.js";
import type { View } from "../../model/view.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { withFloor } from "../../project/fall-back-to-typedoc.js";
import { readTypeDocResult, type TypeDocResult } from "../../project/read-typedoc-result.js";
import { needsComposing } from "../../project/shortcut.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/writer-results.js";
import { contextAt, isInType } from "../../typedoc/reflections.js";
import { groupBy, sole } from "../../utils/lists.js";
import { CommentPartBuilder } from "./comment-part-builder.js";
import { noteDecorators } from "./decorator-json-and-used-by.js";
import { keepBlanks } from "./protect-from-merge.js";
import { writeComment, writeParameters } from "./write-comment.js";

/** Composes the docs of each reflection, and writes the fields in which they differ from what TypeDoc shows. */
export function writeDocs(site: SiteIndex, composer: Composer): ComposedReflection[] {
  const needed = forEachPage(site.all(), (documented) =>
    needsComposing(site, composer, documented.subject, documented) ? documented : undefined,
  );
  const discarded: Reflection[] = [];
  const composed = [...groupBy(needed, turnOf)]
    .sort(([first], [second]) => first - second)
    .flatMap(([, together]) => writeTogether(site, composer, together, discarded));
  // All at once, as TypeDoc rebuilds an index at the first removal after any addition.
  for (const reflection of discarded) site.project.removeReflection(reflection);
  return composed;
}

/**
 * Outer pages come first, as a function's tags may speak for the properties of its parameters. But a signature
 * within a variable's type comes before the variable, so that the variable knows what not to repeat.
 */
function turnOf({ reflection }: DocumentedReflection): number {
  return isInType(reflection) ? -1 : typesAround(reflection);
}

function typesAround({ parent }: Reflection): number {
  return parent ? typesAround(parent) + Number(parent.kindOf(ReflectionKind.TypeLiteral)) : 0;
}

/** Each step takes all the pages in one go, which is much faster than taking each page through all the steps. */
function writeTogether(
  site: SiteIndex,
  composer: Composer,
  pages: readonly DocumentedReflection[],
  discarded: Reflection[],
): ComposedReflection[] {
  const { inheritance } = composer;
  const inherited = forEachPage(pages, (documented) => ({
    ...documented,
    own: inheritance.of(documented.subject).own,
  }));
  const read = forEachPage(inherited, (documented) => ({
    ...documented,
    view: site.viewOf(documented),
    shown: readTypeDocResult(site, documented, documented.own),
  }));
  const composed = forEachPage(read, (documented) => {
    const { view, shown } = documented;
    return { ...documented, ...composer.compose(view, (docs) => withFloor(inheritance, view, docs, shown)) };
  });
  return forEachPage(composed, (documented) => writePage(site, inheritance, documented, discarded));
}

function writePage(
  site: SiteIndex,
  inheritance: Inheritance,
  documented: DocumentedReflection & Composed & { view: View; shown: TypeDocResult },
  discarded: Reflection[],
): ComposedReflection {
  const { subject, reflection, instantiated, view, shown, docs, diagnostics } = documented;
  const { layout } = shown;
  const isExpanded = inheritance.of(subject).isExpanded && view.switches.inherit;
  const builder = new CommentPartBuilder(
    site,
    subject,
    shown,
    asTypeDocHasIt(inheritance, subject, shown.commentOwner),
  );
  if (isExpanded && layout.signature) discarded.push(...expandRestParameter(documented, layout.signature));
  writeComment(builder, docs, view);
  writeParameters(builder, docs);
  if (view.switches.append) noteDecorators(documented, layout, docs);
  keepBlanks(inheritance, view, layout, docs);
  return { subject, reflection, instantiated, docs, diagnostics, layout, isExpanded };
}

/** Leaves out each page for which the step gives nothing, or fails. */
function forEachPage<Input extends DocumentedReflection, Output>(
  pages: readonly Input[],
  step: (documented: Input) => Output | undefined,
): Output[] {
  return pages
    .map((documented) => skipOnFault(documented.subject, () => step(documented)))
    .filter((each) => each !== undefined);
}

/** The texts of the comment that TypeDoc has put on a page. They are left as they are, with any other plugin's changes. */
function asTypeDocHasIt(
  inheritance: Inheritance,
  subject: Subject,
  commentOwner: Subject | undefined,
): Text[] {
  const { own } = inheritance.of(subject);
  const inSamePlace = (theirs: readonly ParameterDocs[], ours: readonly ParameterDocs[]): ParameterDocs[] =>
    theirs.filter(({ name }, index) => name === ours[index]?.name);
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

/** Replaces the rest parameter on a page with the parameters that it stands for, and gives back what is left over. */
export function expandRestParameter(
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
    parameter.type = isRest ? new ArrayType(converted) : isOptional ? withoutUndefined(converted) : converted;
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
