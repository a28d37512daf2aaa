import type {
  TemplateAddendum,
  TemplateCall,
  TemplateDeclaration,
  TemplateFunction,
  TemplateText,
  TemplateUse,
} from "../../options/template-function-types.js";
import { capitalized, code, group, list, nameIn, paragraph } from "./helpers/build-sentences.js";
import { from, inClass, type Templates } from "./helpers/build-templates.js";
import { callsTo, type Given, isExactly, itemsOf, option, stringOf } from "./helpers/read-arguments.js";

const PACKAGE = "@angular/core";

/** How the docs speak of a binding. */
interface Wording {
  readonly noun: string;
  readonly heading: string;
  readonly syntax: (name: string) => string;
}

/** Inputs and outputs are declared alike, and a name of one never clashes with a name of the other. */
interface Direction extends Wording {
  readonly decorator: string;
  readonly listName: string;
}

/** A property, and its name in templates. Either may be unknown. */
interface Binding {
  readonly property: string | undefined;
  readonly name: string | undefined;
  readonly isRequired: boolean;
}

const INPUT: Direction = {
  noun: "input",
  heading: "Inputs",
  syntax: (name) => `[${name}]`,
  decorator: "Input",
  listName: "inputs",
};
const OUTPUT: Direction = {
  noun: "output",
  heading: "Outputs",
  syntax: (name) => `(${name})`,
  decorator: "Output",
  listName: "outputs",
};
const MODEL: Wording = { noun: "two-way input", heading: "Inputs", syntax: (name) => `[(${name})]` };

export const angular: Templates = from(PACKAGE, {
  Component: directive,
  Directive: directive,
  Pipe: pipe,
  Input: member(INPUT, { optionsAt: 0 }),
  Output: member(OUTPUT, { optionsAt: 0 }),
  input: member(INPUT, { optionsAt: 1 }),
  "input.required": member(INPUT, { optionsAt: 0, isRequired: true }),
  model: model({ optionsAt: 1 }),
  "model.required": model({ optionsAt: 0, isRequired: true }),
  output: member(OUTPUT, { optionsAt: 0 }),
  outputFromObservable: member(OUTPUT, { optionsAt: 1 }),
});

function directive({ declaration, classes }: TemplateUse): TemplateAddendum[] {
  const options = optionsOf(declaration, "Component", "Directive");
  const selector = stringOf(option(options, "selector"))?.trim();
  const exported = stringOf(option(options, "exportAs"))
    ?.split(",")
    .map((name) => code(name.trim()));
  return [
    paragraph(
      selector && ["Selector: ", code(selector), "."],
      exported && ["Exported to templates as ", list(exported, "or"), "."],
      summaryOfList(INPUT, declaration),
      summaryOfList(OUTPUT, declaration),
    ),
    ...undecoratedMembers(INPUT, classes),
    ...undecoratedMembers(OUTPUT, classes),
  ];
}

function summaryOfList(direction: Direction, owner: TemplateDeclaration): TemplateText {
  const bindings = bindingsIn(direction, owner);
  const properties = new Set(listedBy(direction, owner).map(({ property }) => property));
  const names = [...properties].flatMap((property) => {
    const name = property && inEffect(bindings, property)?.name;
    return name ? code(direction.syntax(name)) : [];
  });
  return names.length > 0 && [`Has the ${direction.noun}${names.length > 1 ? "s" : ""} `, list(names), "."];
}

/** Speaks for the members that a list names, and for those such as `override size = 2`, which a base class binds. */
function undecoratedMembers(
  direction: Direction,
  classes: readonly TemplateDeclaration[],
): TemplateAddendum[] {
  const basesFirst = classes.toReversed();
  const bindings = basesFirst.flatMap((each) => bindingsIn(direction, each));
  const shown = new Map(basesFirst.flatMap(({ members }) => members).map((each) => [each.name, each]));
  return [...shown.values()].flatMap((each) => {
    const binding = !decoratorOn(direction, each) && inEffect(bindings, each.name);
    // `override size = input(2, { alias: "scale" })` speaks for itself, and all that shows of it here is a function.
    if (!binding || (each.isFunction && each.overrides.length)) return [];
    return describe(direction, binding, each.name);
  });
}

function pipe({ declaration }: TemplateUse): TemplateAddendum {
  const name = nameIn(option(optionsOf(declaration, "Pipe"), "name"));
  return paragraph(name && ["Used in templates as the pipe ", name, "."]);
}

/** How a decorator or a signal's function is called. */
interface CallShape {
  readonly optionsAt: number;
  readonly isRequired?: boolean;
}

function member(direction: Direction, shape: CallShape): TemplateFunction {
  return inClass((use) => describe(direction, onPage(direction, use, declaredBy(use, shape))));
}

