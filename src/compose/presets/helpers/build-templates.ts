import type { TemplateFunction } from "../../../options/template-function-types.js";
import type { AddendaTemplate } from "../../../options/types.js";

export type Templates = Readonly<Record<string, AddendaTemplate>>;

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
