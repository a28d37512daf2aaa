import type { Comment, Converter } from "typedoc";
import { nearest } from "../util/nearest.js";

/** The plugin's own tags. The shipped `tsdoc.json` lists the same. */
export const TAGS = {
  block: ["@addendum", "@appends", "@wraps", "@inheritParams", "@returnType"],
  inline: ["@value", "@when", "@into"],
  modifier: ["@noAddenda"],
} as const;

const BLOCK_TAGS = new Set<string>(TAGS.block);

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

export function isPluginBlockTag(tag: string): boolean {
  return BLOCK_TAGS.has(tag);
}

/** Removes the block and modifier tags. The inline ones go when the text is filled in. */
export function removePluginTags(comment: Comment): void {
  for (const tag of TAGS.modifier) comment.removeModifier(tag);
  if (comment.blockTags.some(({ tag }) => BLOCK_TAGS.has(tag))) {
    comment.blockTags = comment.blockTags.filter(({ tag }) => !BLOCK_TAGS.has(tag));
  }
}

/** Whether a message of the parser's is about something close to one of the plugin's tags. */
export function mentionsPluginTag(message: string): boolean {
  const all = Object.values(TAGS).flat();
  return (message.match(/@\w+/g) ?? []).some((tag) => nearest(tag, all, 2) !== undefined);
}
