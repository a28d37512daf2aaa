import type { TypeScript as ts } from "typedoc";
import { memoize } from "../util/memoize.js";

/** Makes the test for whether a file holds a tag. Most have none of the plugin's, which spares reading their comments. */
export function mentionTest(tag: RegExp): (file: ts.SourceFile) => boolean {
  return memoize((file: ts.SourceFile) => tag.test(file.text));
}
