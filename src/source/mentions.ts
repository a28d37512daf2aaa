import type { TypeScript as ts } from "typedoc";
import { memoize } from "../util/memoize.js";

/** Makes the test for whether a file holds a tag. Most have none of the plugin's, which spares reading their comments. */
export function mentionTest(tag: string): (file: ts.SourceFile) => boolean {
  return memoize((file: ts.SourceFile) => file.text.includes(tag));
}
