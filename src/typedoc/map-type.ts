import type { DeclarationReflection, SomeType } from "typedoc";

/** Replaces types, at any depth and in place. What `replace` returns is not looked into. */
export function mapType(type: SomeType, replace: (type: SomeType) => SomeType | undefined): SomeType {
  const replacement = replace(type);
  if (replacement) return replacement;
  const map = (inner: SomeType): SomeType => mapType(inner, replace);
  switch (type.type) {
    case "reference":
      type.typeArguments &&= type.typeArguments.map(map);
      break;
    case "array":
    case "optional":
    case "rest":
      type.elementType = map(type.elementType);
      break;
    case "union":
    case "intersection":
      type.types = type.types.map(map);
      break;
    case "tuple":
      type.elements = type.elements.map(map);
      break;
    case "namedTupleMember":
      type.element = map(type.element);
      break;
    case "typeOperator":
      type.target = map(type.target);
      break;
    case "predicate":
      type.targetType &&= map(type.targetType);
      break;
    case "indexedAccess":
      [type.objectType, type.indexType] = [map(type.objectType), map(type.indexType)];
      break;
    case "mapped":
      [type.parameterType, type.templateType] = [map(type.parameterType), map(type.templateType)];
      break;
    case "conditional":
      [type.checkType, type.extendsType] = [map(type.checkType), map(type.extendsType)];
      [type.trueType, type.falseType] = [map(type.trueType), map(type.falseType)];
      break;
    case "reflection":
      mapMembers(type.declaration, map);
  }
  return type;
}

function mapMembers(declaration: DeclarationReflection, map: (type: SomeType) => SomeType): void {
  const signatures = declaration.getAllSignatures();
  const typed = [declaration, ...signatures, ...signatures.flatMap(({ parameters = [] }) => parameters)];
  for (const each of typed) each.type &&= map(each.type);
  for (const child of declaration.children ?? []) mapMembers(child, map);
}
