import { type Context, MinimalSourceFile, normalizePath } from "typedoc";
import { expandIncludes } from "../typedoc/internals/expand-includes.js";
import { parseQuietly, type ParserWarning } from "../typedoc/internals/parse-quietly.js";
import { withMistypedConditions } from "../typedoc/recognize-conditions.js";
import { targetOf } from "./inherit-doc-markers.js";
import { codeSpan } from "./markdown.js";
import { isMarker, printInlineTag, type Text, textPart } from "./text.js";

/** Stands before the text while it is parsed, so that a leading `---` is not taken for front matter and dropped. */
const GUARD = ".\n\n";

/** Parses Markdown with inline tags that comes from a string. Its relative links start from `path`. */
export function parseText(
  context: Context,
  markdown: string,
  path: string,
  isAddendum = false,
): { text: Text; warnings: ParserWarning[] } {
  const { converter, project } = context;
  const file = new MinimalSourceFile(GUARD + markdown.trim(), normalizePath(path));
  const { result, warnings } = parseQuietly(context, () => {
    const { content } = converter.parseRawComment(file, project.files);
    expandIncludes(context, content, path);
    return withMistypedConditions(content, converter.config, isAddendum);
  });
  // A string has no parent to inherit from.
  const [first, ...rest] =
    result?.map((part) => (isMarker(part) && !targetOf(part) ? codeSpan(printInlineTag(part)) : part)) ?? [];
  return {
    text: first ? [textPart(first.text.slice(GUARD.length)), ...rest] : [textPart(markdown)],
    warnings,
  };
}
