import type {
  TemplateAddendum,
  TemplateDeclaration,
  TemplateText,
  TemplateUse,
} from "../../options/template-function-types.js";
import { memoize } from "../../utils/memoize.js";
import { code, paragraph } from "./helpers/build-sentences.js";
import { from, inClass, type Templates } from "./helpers/build-templates.js";
import {
  appliedTo,
  callsTo,
  type Given,
  isExactly,
  isOff,
  option,
  stringOf,
} from "./helpers/read-arguments.js";

/** `lit` and `lit-element` pass the decorators on from the package that declares them. */
const PACKAGE = "@lit/reactive-element";

/** What Lit keeps of a property's decorator. */
interface Reactive {
  /** `false` if it has none, and `undefined` if that is not known. */
  readonly attribute: string | false | undefined;
  readonly reflects: boolean;
  readonly hasConverter: boolean;
}

const STATE: Reactive = { attribute: false, reflects: false, hasConverter: false };

export const lit: Templates = from(PACKAGE, {
  customElement: inClass(customElement),
  property: inClass(property),
});

function customElement({ args: [tagName], classes }: TemplateUse): TemplateAddendum[] {
  const name = stringOf(tagName);
  const [members, properties] = [membersOf(classes), reactiveIn(classes)];
  const shown = new Map(members.map((each) => [each.name, each]));
  // `override size = 2` keeps its base's options, and has no decorator to say so.
  const redeclared = [...shown.values()].filter((each) => properties.has(each.name) && !reactiveOf(each));
  return [
    paragraph(name && ["Tag name: ", code(`<${name}>`), "."]),
    ...redeclared.map((each) => {
      const text = describe(each, properties);
      return text ? { text, member: each.name } : undefined;
    }),
  ];
}

function property({ declaration, classes }: TemplateUse): TemplateAddendum {
  // Behind a call in `extends`, the class that declares it may not be among `classes`.
  const members = membersOf(classes);
  const isListed = members.some(({ name }) => name === declaration.name);
  return paragraph(
    describe(declaration, isListed ? reactiveIn(classes) : reactiveAmong([declaration, ...members])),
  );
}

function describe(member: TemplateDeclaration, properties: ReadonlyMap<string, Reactive>): TemplateText {
  const reactive = properties.get(member.name);
  if (reactive?.attribute === false) return "Has no attribute.";
  // Lit's own converter makes a string, a number, a boolean or JSON of an attribute, and never a function.
  if (!reactive?.attribute || (member.isFunction && !reactive.hasConverter)) return undefined;
  // Nothing can set `get reading()`, and so nothing has it reflected.
  if (member.isGetterOnly) return undefined;
  const { attribute } = reactive;
  // An attribute sets only the last property that has it, though each may reflect to it.
  const isSet = [...properties].findLast(([, each]) => each.attribute === attribute)?.[0] === member.name;
  // `override set size(value) {}` with no decorator replaces the setter that would have it reflected.
  const reflects = reactive.reflects && (member.kind !== "accessor" || reactiveOf(member) !== undefined);
  if (isSet)
    return [reflects ? "Set by, and reflected to," : "Set by", " the attribute ", code(attribute), "."];
  return reflects && ["Reflected to the attribute ", code(attribute), "."];
}

/** Those of a class and its bases, the bases' first. */
const membersOf = memoize((classes: readonly TemplateDeclaration[]) =>
  classes.toReversed().flatMap(({ members }) => members),
);

const reactiveIn = memoize((classes: readonly TemplateDeclaration[]) => reactiveAmong(membersOf(classes)));

/** By name. A property that is decorated again keeps its place in the order, and none of its options. */
function reactiveAmong(members: readonly TemplateDeclaration[]): Map<string, Reactive> {
  const properties = new Map<string, Reactive>();
  for (const member of members) {
    const reactive = reactiveOf(member);
    if (reactive) properties.set(member.name, reactive);
  }
  return properties;
}

/** Of `@state() @property()`, the one that is applied last counts, which is the top one. */
function reactiveOf(member: TemplateDeclaration): Reactive | undefined {
  const applied = callsTo(appliedTo(member), PACKAGE, "property", "state").map((call) =>
    call.name === "state" ? STATE : readOptions(member.name, call.args[0]),
  );
  const [first, last] = [applied[0], applied.at(-1)];
  if (!first || !last) return undefined;
  // Lit 2 reflects as the first says, and Lit 3 as the last: they differ on `@state() @property({ reflect: true })`.
  if (last.attribute === false && first.attribute !== false && first.reflects)
    return { ...last, attribute: undefined };
  return { ...last, reflects: last.reflects && first.reflects && first.attribute === last.attribute };
}

function readOptions(name: string, options: Given): Reactive {
  const converter = option(options, "converter");
  return {
    attribute: attributeOf(name, options),
    reflects: isExactly(option(options, "reflect"), true),
    hasConverter: !isOff(converter?.kind === "object" ? option(converter, "fromAttribute") : converter),
  };
}

function attributeOf(name: string, options: Given): Reactive["attribute"] {
  const attribute = option(options, "attribute");
  if (isExactly(attribute, false)) return false;
  // `state: true` takes the attribute away under `experimentalDecorators`, but not under Lit 3's standard decorators.
  if (!isOff(option(options, "state"))) return undefined;
  if (attribute && !isExactly(attribute, true)) return stringOf(attribute);
  // A name in brackets is computed, and may be a symbol, which gets no attribute.
  return name.startsWith("[") ? undefined : name.toLowerCase();
}
