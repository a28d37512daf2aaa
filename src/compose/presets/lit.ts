import type { TemplateAddendum, TemplateUse } from "../../options/template-function-types.js";
import { code, paragraph } from "./helpers/build-sentences.js";
import { from, inClass, type Templates } from "./helpers/build-templates.js";
import { isExactly, isOff, isOn, option, stringOf } from "./helpers/read-arguments.js";

/** `lit` and `lit-element` pass these on from the package that declares them. */
export const lit: Templates = from("@lit/reactive-element", {
  customElement: inClass(customElement),
  property: inClass(property),
});

function customElement({ args: [tagName] }: TemplateUse): TemplateAddendum {
  const name = stringOf(tagName);
  return paragraph(name && ["Tag name: ", code(`<${name}>`), "."]);
}

function property({ args: [options], declaration }: TemplateUse): TemplateAddendum {
  const [attribute, state] = [option(options, "attribute"), option(options, "state")];
  if (isExactly(attribute, false) || isOn(state)) return "Has no attribute.";
  // A name in brackets is computed, and may be a symbol, which gets no attribute.
  const hasDefaultName =
    (!attribute || isExactly(attribute, true)) && isOff(state) && !declaration.name.startsWith("[");
  const name = hasDefaultName ? declaration.name.toLowerCase() : stringOf(attribute);
  const reflects = isOn(option(options, "reflect"));
  return paragraph(
    name && [
      reflects ? "Set by, and reflected to, the attribute " : "Set by the attribute ",
      code(name),
      ".",
    ],
  );
}
