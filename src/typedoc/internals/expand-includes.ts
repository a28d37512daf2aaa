// TypeDoc expands `{@include}` only in comments that sit on a reflection, and offers no public way to expand
// it in any other. A base class or a decorator that is not on the site needs the internal `includePlugin`.

import { dirname } from "node:path";
import type { CommentDisplayPart, Context, InlineTagDisplayPart } from "typedoc";

/** Works in place on a text that was written in the given file. An include that fails becomes code. */
export function expandIncludes(
  { converter, project }: Context,
  text: CommentDisplayPart[],
  path: string,
): void {
  if (!text.some(isIncludeTag)) return;
  const authored = new Set(text);
  converter.includePlugin.checkIncludeTagsParts(project, dirname(path), text);
  text.forEach((part, index) => {
    if (isIncludeTag(part)) text[index] = { kind: "code", text: `\`{${part.tag} ${part.text.trim()}}\`` };
    else if (!authored.has(part)) Object.assign(part, { [INCLUDED]: true });
  });
}

/** A symbol, because TypeDoc clones parts by spreading them, which keeps it, and JSON does not. */
const INCLUDED = Symbol("included");

/** Whether a part comes from a file, and not from the comment itself. */
export function isIncluded(part: CommentDisplayPart): boolean {
  return INCLUDED in part;
}

function isIncludeTag(part: CommentDisplayPart): part is InlineTagDisplayPart {
  return part.kind === "inline-tag" && part.tag.startsWith("@include");
}
