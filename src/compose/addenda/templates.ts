import type { TypeScript as ts } from "typedoc";
import { tagsMentionedIn } from "../../analyzer/comments/mentioned-tags.js";
import { tagsWithColonIn } from "../../analyzer/comments/tags-taken-for-text.js";
import type { Conversion } from "../../analyzer/conversion-settings.js";
import { type Call, type Callee, signatureCalled } from "../../analyzer/decorator-and-wrapper-calls.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { parametersIn } from "../../analyzer/parameters.js";
import type { Compiler, Subject } from "../../analyzer/subject.js";
import { isDependency } from "../../analyzer/syntax.js";
import { type Diagnostic, diagnosticAt } from "../../model/diagnostics.js";
import { parseText } from "../../model/parse-text.js";
import type { Origin } from "../../model/text-origin.js";
import { contentOf, splitInstruction, type Text, toMarkdown } from "../../model/text.js";
import type { TemplateFunction } from "../../options/template-function-types.js";
import type { AddendaPreset, AddendaTemplate } from "../../options/types.js";
import { resemblesTag } from "../../typedoc/plugin-tags.js";
import { expectedOneOf } from "../../utils/did-you-mean.js";
import { firstOf, unique } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import { checkMistypedTags } from "../check-tags.js";
import { PRESETS } from "../presets/index.js";

