import { isSameText, summaryOf, type Docs } from "../../docs/docs.js";
import { isBlank, type Text } from "../../text/text.js";
import { groupBy, unique } from "../../util/lists.js";
import { includesFile, inlineTagsIn, type Block } from "./blocks.js";
import { fieldsIn, headOf, type Field } from "./fields.js";
import { printBlock } from "./print.js";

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
export function overlay({ written, own, composed, numbered }: Layers, settle: Settle): Block[] {
  if (!written.length) return fieldsIn(composed, numbered).flatMap((field) => newBlock(field, settle) ?? []);
  const heads = new Map(written.map((block) => [block, headOf(block, composed)]));
  const blocks = groupBy(written, (block) => heads.get(block)?.key);
  const owned = groupBy(fieldsIn({ ...own, description: summaryOf(own) }), ({ key }) => key);
  const fields = groupBy(fieldsIn(composed, numbered), ({ key }) => key);

  const blockOf = (field: Field, index: number): Block | undefined => {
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

function newBlock({ tag, head, text, standsAlone }: Field, settle: Settle): Block | undefined {
  return standsAlone || !isBlank(text) ? { tag, source: printBlock(head, settle(text)) } : undefined;
}
