import type { Subject } from "../../analyzer/subject.js";
import { firstNameIn, type InlineTag, printInlineTag } from "../../model/text.js";
import { classPropertyValue } from "./from-class-properties.js";
import { lookUpValue } from "./look-up-name.js";
import type { TagContext } from "./text-context.js";

/**
 * What a `{@value}` or `{@when}` in a built `.d.ts` file came to in the authored code. It is used where the
 * build has lost the value, as when `limit = 5` becomes `limit: number`, unless a subclass gives its own.
 */
export function storedResultOf(tagContext: TagContext, tag: InlineTag): string | boolean | undefined {
  const { origin, view } = tagContext;
  const result = origin?.subject.stored?.data.results?.[printInlineTag(tag)];
  if (!origin || result === undefined) return undefined;
  const name = firstNameIn(tag);
  const value = lookUpValue(tagContext, name);
  if (value && value.kind !== "opaque") return undefined;
  const owner = view?.seenFrom?.subject;
  const base = origin.subject.container ?? origin.subject;
  // `$name`, `$class` and `$returns` depend on the view, so their stored results do not apply.
  if (!owner || !classPropertyValue(owner, name)) return name.startsWith("$") ? undefined : result;
  return value?.isUnset && declarationOf(owner, name) === declarationOf(base, name) ? result : undefined;
}

function declarationOf({ compiler: { checker }, symbol }: Subject, name: string): unknown {
  const sides = symbol ? [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)] : [];
  return sides.map((type) => type.getProperty(name)).find(Boolean)?.valueDeclaration;
}
