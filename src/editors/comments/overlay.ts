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

/**
 * The blocks that say what was composed. One that says it already stays as it was written, and so does one that
 * the site has no use for. `settle` gives the same text back if its links can stay as they are.
 */
export function overlay({ written, own, composed, numbered }: Layers, settle: (text: Text) => Text): Block[] {
  const heads = new Map(written.map((block) => [block, headOf(block, composed)]));
  const blocks = groupBy(written, (block) => heads.get(block)?.key);
  const owned = groupBy(fieldsIn({ ...own, description: summaryOf(own) }), ({ key }) => key);
  const fields = groupBy(fieldsIn(composed, numbered), ({ key }) => key);

  const blockOf = (field: Field, index: number): Block => {
    const { tag, key, head, text, standsAlone } = field;
    const [candidates = [], ownFields = []] = [blocks.get(key), owned.get(key)];
    const settled = settle(text);
    const asWritten = candidates[ownFields.findIndex((each) => isSameText(each.text, text))];
    if (asWritten && settled === text && !includesFile(asWritten)) return asWritten;
    const before = candidates[index];
    // Text is never dropped for a blank, unless it was a mere instruction.
    if (before && isBlank(text) && !inlineTagsIn(before).length) return before;
    if (isBlank(text) && !standsAlone && !before) return { tag, source: "" };
    return {
      tag: before?.tag ?? tag,
      source: printBlock((before && heads.get(before)?.head) ?? head, settled),
    };
  };

  const laid = [...fields.values()].flatMap((group) => group.map(blockOf));
  const unused = [...blocks].flatMap(([key = "", group]) => group.slice(fields.get(key)?.length ?? 0));
  return unique([...laid, ...unused]).filter(({ source }) => source);
}
