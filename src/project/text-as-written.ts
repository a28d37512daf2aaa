// TypeDoc's parser changes some text in ways that suit a page, and that a doc comment must not pass on.

import { type Block, blocksOf, headOf, rawCommentOf } from "../analyzer/comments/raw-blocks.js";
import type { Subject } from "../analyzer/subject.js";
import { type Docs, isAddendum, mapParameter, mapTags, summaryOf, type Tag } from "../model/docs.js";
import { isCodeBlock } from "../model/markdown.js";
import { originOf } from "../model/text-origin.js";
import type { Text } from "../model/text.js";
import { isIncluded } from "../typedoc/internals/expand-includes.js";
import { firstOf, sole } from "../utils/lists.js";

/** Finds a comment that may need mending, without cutting it into blocks. */
const MAY_DIFFER =
  /@(?:default|example|throws|exception|namespace|class|constructor|function|enum|interface|event)|-[-\d.]|- +-/;

/** A symbol, as TypeDoc clones parts by spreading them. */
const UNFENCED = Symbol("unfenced");

/** A subject's own docs, with what the parser has added or dropped as the author had it. */
export function withTextAsWritten(subject: Subject, docs: Docs): Docs {
  const comment = subject.comment && (subject.stored?.data.comment ?? rawCommentOf(subject));
  if (!comment || !MAY_DIFFER.test(comment)) return docs;
  const { modifierTags } = subject.compiler.context.converter.config;
  const blocks = blocksOf(comment, modifierTags);
  const blockOf = (text: Text): Block | undefined => {
    const origin = firstOf(text, originOf);
    return origin?.subject === subject
      ? blocks.filter(({ tag }) => tag === (origin.tag ?? ""))[origin.occurrence ?? 0]
      : undefined;
  };
  const mend = (text: Text): Text => {
    const block = blockOf(text);
    if (!block) return text;
    const after = blocks.slice(blocks.indexOf(block) + 1);
    const end = after.findIndex(({ tag }) => !modifierTags.has(tag));
    return after
      .slice(0, end < 0 ? undefined : end)
      .reduceRight(withoutName, withoutFence(withMinus(text, block), block));
  };
  // The parser drops the type from `@throws {RangeError}`.
  const withType = (tag: Tag): Tag => {
    const block = tag.tag === "@throws" ? blockOf(tag.text) : undefined;
    return block ? { ...tag, typeAnnotation: headOf(block).type } : tag;
  };
  return {
    ...docs,
    description: [...mend(summaryOf(docs)), ...docs.description.filter(isAddendum)],
    parameters: docs.parameters.map((each) => mapParameter(each, mend)),
    tags: mapTags(docs.tags.map(withType), mend),
  };
}

/** `@param limit - -1 means none.`: TypeDoc's `extractTagName` drops every dash after the name. */
function withMinus(text: Text, block: Block): Text {
  const [first, ...rest] = text;
  const body = block.tag === "@param" ? block.rawText.slice(headOf(block).text.length) : "";
  const [, afterDash, beforeNumber] = /^\s+(?:-[ \t]+(-+)(?=[^\s-])|(-)(?=[\d.]))/.exec(body) ?? [];
  const minus = afterDash ?? beforeNumber;
  return minus && first?.kind === "text" ? [{ ...first, text: minus + first.text }, ...rest] : text;
}

/** `@default 40`: TypeDoc's `defaultBlockContent` and `exampleBlock` make a code block of what has none. */
function withoutFence(text: Text, { tag, rawText }: Block): Text {
  const part = sole(text);
  return part && isCodeBlock(part) && !rawText.includes("```") && !isIncluded(part)
    ? [Object.assign({ ...part }, { [UNFENCED]: rawText.slice(tag.length) })]
    : text;
}

/** What followed the tag in the comment, if the text is a code block that the author did not fence. */
export function unfencedTextOf(text: Text): string | undefined {
  const part = sole(text);
  return part && UNFENCED in part ? String(part[UNFENCED]) : undefined;
}

/** `@namespace mixer`: the parser adds "mixer" to the text before the tag. */
function withoutName(text: Text, modifier: Block): Text {
  const [, name] = modifier.rawText.split(/\s+/);
  const last = text.at(-1);
  const words = last?.kind === "text" ? last.text.trimEnd() : "";
  if (!name || !last || words.split(/\s/).at(-1) !== name) return text;
  return text.with(-1, { ...last, text: words.slice(0, -name.length).trimEnd() });
}
