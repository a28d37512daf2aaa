import { writeFileSync } from "node:fs";
import "reflect-metadata";
import { getMetadataStorage, validateSync } from "class-validator";
import * as application from "./built/index.js";

const metadataOf = (type) => getMetadataStorage().getTargetValidationMetadatas(type, undefined, true, false);

const rules = metadataOf(application.Cat).map(({ propertyName, name, each, constraints }) => ({
  property: propertyName,
  name,
  each: Boolean(each),
  constraints: constraints ?? [],
}));

const generated = Object.entries(application).filter(([name]) => /^G\d+$/.test(name));
const tokens = [...new Set(generated.flatMap(([, type]) => metadataOf(type).flatMap(tokenIn)))];
const situations = ["", "new", "edit", "other"].flatMap((group) =>
  [0, 1].flatMap((a) => [0, 1].map((b) => ({ group, a, b }))),
);

function tokenIn({ name, constraints }) {
  return name === "contains" ? constraints : [];
}

/** Whether a missing value fails, and each token without which a value does. */
function probe(type, property, { group, a, b }) {
  const fails = (value) =>
    validateSync(Object.assign(new type(), { a, b, [property]: value }), {
      groups: group ? [group] : [],
    }).some((error) => error.property === property && error.constraints.contains);
  const candidates = getMetadataStorage()
    .getTargetValidationMetadatas(type, undefined, false, false, group ? [group] : [])
    .filter(({ propertyName }) => propertyName === property)
    .flatMap(tokenIn);
  const needed = candidates.filter((token) => {
    const text = tokens.filter((other) => other !== token).join(" ");
    return fails(property === "tags" ? [text] : text);
  });
  return { group, a, b, needed, isRequired: fails(undefined) };
}

const probes = Object.fromEntries(
  generated.flatMap(([name, type]) =>
    ["name", "code", "note", "tags"].map((property) => [
      `${name}.${property}`,
      situations.map((situation) => probe(type, property, situation)),
    ]),
  ),
);

/** The properties that fail with empty arrays and no street. */
const refused = [false, true].map((byPost) =>
  validateSync(Object.assign(new application.Parcel(), { byPost })).map(({ property }) => property),
);

writeFileSync(
  "verdict.json",
  JSON.stringify({ rules, probes, refused }, (_, value) => (value instanceof RegExp ? String(value) : value)),
);
