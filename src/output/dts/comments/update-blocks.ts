import { type Docs, isSameText, type ParameterDocs, summaryOf, type Tag } from "../../../model/docs.js";
import { isBlank, paragraphs, type Text, textPart } from "../../../model/text.js";
import { groupBy, unique } from "../../../utils/lists.js";
import { type Block, includesFile, inlineTagsIn } from "./parse-blocks.js";
import { printBlock } from "./print-blocks.js";

/** A comment as it was written, and as it was composed. */
export interface Layers {
  readonly written: readonly Block[];
  readonly own: Docs;
  readonly composed: Docs;
  /** How many of the first parameters need a tag, with text or without. */
  readonly numbered: number;
}

/** Gives the same text back if its links can stay as they are. */
type Settle = (text: Text) => Text;

/**
 * The blocks that say what was composed. One that says it already stays as it was written, and so does one that
 * the site has no use for.
 */
export function updateBlocks({ written, own, composed, numbered }: Layers, settle: Settle): Block[] {
  if (!written.length)
    return blockContentsOf(composed, numbered).flatMap((field) => newBlock(field, settle) ?? []);
  const heads = new Map(written.map((block) => [block, headOf(block, composed)]));
  const blocks = groupBy(written, (block) => heads.get(block)?.key);
  const owned = groupBy(blockContentsOf({ ...own, description: summaryOf(own) }), ({ key }) => key);
  const fields = groupBy(blockContentsOf(composed, numbered), ({ key }) => key);

  const blockOf = (field: BlockContent, index: number): Block | undefined => {
    const { key, head, text } = field;
    const candidates = blocks.get(key);
    if (!candidates) return newBlock(field, settle);
    const asWritten = candidates[owned.get(key)?.findIndex((each) => isSameText(each.text, text)) ?? -1];
    if (asWritten && !includesFile(asWritten) && settle(text) === text) return asWritten;
    const before = candidates[index];
    if (!before) return newBlock(field, settle);
    // Text is never dropped for a blank, unless it was a mere instruction.
    if (isBlank(text) && !inlineTagsIn(before).length) return before;
    return { tag: before.tag, source: printBlock(heads.get(before)?.head ?? head, settle(text)) };
  };

  const laid = [...fields.values()].flatMap((group) =>
    group.flatMap((field, index) => blockOf(field, index) ?? []),
  );
  const unused = [...blocks].flatMap(([key = "", group]) => group.slice(fields.get(key)?.length ?? 0));
  return unique([...laid, ...unused]).filter(({ source }) => source);
}

function newBlock({ tag, head, text, standsAlone }: BlockContent, settle: Settle): Block | undefined {
  return standsAlone || !isBlank(text) ? { tag, source: printBlock(head, settle(text)) } : undefined;
}

// Composed docs and a comment's blocks, each under the same keys, so that one can be laid over the other.

/** What one block is to say. */
export interface BlockContent {
  readonly tag: string;
  /** The tag, with a name if it takes one. */
  readonly key: string;
  /** How the block opens, unless the comment has a way of its own. */
  readonly head: string;
  readonly text: Text;
  /** Whether it is written even with no text. */
  readonly standsAlone: boolean;
}

const NAMED_TAGS = ["@param", "@typeParam", "@template", "@property", "@prop", "@typedef", "@callback"];
/** A tag, a type in braces, and a name, which may be in brackets with a default. */
const HEAD =
  /^@\w+(?:\s*\{(?!@)[^]*?\}(?=\s+[[<\p{ID_Start}$_][^{}\s]*(?:\s|$)))?\s+(?:\[\s*([^\s=\]]+)(?:[^[\]]|\[[^\]]*\])*\]|(\S+))/u;

/** A tag with a type and no name. */
export const TYPED_HEAD =
  /^@(?:throws|exception|returns?|yields?)\s*\{(?!\s*@)(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/;

/** In the order in which they are written. */
export function blockContentsOf(
  { description, typeParameters, parameters, tags, modifiers }: Docs,
  numbered = 0,
): BlockContent[] {
  const field = (tag: string, name: string, text: Text, standsAlone = false): BlockContent => {
    const key = `${tag} ${name}`.trim();
    return { tag, key, head: key, text, standsAlone };
  };
  const nameOf = ({ name }: ParameterDocs): string => name ?? "__namedParameters";
  // TypeDoc may leave a type parameter's tag in the comment, beside the text that it took from it.
  const hasSlot = ({ tag, name }: Tag): boolean =>
    (tag === "@template" || tag === "@typeParam") && typeParameters.some((slot) => slot.name === name);
  return [
    field("", "", description),
    ...typeParameters.map((slot) => field("@typeParam", nameOf(slot), slot.text)),
    ...parameters.map((slot, index) => field("@param", nameOf(slot), withTags(slot), index < numbered)),
    ...parameters.flatMap((slot) =>
      [...slot.properties].map(([path, text]) => field("@param", `${nameOf(slot)}.${path}`, text)),
    ),
    ...tags.filter((each) => !hasSlot(each)).map(fieldOfTag),
    ...modifiers.map((tag) => field(tag, "", [], true)),
  ];
}

/** A block's key, and the way it opens if that holds a name or a type. */
export function headOf(
  { tag, source }: Block,
  { typeParameters, parameters }: Docs,
): { key: string; head?: string } {
  const [head, bracketed, bare] = (NAMED_TAGS.includes(tag) ? HEAD.exec(source) : undefined) ?? [];
  const name = (bracketed ?? bare)?.replace(/^<(.*)>$/, "$1");
  if (!name) return { key: tag, head: TYPED_HEAD.exec(source)?.[0] };
  const isAmong = (slots: readonly ParameterDocs[]): boolean => slots.some((slot) => slot.name === name);
  const isTypeParameter = isAmong(typeParameters) && (tag !== "@param" || !isAmong(parameters));
  return { key: `${isTypeParameter ? "@typeParam" : tag} ${name}`, head };
}

function fieldOfTag({ tag, name, typeAnnotation, text }: Tag): BlockContent {
  const key = name && NAMED_TAGS.includes(tag) ? `${tag} ${name}` : tag;
  const head = [tag, typeAnnotation, name].filter(Boolean).join(" ").replaceAll("*/", "*\\/");
  return { tag, key, head, text, standsAlone: true };
}

/** Signature help has no place for a parameter's tags but its text. */
function withTags({ text, tags = [] }: ParameterDocs): Text {
  const heading = (tag: string): string => `${tag.charAt(1).toUpperCase()}${tag.slice(2)}`;
  const sections = tags.map((each) => [
    textPart(`**${heading(each.tag)}**${isBlank(each.text) ? "" : "\n\n"}`),
    ...each.text,
  ]);
  return sections.length ? paragraphs(text, ...sections) : text;
}