/** `size = model()` is an input `size` and an output `sizeChange`. A subclass may rename or take over either. */
function model(shape: CallShape): TemplateFunction {
  return inClass((use) => {
    const declared = declaredBy(use, shape);
    const change = { ...declared, name: declared.name && `${declared.name}Change`, isRequired: false };
    const [input, output] = [onPage(INPUT, use, declared), onPage(OUTPUT, use, change)];
    return input === declared && output === change
      ? describe(MODEL, input)
      : [...describe(INPUT, input), ...describe(OUTPUT, output)];
  });
}

function describe(
  { noun, heading, syntax }: Wording,
  binding: Binding | undefined,
  member?: string,
): TemplateAddendum[] {
  if (!binding) return [];
  const { name, isRequired } = binding;
  const text = [
    isRequired ? `Required ${noun}` : capitalized(noun),
    name && [", bound as ", code(syntax(name))],
    ".",
  ];
  return member === undefined
    ? [{ text }, group(heading)]
    : [
        { text, member },
        { text: heading, into: "group", member },
      ];
}

/** What becomes of a member's own binding in the class whose page this is. */
function onPage(
  direction: Direction,
  { classes, declaration }: TemplateUse,
  own: Binding,
): Binding | undefined {
  const bindings: Binding[] = [];
  // No base class of the one that declares the member can change its binding.
  for (const each of classes) {
    const isDeclarer = each.members.some(({ name }) => name === declaration.name);
    bindings.unshift(...bindingsIn(direction, each, isDeclarer ? own : undefined));
    if (isDeclarer) return inEffect(bindings, declaration.name);
  }
  return inEffect([own, ...bindings], declaration.name);
}

/**
 * A property's binding, among those of a class and its bases, the bases' first. The compiler knows a property only
 * by its last name, and at run time a name leads only to the last property that took it.
 */
function inEffect(bindings: readonly Binding[], property: string): Binding | undefined {
  const binding = bindings.findLast((each) => each.property === property);
  if (!binding?.name) return binding;
  const later = bindings.slice(bindings.indexOf(binding) + 1);
  if (later.some(({ name }) => name === binding.name)) return undefined;
  // A subclass's `inputs: names()` may rename it.
  return later.some((each) => !each.property) ? { property, name: undefined, isRequired: false } : binding;
}

/** What one class binds. A member's own binding replaces its entry in the list. `known` adds one, as signals do not show in `members`. */
function bindingsIn(direction: Direction, owner: TemplateDeclaration, known?: Binding): Binding[] {
  const listed = listedBy(direction, owner);
  const onMembers = owner.members.flatMap((each) => {
    if (each.name === known?.property) return known;
    const decorator = decoratorOn(direction, each);
    return decorator ? bindingOf(each.name, decorator.args[0]) : [];
  });
  const byProperty = new Map([...listed, ...onMembers].map((each) => [each.property, each]));
  return [
    ...listed.filter(({ property }) => !property),
    ...[...byProperty.values()].filter(({ property }) => property),
  ];
}

/** The entries of `inputs` or `outputs`, each `"size"`, `"size: alias"` or `{ name, alias, required }`. */
function listedBy({ listName }: Direction, owner: TemplateDeclaration): Binding[] {
  return itemsOf(option(optionsOf(owner, "Component", "Directive"), listName)).map((entry) => {
    const text = stringOf(entry);
    if (text === undefined) return bindingOf(stringOf(option(entry, "name")), entry);
    const [property, name = property] = text.split(":").map((part) => part.trim());
    return { property, name, isRequired: false };
  });
}

/** Of `@Input("a") @Input("b")`, the compiler reads only the first. */
function declaredBy(
  { declaration, peers: [first] }: TemplateUse,
  { optionsAt, isRequired }: CallShape,
): Binding {
  const binding = bindingOf(declaration.name, first?.args[optionsAt]);
  return isRequired ? { ...binding, isRequired } : binding;
}

/** `options` is an alias, or `{ alias, required }`. */
function bindingOf(property: string | undefined, options: Given): Binding {
  const alias = options?.kind === "constant" ? options : option(options, "alias");
  return {
    property,
    name: alias ? stringOf(alias) : property,
    isRequired: isExactly(option(options, "required"), true),
  };
}

function decoratorOn(
  { decorator }: Direction,
  { decorators }: TemplateDeclaration,
): TemplateCall | undefined {
  return callsTo(decorators, PACKAGE, decorator)[0];
}

/** With `@Component(…) @Component(…)` they are unknown: the compiler reads the first, and the second runs over its work. */
function optionsOf({ decorators }: TemplateDeclaration, ...names: string[]): Given {
  const [first, second] = callsTo(decorators, PACKAGE, ...names);
  return second ? { kind: "unknown", source: second.name } : first?.args[0];
}
