import type { TypeScript as ts } from "typedoc";
import { misspelledTagsIn, mistakeIn, type Mistake } from "../mistakes/mistakes.js";
import type { Callee } from "../source/callees.js";
import { signatureCalled, type Call } from "../source/calls.js";
import { isDependency } from "../source/nodes.js";
import { overloadsOf } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import type { Passage } from "../text/passage.js";
import { contentOf, type Text } from "../text/text.js";
import { resemblesTag } from "../typedoc/tags.js";
import { unique } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { configuredFor } from "./configured.js";
import { mistakesInWraps, wrapsIn, type Wraps } from "./wraps-tag.js";

/** What a decorator or wrapper says of the things that it is applied to: in its comment, in the config, or both. */
export interface Template {
  readonly appends: readonly { readonly text: Text; readonly passage: Passage }[];
  /** Only the first counts. */
  readonly wraps: readonly Wraps[];
  readonly mistakes: readonly Mistake[];
}

const TEMPLATE_TAGS = ["@appends", "@wraps"];

export const templateOf = memoize((call: Call): Template | undefined => {
  const [holder, configured] = [holderOf(call), configuredTemplate(call)];
  if (!holder) return configured;
  const written = writtenTemplate(holder);
  if (!configured) return written;
  return {
    appends: [...written.appends, ...configured.appends],
    wraps: configured.wraps.length ? configured.wraps : written.wraps,
    mistakes: [...written.mistakes, ...configured.mistakes],
  };
});

/** The overload called; failing that, the implementation or the variable, which speak for every overload. */
function holderOf(call: Call): Subject | undefined {
  if (!mayHaveTemplate(call.callee)) return undefined;
  const { compiler, callee } = call;
  const declaration = signatureCalled(call)?.declaration;
  const shared = compiler.subjects(callee.symbol).filter((each) => {
    const { signatures } = overloadsOf(each);
    return signatures.length === 1 || !signatures.includes(each);
  });
  return [...(declaration ? [compiler.subject(declaration)] : []), ...shared].find(hasTemplate);
}

/** Spares most calls the cost of resolving an overload and of parsing a library's comment. */
const mayHaveTemplate = memoize(({ symbol, signatures }: Callee): boolean => {
  const declarations = [
    ...(symbol.declarations ?? []),
    ...signatures.flatMap(({ declaration }) => declaration ?? []),
  ];
  return declarations.some((declaration) => fileMentionsTemplates(declaration.getSourceFile()));
});

const fileMentionsTemplates = memoize((file: ts.SourceFile) =>
  unique(file.text.match(/@\w+/g) ?? []).some((word) => isTemplateTag(word, file)),
);

function hasTemplate({ comment, file }: Subject): boolean {
  return comment?.blockTags.some(({ tag }) => isTemplateTag(tag, file)) ?? false;
}

/** In the project's own code a misspelled tag counts too, so that it gets its warning. */
function isTemplateTag(word: string, file: ts.SourceFile): boolean {
  return isDependency(file) ? TEMPLATE_TAGS.includes(word) : resemblesTag(word, TEMPLATE_TAGS);
}

const writtenTemplate = memoize((subject: Subject): Template => {
  const appends = (subject.comment?.getTags("@appends") ?? []).map((tag, occurrence) => ({
    text: contentOf(tag),
    passage: { subject, tag: "@appends", occurrence, isAddendum: true },
  }));
  return { appends, wraps: wrapsIn(subject), mistakes: misspelledTagsIn(subject) };
});

function configuredTemplate(call: Call): Template | undefined {
  const configured = configuredFor(call);
  if (!configured) return undefined;
  const { compiler, node, callee } = call;
  const passage = { subject: compiler.subject(node), option: configured.option };
  const wraps = configured.wraps === undefined ? [] : [{ parameter: configured.wraps, passage }];
  // A library may have a namesake that a preset does not fit, as lodash has in `_(save).debounce(50)`.
  if (configured.isPreset && mistakesInWraps(wraps, callee.name, callee.signatures).length) return undefined;
  const parsed = configured.parsed();
  return {
    appends: parsed.map(({ text }) => ({ text, passage: { ...passage, isAddendum: true } })),
    wraps,
    mistakes: parsed.flatMap(({ warnings }) =>
      warnings.map(({ message }) => mistakeIn(passage, "", message)),
    ),
  };
}
