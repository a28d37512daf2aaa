import type { TypeScript as ts } from "typedoc";
import { memoize } from "../../utils/memoize.js";

/** Each `@word` in a file's text. No comment in it has any other tag, so none needs to be parsed to look for one. */
export const tagsMentionedIn = memoize(
  ({ text }: ts.SourceFile): ReadonlySet<string> => new Set(text.match(/@\w+/g)),
);

export function mentionsTag(file: ts.SourceFile, ...tags: string[]): boolean {
  const mentioned = tagsMentionedIn(file);
  return tags.some((tag) => mentioned.has(tag));
}
