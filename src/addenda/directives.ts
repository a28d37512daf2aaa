import { OptionDefaults, type TagString } from "typedoc";
import { asWritten, inlineTagTest, trimStart, type InlineTag, type Text } from "../text/text.js";
import { isTagName } from "../typedoc/comment-rules.js";
import { isPluginBlockTag } from "../typedoc/tags.js";
import { didYouMean } from "../util/nearest.js";
import { holds, parseCondition } from "../values/conditions.js";
import { keptResultOf } from "../values/kept-results.js";
import { noteMistake, type Use } from "../values/use.js";

/** What the `{@when}` and `{@into}` at the start of an addendum make of it in one place. */
export interface Directed {
  readonly isKept: boolean;
  /** The block tag that it goes to, if not the description. */
  readonly into: TagString | undefined;
  readonly text: Text;
}

/** These need a name, or are instructions rather than text. */
const NO_DESTINATION = ["@param", "@typeParam", "@template", "@inheritDoc"];

export const isDirective = inlineTagTest("@when", "@into");

export function direct(use: Use, addendum: Text): Directed {
  let [isKept, text] = [true, trimStart(addendum)];
  let into: TagString | undefined;
  for (let [first] = text; isDirective(first); [first] = text) {
    if (first.tag === "@when") isKept = judge(use, first) && isKept;
    else if (into) noteMistake(use, first, "An addendum takes only one {@into}.");
    else into = destinationOf(use, first);
    text = trimStart(text.slice(1));
  }
  return { isKept: isKept && (!into || use.conversion.rules.shows(into)), into, text };
}

/** A condition that cannot be read holds, so that the text stays. */
function judge(use: Use, directive: InlineTag): boolean {
  const condition = parseCondition(directive.text);
  if (!condition)
    noteMistake(
      use,
      directive,
      `${asWritten(directive)} is not a condition.`,
      " Expected name, !name, name=value or name!=value.",
    );
  const kept = keptResultOf(use, directive);
  return typeof kept === "boolean" ? kept : !condition || holds(use, condition);
}

function destinationOf(use: Use, directive: InlineTag): TagString | undefined {
  const name = directive.text.trim().replace(/^@/, "");
  const tag = name === "return" ? "@returns" : `@${name}`;
  const { blockTags } = use.conversion.context.converter.config;
  const known = [...blockTags, ...OptionDefaults.blockTags].filter(
    (each) => !isPluginBlockTag(each) && !NO_DESTINATION.includes(each),
  );
  if (isTagName(tag) && known.includes(tag)) return tag;
  const hint =
    didYouMean(
      name,
      known.map((each) => each.slice(1)),
    ) || " Add a tag of your own to TypeDoc's blockTags option.";
  noteMistake(use, directive, `${asWritten(directive)} does not name a block tag that takes text.`, hint);
  return undefined;
}
