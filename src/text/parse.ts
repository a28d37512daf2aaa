import { MinimalSourceFile, normalizePath, type Context } from "typedoc";
import { parseQuietly, type ParserWarning } from "../typedoc/quietly.js";
import { plain, type Text } from "./text.js";

/** Stands before the text while it is parsed, so that a leading `---` is not taken for front matter and dropped. */
const GUARD = ".\n\n";

/** Parses Markdown with inline tags that comes from a string. Its relative links start from `path`. */
export function parseText(
  { converter, project }: Context,
  source: string,
  path: string,
): { text: Text; warnings: ParserWarning[] } {
  const file = new MinimalSourceFile(GUARD + source.trim(), normalizePath(path));
  const { result, warnings } = parseQuietly(converter.application, () =>
    converter.parseRawComment(file, project.files),
  );
  const [first, ...rest] = result?.content ?? [];
  return { text: first ? [plain(first.text.slice(GUARD.length)), ...rest] : [plain(source)], warnings };
}
