import { OptionDefaults, type TagString } from "typedoc";
import { isAddendum, type Tag } from "../../model/docs.js";
import { type Origin, originOf, withOrigin } from "../../model/text-origin.js";
import {
  type InlineTag,
  isBlank,
  isDirective,
  printInlineTag,
  type Text,
  textPart,
  trimStart,
} from "../../model/text.js";
import { isTagName } from "../../typedoc/modifier-and-exclusion-rules.js";
import { isPluginBlockTag } from "../../typedoc/plugin-tags.js";
import { didYouMean } from "../../utils/did-you-mean.js";
import { runs } from "../../utils/lists.js";
import { whenHolds } from "../conditions/evaluate-condition.js";
import { withoutStrayConditions } from "../conditions/withhold-text.js";
import { printsLeadingSpace } from "../values/fill-value-tags.js";
import { reportDiagnostic, type TagContext, type TextContext } from "../values/text-context.js";
import { ADDENDUM_BREAK } from "./drop-repeats.js";

/** A comment has at most one of each of these. */
const SINGLE_TAGS = ["@returns", "@remarks", "@deprecated"];

/** What the `{@when}` and `{@into}` at the start of an addendum make of it in one place. */
interface AppliedDirectives {
  readonly isKept: boolean;
  /** The block tag that it goes to, if not the description. */
  readonly into: TagString | undefined;
  readonly text: Text;
}

/** These need a name, or are instructions rather than text. */
const NO_DESTINATION = ["@param", "@typeParam", "@template", "@inheritDoc"];

/** Turns each addendum in a text into a paragraph, drops it, or pushes it to `sent` as a block tag. */
export function placeAddenda(textContext: TextContext, text: Text, sent: Tag[]): Text {
  if (!text.some(isAddendum)) return text;
  const directivesByOrigin = new Map<Origin, AppliedDirectives>();
  return runs(text, (part) => (isAddendum(part) ? originOf(part) : undefined)).flatMap(([origin, parts]) => {
    if (!origin) return parts;
    if (!textContext.view?.switches.append) return [];
    const tagContext = { ...textContext, origin };
    // An inline `{@inheritDoc}` cuts an addendum in two, and the second half goes where the first went.
    const firstHalf = directivesByOrigin.get(origin);
    const applied = firstHalf ? { ...firstHalf, text: parts } : applyDirectives(tagContext, parts);
    directivesByOrigin.set(origin, applied);
    const { isKept, into, text: piece } = applied;
    if (isKept && into)
      sent.push({ tag: into, text: piece.length ? piece : [withOrigin(textPart(""), origin)] });
    if (!isKept || into) return [];
    return firstHalf || printsLeadingSpace(tagContext, piece[0]) ? piece : newParagraph(piece);
  });
}

export function applyDirectives(tagContext: TagContext, addendum: Text): AppliedDirectives {
  let isKept = true;
  let text = trimStart(addendum);
  let into: TagString | undefined;
  for (let [first] = text; isDirective(first); [first] = text) {
    if (first.tag === "@when") isKept = whenHolds(tagContext, first) && isKept;
    else if (into) reportDiagnostic(tagContext, first, "An addendum takes only one {@into}.");
    else into = destinationOf(tagContext, first);
    text = trimStart(text.slice(1));
  }
  return { isKept: isKept && (!into || tagContext.conversion.rules.keeps(into)), into, text };
}

function destinationOf(tagContext: TagContext, directive: InlineTag): TagString | undefined {
  const name = directive.text.trim().replace(/^@/, "");
  const tag = name === "return" ? "@returns" : `@${name}`;
  const { blockTags } = tagContext.conversion.context.converter.config;
  const known = [...blockTags, ...OptionDefaults.blockTags].filter(
    (each) => !isPluginBlockTag(each) && !NO_DESTINATION.includes(each),
  );
  if (isTagName(tag) && known.includes(tag)) return tag;
  const names = known.map((each) => each.slice(1));
  const hint = didYouMean(name, names) || " Add a tag of your own to TypeDoc's blockTags option.";
  reportDiagnostic(
    tagContext,
    directive,
    `${printInlineTag(directive)} does not name a block tag that takes text.`,
    hint,
  );
  return undefined;
}

/** Adds the tags that `{@into}` has made. A second `@returns`, say, becomes a paragraph of the first. */
export function withIntoTags(tags: readonly Tag[], sent: readonly Tag[]): readonly Tag[] {
  return sent.reduce((all, each) => {
    const existing = SINGLE_TAGS.includes(each.tag) ? all.find(({ tag }) => tag === each.tag) : undefined;
    if (!existing) return [...all, each];
    const text = [...existing.text, ...(isBlank(existing.text) ? each.text : newParagraph(each.text))];
    return all.with(all.indexOf(existing), { ...existing, text });
  }, tags);
}

/** Runs after values are filled in, as `{@value note markdown}` may print a directive too. */
export function dropStrayDirectives(textContext: TextContext, filled: Text): Text {
  if (!filled.some(isDirective)) return filled;
  const text = withoutStrayConditions(textContext, filled);
  for (const part of text.filter(isDirective)) {
    const cause = `${printInlineTag(part)} works only at the start of an @addendum or @appends.`;
    reportDiagnostic({ ...textContext, origin: originOf(part) }, part, cause);
  }
  return text.filter((part) => !isDirective(part));
}

function newParagraph(text: Text): Text {
  return isBlank(text) ? [] : [ADDENDUM_BREAK, ...text];
}