/** What a decorator or wrapper says of the things that it is applied to: in its comment, in the config, or both. */
export interface Template {
  readonly appends: readonly { readonly text: Text; readonly origin: Origin }[];
  /** Only the first counts. */
  readonly wraps: readonly Wraps[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What `@wraps` says, in a comment or in the config. */
export interface Wraps {
  /** A name, or a position. */
  readonly parameter: string;
  readonly origin: Origin;
}

const TEMPLATE_TAGS = ["@appends", "@wraps"];

/** Whether any call in a program can have a template. If not, no decorator or wrapper need be read. */
export const hasTemplates = memoize(
  ({ conversion, context }: Compiler): boolean =>
    tablesOf(conversion).length > 0 || context.program.getSourceFiles().some(mentionsTemplateTag),
);

/** Texts from the comment come before those from the config. A `wraps` in the config replaces `@wraps`. */
export const templateOf = memoize((call: Call): Template | undefined => {
  const [commentOwner, configured] = [commentOwnerOf(call), templateFromConfig(call)];
  if (!commentOwner) return configured;
  const authored = authoredTemplateOf(commentOwner);
  if (!configured) return authored;
  return {
    appends: [...authored.appends, ...configured.appends],
    wraps: configured.wraps.length ? configured.wraps : authored.wraps,
    diagnostics: [...authored.diagnostics, ...configured.diagnostics],
  };
});

/** The declaration whose comment has the template: the overload called, else the implementation or variable. */
function commentOwnerOf(call: Call): Subject | undefined {
  const { compiler, callee } = call;
  if (!filesDeclaring(callee).some(mentionsTemplateTag)) return undefined;
  const declaration = signatureCalled(call)?.declaration;
  const shared = compiler.subjects(callee.symbol).filter((each) => {
    const { signatures } = overloadsOf(each);
    return signatures.length === 1 || !signatures.includes(each);
  });
  return [...(declaration ? [compiler.subject(declaration)] : []), ...shared].find(hasTemplate);
}

function filesDeclaring({ symbol, signatures }: Callee): ts.SourceFile[] {
  const declarations = [
    ...(symbol.declarations ?? []),
    ...signatures.flatMap(({ declaration }) => declaration ?? []),
  ];
  return declarations.map((declaration) => declaration.getSourceFile());
}

const mentionsTemplateTag = memoize((file: ts.SourceFile) =>
  [...tagsMentionedIn(file)].some((word) => isTemplateTag(word, file)),
);

function hasTemplate(subject: Subject): boolean {
  const tags = subject.comment?.blockTags.map(({ tag }) => tag) ?? [];
  return [...tags, ...tagsWithColonIn(subject)].some((tag) => isTemplateTag(tag, subject.file));
}

/** In the project's own code a misspelled tag counts too, so that it gets its warning. */
function isTemplateTag(word: string, file: ts.SourceFile): boolean {
  return isDependency(file) ? TEMPLATE_TAGS.includes(word) : resemblesTag(word, TEMPLATE_TAGS);
}

const authoredTemplateOf = memoize((subject: Subject): Template => {
  const appends = (subject.comment?.getTags("@appends") ?? []).map((tag, occurrence) => ({
    text: contentOf(tag),
    origin: { subject, tag: "@appends", occurrence, isAddendum: true },
  }));
  return { appends, wraps: wrapsIn(subject), diagnostics: checkMistypedTags(subject, true) };
});

function templateFromConfig(call: Call): Template | undefined {
  const configured = configuredTemplateOf(call);
  if (!configured) return undefined;
  const { compiler, node, callee } = call;
  const origin = { subject: compiler.subject(node), option: configured.option };
  const wraps = configured.wraps === undefined ? [] : [{ parameter: configured.wraps, origin }];
  // `_(save).debounce(50)` is also `lodash#debounce`, but lacks the parameter that the preset's `wraps` names.
  if (configured.preset && checkWraps(wraps, callee.name, callee.signatures).length) return undefined;
  const parsed = configured.parsed();
  return {
    appends: parsed.map(({ text }) => ({ text, origin: { ...origin, isAddendum: true } })),
    wraps,
    diagnostics: parsed.flatMap(({ warnings }) =>
      warnings.map(({ message }) => diagnosticAt(origin, "", message)),
    ),
  };
}

/** A template from `addendaTemplates` or from a preset. */
interface ConfiguredTemplate {
  readonly key: string;
  /** The option and the key, for messages and the report. */
  readonly option: string;
  /** The preset that it is from, unless it is the user's. */
  readonly preset: AddendaPreset | undefined;
  /** Its texts, which are parsed when first needed. */
  readonly parsed: () => readonly ReturnType<typeof parseText>[];
  readonly function: TemplateFunction | undefined;
  readonly wraps: string | undefined;
}

/** The user's template comes before a preset's, even where the preset's key is more exact. */
export function configuredTemplateOf({ compiler, callee: { keys } }: Call): ConfiguredTemplate | undefined {
  return firstOf(tablesOf(compiler.conversion), (table) => firstOf(keys, (key) => table.get(key)));
}

/** The templates by key: the user's table, then that of the presets. */
const tablesOf = memoize((conversion: Conversion) => {
  const { addendaTemplates, addendaPresets } = conversion.settings;
  const own = Object.entries(addendaTemplates).map(([key, each]) => ({
    key,
    option: `addendaTemplates "${key}"`,
    preset: undefined,
    ...readTemplate(conversion, each),
  }));
  const presets = addendaPresets.flatMap((name) =>
    Object.entries(PRESETS[name]).map(([key, each]) => ({
      key,
      option: `addendaPresets "${name}"`,
      preset: name,
      ...readTemplate(conversion, each),
    })),
  );
  return [own, presets]
    .filter((all) => all.length)
    .map((all) => new Map(all.map((each) => [each.key, each])));
});

function readTemplate(
  conversion: Conversion,
  template: AddendaTemplate,
): Pick<ConfiguredTemplate, "parsed" | "function" | "wraps"> {
  const { appends = [], wraps } =
    typeof template !== "object" || Symbol.iterator in template ? { appends: template } : template;
  const texts = typeof appends === "function" ? [] : [appends].flat();
  let parsed: ReturnType<ConfiguredTemplate["parsed"]> | undefined;
  return {
    parsed: () =>
      (parsed ??= texts.map((text) => parseText(conversion.context, text, conversion.configPath, true))),
    function: typeof appends === "function" ? appends : undefined,
    wraps: wraps?.trim(),
  };
}

function wrapsIn(subject: Subject): Wraps[] {
  return (subject.comment?.getTags("@wraps") ?? []).map((tag, occurrence) => ({
    parameter: /[^\s`]*(?=`?(\s|$))/.exec(toMarkdown(splitInstruction(tag).instruction))?.[0] ?? "",
    origin: { subject, tag: "@wraps", occurrence },
  }));
}

/** A wrapper on the site is checked even if the project never applies it. */
export function checkWrapsTagOf(subject: Subject): Diagnostic[] {
  if (!subject.comment?.getTag("@wraps")) return [];
  const { symbol, compiler, name } = subject;
  return checkWraps(
    wrapsIn(subject),
    name,
    symbol ? compiler.checker.getTypeOfSymbol(symbol).getCallSignatures() : [],
  );
}

export function checkWraps(
  wraps: readonly Wraps[],
  wrapper: string,
  signatures: readonly ts.Signature[],
): Diagnostic[] {
  // In `delay(20)(price)` the function is given to the second call.
  const lists = [
    ...signatures,
    ...signatures.flatMap((each) => each.getReturnType().getCallSignatures()),
  ].map(parametersIn);
  const names = unique(lists.flat().flatMap(({ name }) => name ?? []));
  const exists = (parameter: string): boolean =>
    names.includes(parameter) ||
    (/^\d+$/.test(parameter) && lists.some((list) => list[Number(parameter)] ?? list.at(-1)?.isRest));
  return wraps.flatMap(({ parameter, origin }, index) => {
    // A library may use a tag of this name for something else.
    if (origin.subject.isInDependency && !origin.option) return [];
    if (index > 0)
      return diagnosticAt(origin, "@wraps", "A wrapper takes only one @wraps, so this one is ignored.");
    if (exists(parameter)) return [];
    const cause = parameter
      ? `@wraps names "${parameter}", which is not a parameter of ${wrapper}.`
      : "@wraps needs the name of a parameter.";
    return diagnosticAt(origin, "@wraps", cause, expectedOneOf(parameter, names));
  });
}
