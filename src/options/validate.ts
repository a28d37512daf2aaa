// Each check throws an error that names the option and the key. TypeDoc logs it and converts nothing.

import { isPluginBlockTag } from "../typedoc/plugin-tags.js";
import { isTagName } from "../typedoc/modifier-and-exclusion-rules.js";
import { expectedOneOf } from "../utils/did-you-mean.js";
import { parseType } from "../utils/parse-type.js";
import { isIdentifier } from "../utils/regexp.js";
import type { AddendaPreset } from "./types.js";

export const PRESET_NAMES: readonly AddendaPreset[] = [
  "angular",
  "class-validator",
  "lit",
  "lodash",
  "nestjs",
  "react",
  "typeorm",
];

export function checkValues(option: unknown): void {
  for (const [name, value] of entriesOf("addendaValues", option)) checkValue(name, value, []);
}

export function checkDefines(defines: readonly string[]): void {
  const bad = defines.find((define) => !/^[^\s=!.,]+(\.[^\s=!.,]+)*\s*(=|$)/.test(define));
  if (bad !== undefined) fail("addendaDefine", bad, "must be name or name=value", hintForList(bad));
}

export function checkInheritTags(tags: readonly string[]): void {
  for (const tag of tags) {
    if (!isTagName(tag)) fail("addendaInheritTags", tag, `must be a tag with its @, such as "@throws"`);
    if (isPluginBlockTag(tag))
      fail("addendaInheritTags", tag, "is one of the plugin's own tags, which are not inherited");
  }
}

export function checkReturnTypes(option: unknown): void {
  for (const [name, type] of entriesOf("addendaReturnTypes", option)) {
    if (!name.split(".").every(isIdentifier))
      fail("addendaReturnTypes", name, "must be the name of a type, without type arguments");
    if (typeof type !== "string") fail("addendaReturnTypes", name, "must be given a type, as a string");
    if (!parseType(type))
      fail("addendaReturnTypes", name, `is given "${type}", which does not parse as a type`);
  }
}

export function checkTemplates(option: unknown): void {
  for (const [key, template] of entriesOf("addendaTemplates", option)) {
    checkKey("addendaTemplates", key);
    if (isAppends(template)) continue;
    if (!isPlainObject(template))
      fail(
        "addendaTemplates",
        key,
        "must be given a text, a list of texts, a function, or { appends, wraps }",
      );
    const { appends = [], wraps = "0", ...others } = template;
    const [other] = Object.keys(others);
    if (other !== undefined)
      fail(
        "addendaTemplates",
        key,
        `has the unknown key "${other}"`,
        expectedOneOf(other, ["appends", "wraps"]),
      );
    if (!isAppends(appends))
      fail("addendaTemplates", `${key}.appends`, "must be a text, a list of texts or a function");
    if (typeof wraps !== "string" || !wraps.trim())
      fail("addendaTemplates", `${key}.wraps`, "must be the name of a parameter");
  }
}

export function checkPresets(names: readonly string[]): void {
  const bad = names.find((name): boolean => !isPreset(name));
  if (bad !== undefined)
    fail("addendaPresets", bad, "is not a preset", hintForList(bad) || expectedOneOf(bad, PRESET_NAMES));
}

export function isPreset(name: string): name is AddendaPreset {
  return PRESET_NAMES.some((each) => each === name);
}

export function checkListDecorators(keys: readonly string[]): void {
  for (const key of keys) if (key !== "*") checkKey("addendaListDecorators", key);
}

function checkKey(option: string, key: string): void {
  const [, name] = /^(?:[^#\s]+#)?([^#]+)$/.exec(key) ?? [];
  if (name?.split(".").every(isIdentifier)) return;
  const hint = /^@\w+$/.test(key) ? " Leave out the @." : hintForList(key);
  fail(option, key, "must be name or package#name", hint);
}

function hintForList(entry: string): string {
  return entry.includes(",")
    ? " For several, repeat the option on the command line, or use an array in a config file."
    : "";
}

function checkValue(path: string, value: unknown, around: readonly unknown[]): void {
  if (value === null || ["string", "number", "boolean", "undefined"].includes(typeof value)) return;
  if (!Array.isArray(value) && !isPlainObject(value))
    fail("addendaValues", path, "must be a string, number, boolean, null, array or plain object");
  if (around.includes(value)) fail("addendaValues", path, "refers to itself");
  for (const [key, item] of Object.entries(value)) checkValue(`${path}.${key}`, item, [...around, value]);
}

function entriesOf(name: string, option: unknown): [string, unknown][] {
  if (!isPlainObject(option)) throw new Error(`The ${name} option must be an object.`);
  return Object.entries(option);
}

function isAppends(value: unknown): boolean {
  return typeof value === "function" || [value].flat().every((text) => typeof text === "string");
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function fail(option: string, key: string, cause: string, hint = ""): never {
  throw new Error(`In the ${option} option, "${key}" ${cause}.${hint}`);
}
