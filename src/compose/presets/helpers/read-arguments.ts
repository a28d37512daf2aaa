import type {
  TemplateCall,
  TemplateFunction,
  TemplateValue,
} from "../../../options/template-function-types.js";
import type { AddendaTemplate } from "../../../options/types.js";

export type Templates = Readonly<Record<string, AddendaTemplate>>;

/** An argument or an option, which may be omitted. */
export type Given = TemplateValue | undefined;

/** Puts a package's name before each key. */
export function from(packageName: string, templates: Templates): Templates {
  return Object.fromEntries(
    Object.entries(templates).map(([name, each]) => [`${packageName}#${name}`, each]),
  );
}

/** Silences a template outside a class, where `const Id = Column("uuid")` is not itself a column. */
export function inClass(template: TemplateFunction): TemplateFunction {
  return (use) => use.classes.length > 0 && template(use);
}

/** One template for several names. */
export function forAll(names: readonly string[], template: AddendaTemplate): Templates {
  return Object.fromEntries(names.map((name) => [name, template]));
}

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
