import { type Block, headOf, takesParameterName } from "../../../analyzer/comments/raw-blocks.js";
import { isSameText } from "../../../model/compare-text.js";
import { DESCRIPTION_TAG } from "../../../model/description-tag.js";
import { type Docs, type ParameterDocs, summaryOf, type Tag } from "../../../model/docs.js";
import { isBlank, paragraphs, type Text, textPart } from "../../../model/text.js";
import { groupBy, unique } from "../../../utils/lists.js";
import { includesFile, inlineTagsIn } from "./parse-blocks.js";
import { printBlock } from "./print-blocks.js";

export interface BlockUpdate {
  readonly authored: readonly Block[];
  /** The docs that were parsed from the authored blocks. */
  readonly own: Docs;
  readonly composed: Docs;
  /** Whether the authored description is a `@description`. */
  readonly hasDescriptionTag: boolean;
  /** How many of the first parameters need a `@param`, with text or without. */
  readonly paramTagCount: number;
  /** Returns the same array if all its links can stay. */
  readonly checkLinks: (text: Text) => Text;
}

/** What one block is to say. */
interface BlockContent {
  readonly tag: string;
  /** The tag, with a name if it takes one: `@param id`. It pairs the content with authored blocks. */
  readonly key: string;
  /** How a new block opens. */
  readonly head: string;
  readonly text: Text;
  /** Whether the block is printed even with no text, as `@deprecated` is. */
  readonly mayBeEmpty: boolean;
}

/**
 * Prints the composed docs as blocks, and reuses each authored block that needs no change. Authored blocks that
 * the docs have no counterpart for, such as `@privateRemarks`, stay too.
 */
export function updateBlocks(update: BlockUpdate): Block[] {
  const { authored, own, composed, paramTagCount } = update;
  // Editors show `@description` as any other tag, so only an author's own is kept as one.
  const descriptionTag = update.hasDescriptionTag ? DESCRIPTION_TAG : "";
  const contents = blockContentsOf(composed, paramTagCount, descriptionTag);

  if (!authored.length) return contents.flatMap((content) => newBlock(content, update) ?? []);

  // A key has several entries where a tag is repeated, as `@example` may be.
  const authoredByKey = groupBy(authored, (block) => keyOfBlock(block, composed));
  const ownByKey = groupBy(
    blockContentsOf({ ...own, description: summaryOf(own) }, 0, descriptionTag),
    ({ key }) => key,
  );
  const composedByKey = groupBy(contents, ({ key }) => key);

  const updated = [...composedByKey].flatMap(([key, group]) => {
    const blocks = authoredByKey.get(key) ?? [];
    const unused = new Map((ownByKey.get(key) ?? []).map(({ text }, index) => [index, text]));
    return group.flatMap((content, index) => {
      const unchanged = unchangedBlock(content, blocks, unused, update);
      const block = unchanged ?? rewrittenBlock(content, blocks[index], update);
      return block ? { block, replaces: unchanged ?? blocks[index] } : [];
    });
  });
  const leftOver = [...authoredByKey].flatMap(([key, blocks]) =>
    blocks.slice(composedByKey.get(key)?.length ?? 0).map((block) => ({ block, replaces: block })),
  );

  // A block that is kept as authored may be among those left over too.
  return unique(inAuthoredOrder([...updated, ...leftOver], update)).filter(({ rawText }) => rawText);
}

/** A new block goes beside the others of its tag or, if there are none, after those that precede it in the docs. */
function inAuthoredOrder(
  all: readonly { block: Block; replaces: Block | undefined }[],
  { authored, paramTagCount }: BlockUpdate,
): Block[] {
  const places = new Map<string, number>();
  for (const { block, replaces } of all.toReversed())
    if (replaces) places.set(block.tag, authored.indexOf(replaces));
  let last = -1;
  const placed = all.map(({ block, replaces }) => {
    // Editors find the tag of a destructured parameter by its position, so there the order of the docs counts.
    const keepsPlace = replaces && !(block.tag === "@param" && paramTagCount);
    const place = keepsPlace ? authored.indexOf(replaces) : (places.get(block.tag) ?? last);
    last = Math.max(last, place);
    places.set(block.tag, place);
    return { block, place };
  });
  return placed.toSorted((first, second) => first.place - second.place).map(({ block }) => block);
}

