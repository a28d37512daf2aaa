import type { Subject } from "../../analyzer/subject.js";
import { type InlineTag, printInlineTag } from "../../model/text.js";
import { classPropertyValue } from "./from-class-properties.js";
import { lookUp } from "./look-up-name.js";
import type { TagContext } from "./text-context.js";

/**
 * What a `{@value}` or `{@when}` in a rewritten declaration file came to in its source. That holds where the file has
 * lost the value, and no subclass has given one of its own.
 */
export function storedResultOf(use: TagContext, tag: InlineTag): string | boolean | undefined {
  const { origin, view } = use;
  const result = origin?.subject.stored?.data.results?.[printInlineTag(tag)];
  if (!origin || result === undefined) return undefined;
  const name = firstNameIn(tag);
  const value = lookUp(use, name);
  if (value && value.kind !== "opaque") return undefined;
  const [owner, base] = [view?.seenFrom?.subject, origin.subject.container ?? origin.subject];
  if (!owner || !classPropertyValue(owner, name)) return name.startsWith("$") ? undefined : result;
  return value?.isUnset && declarationOf(owner, name) === declarationOf(base, name) ? result : undefined;
}

/** The name that a `{@value}` or `{@when}` starts from. */
export function firstNameIn({ text }: InlineTag): string {
  return /[^\s!=.]+/.exec(text)?.[0] ?? "";
}

function declarationOf({ compiler: { checker }, symbol }: Subject, name: string): unknown {
  const sides = symbol ? [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)] : [];
  return sides.map((type) => type.getProperty(name)).find(Boolean)?.valueDeclaration;
}
