// Each of these may be meant, so it gets a line at the level `info`.

import { mentionsTag } from "../../analyzer/comments/mentioned-tags.js";
import { type Call, decoratorCallsOf } from "../../analyzer/decorator-and-wrapper-calls.js";
import type { Subject } from "../../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../../model/diagnostics.js";
import { proseOf } from "../../model/text.js";
import type { SiteLookup } from "../../model/view-from-class.js";
import { unique } from "../../utils/lists.js";
import { argumentNames } from "../values/from-arguments.js";
import type { Template } from "./templates.js";

const PLACEHOLDER = /(?<![/\w])\$?\{+\s*(\w+)\s*\}+/g;

/** `@appends Tried ${times} times.` */
export function checkPlaceholders(call: Call, { appends }: Template): Diagnostic[] {
  return appends.flatMap(({ text, origin }) => {
    const hasBrace = text.some((part) => part.kind === "text" && part.text.includes("{"));
    if (!hasBrace || (origin.subject.isInDependency && !origin.option)) return [];
    return [...proseOf(text).matchAll(PLACEHOLDER)]
      .filter(([, name = ""]) => argumentNames(call).includes(name))
      .map(([written, name = ""]) => ({
        ...diagnosticAt(
          origin,
          written,
          `${written} is shown as it is written.`,
          ` Did you mean {@value ${name}}?`,
        ),
        level: "info" as const,
      }));
  });
}

/** An `@addendum` on a decorator that is not on the site is shown nowhere. */
export function checkDecoratorsOf(site: SiteLookup, subjects: readonly Subject[]): Diagnostic[] {
  const files = unique(subjects.map(({ compiler }) => compiler)).flatMap(({ context }) =>
    context.program.getSourceFiles(),
  );
  if (!files.some((file) => !file.isDeclarationFile && mentionsTag(file, "@addendum"))) return [];
  const calls = subjects.flatMap(decoratorCallsOf);
  return unique(calls.flatMap(({ compiler, callee }) => compiler.subjects(callee.symbol)))
    .filter((each) => !each.isInDependency && !site.shows(each))
    .filter(({ comment }) => comment?.getTag("@addendum") && !comment.getTag("@appends"))
    .map((subject) => ({
      ...diagnosticAt(
        { subject },
        "@addendum",
        `The @addendum of the decorator ${subject.name} is shown nowhere.`,
        " Did you mean @appends?",
      ),
      level: "info",
    }));
}
