import type { Tag } from "../docs/docs.js";
import type { Mistake } from "../mistakes/mistakes.js";
import type { Call } from "../source/calls.js";
import { unescapeMarkdown } from "../text/markdown.js";
import { markAll, type Part } from "../text/passage.js";
import type { Text } from "../text/text.js";
import { takesName } from "../values/printing/surroundings.js";
import { runFunction } from "./functions/run.js";
import type { Target } from "./functions/use.js";
import { templateOf } from "./templates.js";

/** What the docs of a target say before anything is appended. */
export interface Said {
  readonly text: Text;
  readonly tags?: readonly Tag[];
}

/** The addenda of the calls on one target, in their order, but for those that a function puts first. */
export function appendedBy(calls: readonly Call[], target: Target, said: Said, mistakes: Mistake[]): Part[] {
  const [first, rest]: [Part[], Part[]] = [[], []];
  let known: Set<string> | undefined;
  for (const call of calls) {
    const template = templateOf(call);
    if (!template) continue;
    mistakes.push(...template.mistakes);
    for (const { text, passage } of template.appends) rest.push(...markAll(text, { call, ...passage }));
    for (const { text, tag, isFirst } of runFunction(call, calls, target, mistakes)) {
      // A second group would show the declaration twice.
      if (tag && takesName(tag) && said.tags?.some((each) => each.tag === tag)) continue;
      // Several decorators may give one sentence, and a comment may have said it already.
      const wording = wordingOf(text);
      known ??= wordingsIn(said);
      if (!known.has(wording)) (isFirst ? first : rest).push(...text);
      known.add(wording);
    }
  }
  return [...first, ...rest];
}

function wordingsIn({ text, tags = [] }: Said): Set<string> {
  const whole = sourceOf(text);
  const inTags = tags.map((each) => `{@into ${each.tag.slice(1)}}${sourceOf(each.text)}`);
  return new Set([whole, ...whole.split(/\n\s*\n/), ...inTags].map(normalized));
}

function wordingOf(text: Text): string {
  return normalized(sourceOf(text));
}

function sourceOf(text: Text): string {
  return text.map((part) => (part.kind === "inline-tag" ? `{${part.tag} ${part.text}}` : part.text)).join("");
}

function normalized(source: string): string {
  return unescapeMarkdown(source).replace(/\s+/g, " ").trim().replace(/\.$/, "");
}
