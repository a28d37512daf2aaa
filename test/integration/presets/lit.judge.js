// Under Node, Lit brings a registry of custom elements of its own.
import { writeFileSync } from "node:fs";
import { Card } from "./built/index.js";

const attributes = Card.observedAttributes;
const reflecting = [...Card.elementProperties]
  .filter(([, { reflect, attribute }]) => reflect && attribute !== false)
  .map(([name]) => name);
const tag = globalThis.customElements.get("pet-card") === Card && "pet-card";
writeFileSync("verdict.json", JSON.stringify({ tag, attributes, reflecting }));
