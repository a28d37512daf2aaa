// Under Node, Lit brings a registry of custom elements of its own.
import { writeFileSync } from "node:fs";
import { ReactiveElement } from "lit";
import * as application from "./built/index.js";

const { Card } = application;
const attributes = Card.observedAttributes;
const reflecting = [...Card.elementProperties]
  .filter(([, { reflect, attribute }]) => reflect && attribute !== false)
  .map(([name]) => name);
const tag = globalThis.customElements.get("pet-card") === Card && "pet-card";

/** Tries out which attributes give a property a value of its type, and which the property writes. */
function tried(Element, property) {
  const setBy = [...new Set(Element.observedAttributes)].filter((attribute) => {
    const element = new Element();
    const type = typeof element[property];
    element[property] = undefined;
    element.attributeChangedCallback(attribute, null, "new");
    return element[property] !== undefined && (type !== "function" || typeof element[property] === type);
  });
  const element = new Element();
  const update = () => ReactiveElement.prototype.update.call(element, new Map());
  const reflectedTo = [];
  update();
  element.setAttribute = (attribute) => reflectedTo.push(attribute);
  element[property] = "new";
  update();
  return { path: `${Element.name}.${property}`, setBy, reflectedTo };
}

const properties = Object.entries(application)
  .filter(([name]) => name.startsWith("Made"))
  .flatMap(([, Element]) =>
    [...Element.elementProperties.keys()].map((property) => tried(Element, property)),
  );
/** Setting a property that has no setter may throw. */
function readingAfterAttribute() {
  const dial = new application.Dial();
  try {
    dial.attributeChangedCallback("reading", null, "9");
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  return dial.reading;
}

writeFileSync(
  "verdict.json",
  JSON.stringify({ reading: readingAfterAttribute(), tag, attributes, reflecting, properties }),
);
