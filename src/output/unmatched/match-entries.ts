import { OptionDefaults, type Reflection, type SomeType, TypeScript as ts } from "typedoc";
import type { Conversion } from "../../analyzer/conversion-settings.js";
import { type Call, decoratorCallsOf, readCall } from "../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../analyzer/subject.js";
import { initializerOf } from "../../analyzer/syntax.js";
import { callsInEffectOn } from "../../compose/addenda/append-from-calls-and-exports.js";
import { functionsWithEffect } from "../../compose/addenda/template-functions/run.js";
import { configuredTemplateOf } from "../../compose/addenda/templates.js";
import { PRESET_PACKAGES } from "../../compose/presets/index.js";
import { configuredValues, namesUsedIn, optionThatGives } from "../../compose/values/from-options.js";
import type { AddendaPreset } from "../../options/types.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { ComposedReflection } from "../../project/types-shared-by-writers.js";
import { mapType } from "../../typedoc/map-type.js";
import { didYouMean } from "../../utils/did-you-mean.js";

/** A key, tag or name in an option. */
export interface Entry {
  /** How a sentence names it. */
  readonly name: string;
  readonly isMatched: boolean;
  /** How the sentence goes on, if it matched nothing. */
  readonly ending: () => string;
}

/** The entries of the options that act on declarations, unless what they do is switched off. */
export function entriesAboutCode(site: SiteIndex, composed: readonly ComposedReflection[]): Entry[] {
  const { conversion } = site;
  const { addenda, addendaTemplates, addendaPresets, addendaListDecorators } = conversion.settings;
  const { addendaInheritTags, addendaReturnTypes } = conversion.settings;
  const keys = Object.keys(addendaTemplates);
  const calls = [keys, addendaPresets, addendaListDecorators].some(({ length }) => length)
    ? composed.flatMap(({ subject }) => callsInEffectOn(subject))
    : [];
  const templates = [...new Set(calls.flatMap((call) => configuredTemplateOf(call) ?? []))];
  const isListed = (key: string): boolean =>
    calls.some(({ node, callee }) => ts.isDecorator(node) && (key === "*" || callee.keys.includes(key)));
  const hasTemplate = (key: string): boolean => templates.some((each) => !each.preset && each.key === key);
  const suggestCallee = (key: string): string =>
    suggestKey(
      key,
      site.all().flatMap(({ subject }) => callsAt(subject)),
    );

  const ofTemplates = [
    ...keys.map((key) => entry("addendaTemplates", key, hasTemplate(key), suggestCallee)),
    ...addendaPresets.map((name) =>
      presetEntry(
        conversion,
        name,
        templates.some(({ preset }) => preset === name),
      ),
    ),
  ];
  const ofFunctions = templates
    .filter((each) => each.function && !each.preset)
    .map(({ key, option }) => ({
      name: `the function for "${key}" in addendaTemplates`,
      isMatched: functionsWithEffect(conversion).has(option),
      ending: () => "returned undefined for each use. Does it lack a return?",
    }));
  return [
    ...(addenda.append || addenda.inherit ? ofTemplates : []),
    ...(addenda.append ? ofFunctions : []),
    ...(addenda.append ? addendaListDecorators : []).map((key) =>
      entry("addendaListDecorators", key, isListed(key), suggestCallee),
    ),
    ...(addenda.inherit && addendaInheritTags.length ? inheritedTagEntries(site, composed) : []),
    ...(addenda.returnTypes ? Object.keys(addendaReturnTypes) : []).map((key) => returnTypeEntry(site, key)),
  ];
}

/** With `append` off, the text that reads a value may just not be looked at. */
export function entriesOfValues(conversion: Conversion): Entry[] {
  const { settings } = conversion;
  if (!settings.addenda.append) return [];
  const used = namesUsedIn(conversion);
  return [...configuredValues(settings).keys()].map((name) => ({
    ...entry(optionThatGives(settings, name), name, used.has(name), () => ""),
    ending: () => `matched nothing: no {@when} or {@value} on the site reads it.${didYouMean(name, used)}`,
  }));
}

function entry(option: string, key: string, isMatched: boolean, suggest: (key: string) => string): Entry {
  return {
    name: `"${key}" in ${option}`,
    isMatched,
    ending: () => `matched nothing on the site.${suggest(key)}`,
  };
}

/** The decorators of a declaration, and the call that initializes it. */
function callsAt(subject: Subject): Call[] {
  const initializer = initializerOf(subject.node);
  const call =
    initializer && ts.isCallExpression(initializer) ? readCall(subject.compiler, initializer) : undefined;
  return [...decoratorCallsOf(subject), ...(call ? [call] : [])];
}

/** In `lodash#retry`, the package may be what is wrong. */
function suggestKey(key: string, calls: readonly Call[]): string {
  const sameName = calls.find(({ callee }) => key.endsWith(`#${callee.name}`))?.callee.keys[0];
  return sameName
    ? ` Did you mean "${sameName}"?`
    : didYouMean(key, new Set(calls.flatMap(({ callee }) => callee.keys)));
}

/** Under `skipErrorChecking` an import that does not resolve raises no error, so nothing else would tell. */
function presetEntry(conversion: Conversion, preset: AddendaPreset, isMatched: boolean): Entry {
  const ending = (): string =>
    isInstalled(conversion, preset)
      ? "matched nothing on the site."
      : `matched nothing, as ${PRESET_PACKAGES[preset][0]} is not installed.`;
  return { name: `the ${preset} preset`, isMatched, ending };
}

/** Whether the typings of a preset's framework are found from the config file or from an entry point. */
function isInstalled({ configPath, entryModules, context }: Conversion, preset: AddendaPreset): boolean {
  const places = [
    configPath,
    ...entryModules.flatMap(({ valueDeclaration }) => valueDeclaration?.getSourceFile().fileName ?? []),
  ];
  const options = context.programs[0]?.getCompilerOptions() ?? {};
  return PRESET_PACKAGES[preset].some((name) =>
    places.some((place) => ts.resolveModuleName(name, place, options, ts.sys).resolvedModule),
  );
}

function inheritedTagEntries(
  { project, conversion }: SiteIndex,
  composed: readonly ComposedReflection[],
): Entry[] {
  const tags = new Set<string>([
    ...composed.flatMap(({ docs }) => docs.tags.map((each) => each.tag)),
    ...Object.values(project.reflections).flatMap(
      ({ comment }) => comment?.blockTags.map((each) => each.tag) ?? [],
    ),
  ]);
  const known: readonly string[] = OptionDefaults.blockTags;
  const suggest = (tag: string): string => (known.includes(tag) ? "" : didYouMean(tag, [...tags, ...known]));
  return conversion.settings.addendaInheritTags.map((tag) =>
    entry("addendaInheritTags", tag, tags.has(tag), suggest),
  );
}

function returnTypeEntry({ project, matchedReturnTypes }: SiteIndex, key: string): Entry {
  const names = (): string[] => Object.values(project.reflections).flatMap(namesInReturnType);
  const hint = (): string => didYouMean(key, names()) || " A key is the type that is to be replaced.";
  return entry("addendaReturnTypes", key, matchedReturnTypes.has(key), hint);
}

function namesInReturnType(reflection: Reflection): string[] {
  const names: string[] = [];
  const note = (type: SomeType): undefined => {
    if (type.type === "reference") names.push(type.name);
  };
  if (reflection.isSignature() && reflection.type) mapType(reflection.type, note);
  return names;
}
