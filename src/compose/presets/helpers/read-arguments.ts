import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateUse,
  TemplateValue,
} from "../../../options/template-function-types.js";

/** An argument or an option, which may be omitted. */
export type Given = TemplateValue | undefined;

/** The calls that are one of these exports of a package. */
export function callsTo(
  calls: readonly TemplateCall[],
  packageName: string,
  ...names: string[]
): TemplateCall[] {
  return calls.filter(({ keys }) => names.some((name) => keys.includes(`${packageName}#${name}`)));
}

/** A property of an object of options. Where the object is not known, the property is unknown, and not omitted. */
export function option(options: Given, name: string): Given {
  if (options?.kind === "object" && (options.isComplete || name in options.properties))
    return options.properties[name];
  return options?.kind === "object" || options?.kind === "unknown"
    ? { kind: "unknown", source: name }
    : undefined;
}

export function stringOf(value: Given): string | undefined {
  return value?.kind === "constant" && typeof value.value === "string" ? value.value : undefined;
}

export function numberOf(value: Given): number | undefined {
  return value?.kind === "constant" && typeof value.value === "number" ? value.value : undefined;
}

/** Known to be on. An unknown value is neither on nor off. */
export function isOn(value: Given): boolean {
  return value?.kind === "constant" && Boolean(value.value);
}

/** Known to be off, or omitted. */
export function isOff(value: Given): boolean {
  return !value || (value.kind === "constant" && !value.value);
}

export function isExactly(value: Given, expected: boolean | null): boolean {
  return value?.kind === "constant" && value.value === expected;
}

/** For an argument that is one thing or an array of them. */
export function itemsOf(value: Given): TemplateValue[] {
  return (value?.kind === "array" ? value.items : [value]).filter((item) => item !== undefined);
}

/** Whether all of a value is constant, at every depth. */
export function isConstant(value: Given): boolean {
  if (value?.kind === "array") return value.items.every(isConstant);
  if (value?.kind === "object") return value.isComplete && Object.values(value.properties).every(isConstant);
  return value?.kind === "constant";
}

/** A declaration's decorators, in the order that they are applied. */
export function appliedTo({ decorators }: TemplateDeclaration): TemplateCall[] {
  return decorators.toSorted((first, second) => first.order - second.order);
}

/** False where a user's own template speaks for one of the declaration's decorators. That one still takes effect. */
export function isOurs(call: TemplateCall, { peers }: TemplateUse): boolean {
  return peers.some(({ order }) => order === call.order);
}

/** For a class or a property that is an argument, it and what it extends or overrides. */
export function declarationsOf(value: Given): readonly TemplateDeclaration[] {
  return value?.kind === "declaration" ? (value.declarations ?? []) : [];
}

/** Whether a decorator is followed by those that it is made of. */
export function isSeenInto(call: TemplateCall, { decorators }: TemplateDeclaration): boolean {
  return decorators[decorators.indexOf(call) + 1]?.order === call.order + 1;
}
