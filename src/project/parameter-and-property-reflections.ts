import type { ParameterReflection, ReferenceType, Reflection, SignatureReflection, SomeType } from "typedoc";
import { type ParameterDocs, propertiesFrom } from "../model/docs.js";
import type { Part } from "../model/text-origin.js";
import type { Text } from "../model/text.js";
import { identityOf } from "../typedoc/internals/comment-identity.js";
import { ensureComment } from "../typedoc/reflections.js";

/** The reflection of each parameter. A hidden one has none, and TypeDoc lists `this` among them. */
export function parametersFor(
  parameters: readonly ParameterDocs[],
  signature: SignatureReflection,
): (ParameterReflection | undefined)[] {
  const reflections = signature.parameters?.filter(({ name }) => name !== "this") ?? [];
  return reflections.length === parameters.length
    ? reflections
    : parameters.map(({ name }) => reflections.find((each) => each.name === name));
}

/** Leaves out a hidden parameter, and a property that the parameter's type lacks. */
export function shownParameters(
  parameters: readonly ParameterDocs[],
  signature: SignatureReflection | undefined,
): readonly ParameterDocs[] {
  if (!signature) return parameters;
  const reflections = parametersFor(parameters, signature);
  return parameters.flatMap((each, index) => {
    const reflection = reflections[index];
    const properties = [...each.properties].filter(([path]) => propertyText(reflection, path).length);
    return reflection ? { ...each, properties: propertiesFrom(properties) } : [];
  });
}

/** What a parameter shows for a tag such as `@param options.limit`. */
export function propertyText(parameter: Reflection | undefined, path: string): Text {
  const texts = typesOf(parameter).map((type) =>
    type.type === "reference"
      ? type.highlightedProperties?.get(path)
      : propertyIn(type, path)?.comment?.summary,
  );
  return texts.find((text) => text) ?? [];
}

/** Puts the text of such a tag where TypeDoc's `moveNestedParamTags` would. */
export function setPropertyText(parameter: Reflection, path: string, text: Part[]): void {
  for (const type of typesOf(parameter)) {
    const property = propertyIn(type, path);
    if (property) ensureComment(property).summary = text;
    else if (type.type === "reference" && mayHaveProperty(type, path))
      (type.highlightedProperties ??= new Map()).set(path, text);
  }
}

function typesOf(parameter: Reflection | undefined): SomeType[] {
  const membersOf = (type: SomeType): SomeType[] =>
    type.type === "union" || type.type === "intersection" ? type.types.flatMap(membersOf) : [type];
  return parameter?.isParameter() && parameter.type ? membersOf(parameter.type) : [];
}

/** A property with a comment of its own takes no tag. */
function propertyIn(type: SomeType, path: string): Reflection | undefined {
  const property =
    type.type === "reflection" ? type.declaration.getChildOrTypePropertyByName(path.split(".")) : undefined;
  return identityOf(property?.comment) === undefined ? property : undefined;
}

function mayHaveProperty({ reflection }: ReferenceType, name: string): boolean {
  const members =
    reflection?.isDeclaration() && reflection.type?.type === "reflection"
      ? reflection.type.declaration
      : reflection;
  return !members || members.getChildByName([name]) !== undefined;
}
