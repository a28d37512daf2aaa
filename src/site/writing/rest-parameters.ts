import {
  ArrayType,
  ParameterReflection,
  ReflectionFlag,
  ReflectionKind,
  UnionType,
  type Reflection,
  type SignatureReflection,
  type SomeType,
} from "typedoc";
import { restTupleOf } from "../../source/parameters.js";
import { contextAt } from "../../typedoc/reflections.js";
import { sole } from "../../util/lists.js";
import type { Page } from "../pages.js";

/** Replaces the rest parameter on a page with the parameters that it stands for, and gives back what is left over. */
export function expandRestParameter(
  { subject, instantiated }: Page,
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
