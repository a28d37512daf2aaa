import type {
  TemplateAddendum,
  TemplateFunction,
  TemplateText,
  TemplateUse,
} from "../../options/template-function-types.js";
import { capitalized, code, group, list, nameIn, paragraph } from "./helpers/build-sentences.js";
import { from, inClass, type Templates } from "./helpers/build-templates.js";
import { type Given, isOn, itemsOf, option, stringOf } from "./helpers/read-arguments.js";

/** How a template binds to a member. */
interface Binding {
  readonly noun: string;
  readonly heading: string;
  readonly syntax: (name: string) => string;
}

const INPUT: Binding = { noun: "input", heading: "Inputs", syntax: (name) => `[${name}]` };
const OUTPUT: Binding = { noun: "output", heading: "Outputs", syntax: (name) => `(${name})` };
const MODEL: Binding = { noun: "two-way input", heading: "Inputs", syntax: (name) => `[(${name})]` };

export const angular: Templates = from("@angular/core", {
  Component: directive,
  Directive: directive,
  Pipe: pipe,
  Input: member(INPUT, { optionsAt: 0 }),
  Output: member(OUTPUT, { optionsAt: 0 }),
  input: member(INPUT, { optionsAt: 1 }),
  "input.required": member(INPUT, { optionsAt: 0, isRequired: true }),
  model: member(MODEL, { optionsAt: 1 }),
  "model.required": member(MODEL, { optionsAt: 0, isRequired: true }),
  output: member(OUTPUT, { optionsAt: 0 }),
  outputFromObservable: member(OUTPUT, { optionsAt: 1 }),
});

function directive({ args: [options] }: TemplateUse): TemplateAddendum {
  const selector = stringOf(option(options, "selector"))?.trim();
  const exported = stringOf(option(options, "exportAs"))
    ?.split(",")
    .map((name) => code(name.trim()));
  return paragraph(
    selector && ["Selector: ", code(selector), "."],
    exported && ["Exported to templates as ", list(exported, "or"), "."],
    listed(INPUT, option(options, "inputs")),
    listed(OUTPUT, option(options, "outputs")),
  );
}

/** Inputs or outputs that the class's decorator lists, each as `"name"`, `"name: alias"` or `{ name, alias }`. */
function listed({ noun, syntax }: Binding, entries: Given): TemplateText {
  const names = itemsOf(entries).flatMap((entry) => {
    const name =
      stringOf(entry)?.split(":").at(-1) ?? stringOf(option(entry, "alias") ?? option(entry, "name"));
    return name ? code(syntax(name.trim())) : [];
  });
  return names.length ? [`Has the ${noun}${names.length > 1 ? "s" : ""} `, list(names), "."] : undefined;
}

function pipe({ args: [options] }: TemplateUse): TemplateAddendum {
  const name = nameIn(option(options, "name"));
  return paragraph(name && ["Used in templates as the pipe ", name, "."]);
}

function member(
  { noun, heading, syntax }: Binding,
  { optionsAt, isRequired = false }: { optionsAt: number; isRequired?: boolean },
): TemplateFunction {
  return inClass(({ args, declaration }) => {
    const options = args[optionsAt];
    const alias = options?.kind === "constant" ? options : option(options, "alias");
    const name = alias ? stringOf(alias) : declaration.name;
    const what = isRequired || isOn(option(options, "required")) ? `Required ${noun}` : capitalized(noun);
    return [{ text: [what, name && [", bound as ", code(syntax(name))], "."] }, group(heading)];
  });
}