/**
 * The authored block that has this text already. `unused` has the parsed text of each of `blocks` by its index, and
 * loses the one that is found: two examples may differ only in their captions.
 */
function unchangedBlock(
  { text }: BlockContent,
  blocks: readonly Block[],
  unused: Map<number, Text>,
  { checkLinks }: BlockUpdate,
): Block | undefined {
  const [index = -1] = [...unused].find(([, own]) => isSameText(own, text)) ?? [];
  unused.delete(index);
  const block = blocks[index];

  return block && !includesFile(block) && checkLinks(text) === text ? block : undefined;
}

/** Puts the text under the head of the block that it replaces, so `@param {number} [size=1]` loses nothing. */
function rewrittenBlock(
  content: BlockContent,
  replaced: Block | undefined,
  update: BlockUpdate,
): Block | undefined {
  if (!replaced) return newBlock(content, update);
  // A blank replaces only a block with an inline tag, such as a `{@when}` that does not hold.
  if (isBlank(content.text) && !inlineTagsIn(replaced).length) return replaced;
  const { text, type, name } = headOf(replaced);
  const head = (type ?? name) ? text : content.head;
  return { tag: replaced.tag, rawText: printBlock(head, update.checkLinks(content.text)) };
}

function newBlock(
  { tag, head, text, mayBeEmpty }: BlockContent,
  { checkLinks }: BlockUpdate,
): Block | undefined {
  return mayBeEmpty || !isBlank(text) ? { tag, rawText: printBlock(head, checkLinks(text)) } : undefined;
}

/** The docs as blocks, in the order in which they are printed. */
export function blockContentsOf(
  { description, typeParameters, parameters, tags, modifiers }: Docs,
  paramTagCount = 0,
  descriptionTag = "",
): BlockContent[] {
  const contentOf = (tag: string, name: string, text: Text, mayBeEmpty = false): BlockContent => {
    const key = `${tag} ${name}`.trim();
    return { tag, key, head: key, text, mayBeEmpty };
  };
  const nameOf = ({ name }: ParameterDocs): string => name ?? "__namedParameters";
  // TypeDoc may leave a type parameter's tag in the comment, beside the text that it took from it.
  const repeatsTypeParameter = ({ tag, name }: Tag): boolean =>
    (tag === "@template" || tag === "@typeParam") && typeParameters.some((each) => each.name === name);
  return [
    contentOf(descriptionTag, "", description),
    ...typeParameters.map((each) => contentOf("@typeParam", nameOf(each), each.text)),
    ...parameters.map((each, index) =>
      contentOf("@param", nameOf(each), textWithTags(each), index < paramTagCount),
    ),
    ...parameters.flatMap((each) =>
      [...each.properties].map(([path, text]) => contentOf("@param", `${nameOf(each)}.${path}`, text)),
    ),
    ...tags.filter((each) => !repeatsTypeParameter(each)).map(contentOfTag),
    ...modifiers.map((tag) => contentOf(tag, "", [], true)),
  ];
}

/** What pairs a block with the content that it is to have. */
export function keyOfBlock(block: Block, { typeParameters, parameters }: Docs): string {
  const { tag } = block;
  const { name } = headOf(block);
  if (!name) return tag;
  const isAmong = (list: readonly ParameterDocs[]): boolean => list.some((each) => each.name === name);
  const isTypeParameter = isAmong(typeParameters) && (tag !== "@param" || !isAmong(parameters));
  return `${isTypeParameter ? "@typeParam" : tag} ${name}`;
}

function contentOfTag({ tag, name, typeAnnotation, text }: Tag): BlockContent {
  const key = name && takesParameterName(tag) ? `${tag} ${name}` : tag;
  const head = [tag, typeAnnotation, name].filter(Boolean).join(" ").replaceAll("*/", "*\\/");
  return { tag, key, head, text, mayBeEmpty: tag === "@deprecated" };
}

/** Signature help shows only a parameter's text, so its tags become sections of that text. */
function textWithTags({ text, tags = [] }: ParameterDocs): Text {
  const heading = (tag: string): string => `${tag.charAt(1).toUpperCase()}${tag.slice(2)}`;
  const sections = tags.map((each) => [
    textPart(`**${heading(each.tag)}**${isBlank(each.text) ? "" : "\n\n"}`),
    ...each.text,
  ]);
  return sections.length ? paragraphs(text, ...sections) : text;
}
