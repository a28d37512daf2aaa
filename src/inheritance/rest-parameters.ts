import {
  ArrayType,
  ParameterReflection,
  ReflectionFlag,
  ReflectionKind,
  UnionType,
  type SignatureReflection,
  type SomeType,
} from "typedoc";
import type { Entry, Site } from "../site/site.js";
import { parametersOf, restTupleOf, type Parameter } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { isBlank } from "../text/text.js";
import { contextAt } from "../typedoc/reflections.js";
import { sole } from "../util/lists.js";
import type { Docs, Slot } from "./docs.js";

/** A subject's parameters with its rest parameter spelled out, if that is a labelled tuple of some source's parameters. */
export function forwardedParameters(
  subject: Subject,
  own: Docs,
  sources: readonly (readonly Slot[])[],
): Parameter[] | undefined {
  const rest = own.parameters.at(-1);
  // The author's own text for the rest parameter would have nowhere to go.
  if (!sources.length || !rest?.isRest || !isBlank(rest.text)) return undefined;
  const elements = restTupleOf(subject.compiler.checker, subject.signature);
  const before = parametersOf(subject).slice(0, -1);
  if (!elements || elements.some(({ name }) => name && before.some((each) => each.name === name)))
    return undefined;
  // A destructured parameter has no label, but some other element must have.
  const labels = elements.flatMap(({ name }) => name ?? []);
  const isFrom = (theirs: readonly Slot[]): boolean =>
    labels.every((label) => theirs.some(({ name }) => name === label));
  return (labels.length || !elements.length) && sources.some(isFrom) ? [...before, ...elements] : undefined;
}

/** Replaces the rest parameter on a page with the parameters that it stands for. */
export function expandRestParameter(
  { project }: Site,
  { subject, instantiated }: Entry,
  signature: SignatureReflection,
): void {
  const { checker, context } = subject.compiler;
  const elements = restTupleOf(checker, instantiated ?? subject.signature);
  const rest = signature.parameters?.at(-1);
  if (!elements || !rest?.flags.isRest) return;
  project.removeReflection(rest);
  const parameters = elements.map(({ name = "__namedParameters", type, isOptional, isRest }) => {
    const parameter = new ParameterReflection(name, ReflectionKind.Parameter, signature);
    context.registerReflection(parameter, undefined);
    const converted = context.converter.convertType(contextAt(context, parameter), type);
    parameter.type = isRest ? new ArrayType(converted) : isOptional ? withoutUndefined(converted) : converted;
    parameter.setFlag(ReflectionFlag.Optional, isOptional);
    parameter.setFlag(ReflectionFlag.Rest, isRest);
    return parameter;
  });
  signature.parameters = [...(signature.parameters ?? []), ...parameters];
}

function withoutUndefined(type: SomeType): SomeType {
  if (type.type !== "union") return type;
  const members = type.types.filter((member) => member.type !== "intrinsic" || member.name !== "undefined");
  return sole(members) ?? new UnionType(members);
}
