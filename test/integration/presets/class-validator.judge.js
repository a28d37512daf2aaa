import { writeFileSync } from "node:fs";
import { getMetadataStorage } from "class-validator";
import { Cat } from "./built/index.js";

const verdict = getMetadataStorage()
  .getTargetValidationMetadatas(Cat, undefined, true, false)
  .map(({ propertyName, name, each, constraints }) => ({
    property: propertyName,
    name,
    each: Boolean(each),
    constraints: constraints ?? [],
  }));
writeFileSync(
  "verdict.json",
  JSON.stringify(verdict, (_, value) => (value instanceof RegExp ? String(value) : value)),
);
