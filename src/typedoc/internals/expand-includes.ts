// TypeDoc expands `{@include}` only in comments that sit on a reflection, and offers no public way to expand
// it in any other. A base class or a decorator that is not on the site needs the internal `includePlugin`.

import { dirname } from "node:path";
import type { CommentDisplayPart, Context } from "typedoc";

/** Works in place on a text that was written in the given file. An include that fails becomes code. */
export function expandIncludes(
  { converter, project }: Context,
  text: CommentDisplayPart[],
  path: string,
): void {
  converter.includePlugin.checkIncludeTagsParts(project, dirname(path), text);
  text.forEach((part, index) => {
    if (part.kind === "inline-tag" && part.tag.startsWith("@include"))
      text[index] = { kind: "code", text: `\`{${part.tag} ${part.text.trim()}}\`` };
  });
}
