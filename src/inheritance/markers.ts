import type { CommentTag } from "typedoc";
import { sourceAfterTag } from "../source/locations.js";
import type { Subject } from "../source/subject.js";
import type { Part } from "../text/passage.js";
import { isInlineTag, paragraphs, plain, type InlineTag, type Text } from "../text/text.js";

/** A marker is an inline `{@inheritDoc}`: the place where inherited text goes. Its text is the target, if it has one. */
export function isMarker(part: Part | undefined): part is InlineTag {
  return isInlineTag(part, "@inheritDoc", "@inheritdoc");
}

export function targetOf({ text }: InlineTag): string {
  return text.trim();
}

/** Rewrites a description with a block `@inheritDoc` as what it means: a marker, and then the own text. */
export function withBlockMarker(
  subject: Subject,
  summary: Text,
  tag: CommentTag,
  isDeclared: (name: string) => boolean,
): Text {
  const { name = "", content } = tag;
  const source = sourceAfterTag(subject, "@inheritDoc");
  const [line = ""] = source.split("\n");
  const isOnTagLine = line.trim().startsWith(name);
  const standsAlone = isOnTagLine && /^\s*\S+\s*($|\s@[a-z])/i.test(line);
  // The parser takes the first word for the target even from the next line, so that still works for a lone name.
  const isTarget = name && (standsAlone || ((isOnTagLine || !content.length) && isDeclared(name)));
  const marker: Part = { kind: "inline-tag", tag: "@inheritDoc", text: isTarget ? name : "" };
  return paragraphs(
    [marker],
    summary,
    isTarget || !name ? content : [plain(wordsTaken(source, name, content)), ...content],
  );
}

/** What the parser cut off the front of prose. That can be more than the name: it drops brackets and a dash too. */
function wordsTaken(source: string, name: string, [next]: Text): string {
  const start = source.indexOf(name) + name.length;
  const following = next && (next.kind === "inline-tag" ? "{" : next.text.charAt(0));
  const end = following
    ? source.indexOf(following, start)
    : start + (/^\S*/.exec(source.slice(start))?.[0].length ?? 0);
  return source.includes(name) && end >= start ? source.slice(0, end).trimStart() : `${name} `;
}
