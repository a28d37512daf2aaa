import {
  type Application,
  type Comment,
  type CommentDisplayPart,
  type Converter,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
} from "typedoc";
import { nearest } from "../utils/did-you-mean.js";
import { readExtraJson } from "./extra-json.js";
import { hasPart } from "./reflections.js";

/** The plugin's own tags. The shipped `tsdoc.json` lists the same. */
export const TAGS = {
  block: ["@addendum", "@appends", "@wraps", "@inheritParams", "@returnType"],
  inline: ["@value", "@when", "@into"],
  modifier: ["@noAddenda"],
} as const;

const BLOCK_TAGS = new Set<string>(TAGS.block);
const INLINE_TAGS = new Set<string>(TAGS.inline);

/** TypeDoc builds the parser's config anew for each conversion, so this holds whatever the project's own tag lists say. */
export function registerTags({ config }: Converter, inherit: boolean): void {
  for (const tag of TAGS.block) {
    config.blockTags.add(tag);
    // Otherwise the parser drops braces that directly follow the tag, with their content.
    config.preservedTypeAnnotationTags.add(tag);
  }
  for (const tag of TAGS.inline) config.inlineTags.add(tag);
  for (const tag of TAGS.modifier) config.modifierTags.add(tag);
  if (!inherit) return;
  config.blockTags.add("@inheritDoc");
  config.inlineTags.add("@inheritDoc").add("@inheritdoc");
}

/** After reading projects back, TypeDoc parses the root's readme and documents, with no event before it. */
export function registerTagsOnReading(app: Application): void {
  readExtraJson(app, (reflection) => {
    if (reflection.kindOf([ReflectionKind.Project, ReflectionKind.Module]))
      registerTags(app.converter, false);
  });
}

export function isPluginBlockTag(tag: string): boolean {
  return BLOCK_TAGS.has(tag);
}

export function usesPluginTags(comment: Comment | undefined): boolean {
  if (!comment) return false;
  return (
    hasBlockOrModifierTag(comment) ||
    comment.summary.some(isInlineTag) ||
    comment.blockTags.some(({ content }) => content.some(isInlineTag))
  );
}

/** The reflections that have one of the tags: in a comment, a readme, a document or a type. */
export function withPluginTags(project: ProjectReflection): Reflection[] {
  return Object.values(project.reflections).filter(
    (reflection) => hasBlockOrModifierTag(reflection.comment) || hasPart(reflection, isInlineTag),
  );
}

function hasBlockOrModifierTag(comment: Comment | undefined): boolean {
  if (!comment) return false;
  return comment.blockTags.some(({ tag }) => BLOCK_TAGS.has(tag)) || comment.hasModifier("@noAddenda");
}

function isInlineTag(part: CommentDisplayPart): boolean {
  return part.kind === "inline-tag" && INLINE_TAGS.has(part.tag);
}

/** Removes the block and modifier tags. The inline ones go when the text is filled in. */
export function removePluginTags(comment: Comment): void {
  for (const tag of TAGS.modifier) comment.removeModifier(tag);
  if (comment.blockTags.some(({ tag }) => BLOCK_TAGS.has(tag))) {
    comment.blockTags = comment.blockTags.filter(({ tag }) => !BLOCK_TAGS.has(tag));
  }
}

/** Whether a word is one of the tags, or looks like a slip for one. */
export function resemblesTag(word: string, tags: readonly string[]): boolean {
  return tags.includes(word) || nearest(word, tags, word.length > 7 ? 2 : 1) !== undefined;
}

/** What people write for `{@when}`, going by other template languages. */
export const OTHER_WORDS_FOR_WHEN = ["@if", "@unless"];

/** For a tag that TypeDoc does not know, the sentence that names the plugin's tag which was meant, if one was. */
export function suggestTag(word: string, isInline: boolean): string {
  const others: readonly string[] = [...TAGS.block, ...TAGS.modifier];
  const [sameKind, otherKind] = isInline ? [TAGS.inline, others] : [others, TAGS.inline];
  const tag = OTHER_WORDS_FOR_WHEN.includes(word)
    ? "@when"
    : [
        ...sameKind.filter((each) => resemblesTag(word, [each])),
        ...otherKind.filter((each) => each === word),
      ][0];
  if (!tag) return "";
  if (tag === word && isInline) return ` Did you mean ${tag}, without braces?`;
  return INLINE_TAGS.has(tag) ? ` Did you mean {${tag} …}?` : ` Did you mean ${tag}?`;
}
