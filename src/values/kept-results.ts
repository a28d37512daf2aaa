import type { Subject } from "../source/subject.js";
import { asWritten, type InlineTag } from "../text/text.js";
import { classPropertyValue } from "./names/class-properties.js";
import { lookUp } from "./names/lookup.js";
import type { Use } from "./use.js";

/**
 * What a `{@value}` or `{@when}` in a rewritten declaration file came to in its source. That holds where the file has
 * lost the value, and no subclass has given one of its own.
 */
export function keptResultOf(use: Use, tag: InlineTag): string | boolean | undefined {
  const { passage, view } = use;
  const result = passage?.subject.kept?.facts.results?.[asWritten(tag)];
  if (!passage || result === undefined) return undefined;
  const name = nameIn(tag);
  const value = lookUp(use, name);
  if (value && value.kind !== "opaque") return undefined;
  const [owner, base] = [view?.owner?.subject, passage.subject.container ?? passage.subject];
  if (!owner || !classPropertyValue(owner, name)) return name.startsWith("$") ? undefined : result;
  return value?.isUnset && declarationOf(owner, name) === declarationOf(base, name) ? result : undefined;
}

/** The name that a `{@value}` or `{@when}` starts from. */
export function nameIn({ text }: InlineTag): string {
  return /[^\s!=.]+/.exec(text)?.[0] ?? "";
}

function declarationOf({ compiler: { checker }, symbol }: Subject, name: string): unknown {
  const sides = symbol ? [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)] : [];
  return sides.map((type) => type.getProperty(name)).find(Boolean)?.valueDeclaration;
}
