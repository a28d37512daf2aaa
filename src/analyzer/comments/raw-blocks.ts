// A comment as raw text, cut at each block tag. Declaration files get their text from here where they can, since
// TypeDoc's parser drops types, defaults, escapes and excluded tags.

import { TypeScript as ts } from "typedoc";
import { tagsIn, withoutMargins } from "../../typedoc/lex-raw-comment.js";
import type { Subject } from "../subject.js";
import { commentsBefore, isDocComment } from "./trivia.js";

/** The description, or a block tag with its content. */
export interface Block {
  /** Empty for the description. */
  readonly tag: string;
  /** The raw text, with the tag and without the stars down the left side. */
  readonly rawText: string;
}

const ALIASES = new Map([
  ["@return", "@returns"],
  ["@inheritdoc", "@inheritDoc"],
]);

/** `@namespace mixer`: to TypeDoc these are modifiers, but in JSDoc a name may follow. */
const NAME_AFTER_MODIFIER =
  /^@(?:namespace|class|constructor|function|enum|interface|event)[ \t]+[\w$.#~:/-]+(?=[ \t]*(?:\n|$))/;

/** The description comes first, even if it is empty. Prose after a modifier belongs to the block before it. */
export function blocksOf(comment: string, modifiers: ReadonlySet<string>): Block[] {
  const text = withoutMargins(comment);
  let current = { tag: "", rawText: "" };
  const blocks = [current];
  let position = 0;
  for (const { tag, index, isInline } of tagsIn(text)) {
    if (isInline) continue;
    current.rawText += text.slice(position, index);
    const isModifier = modifiers.has(tag);
    const [head = tag] = (isModifier ? NAME_AFTER_MODIFIER.exec(text.slice(index)) : undefined) ?? [];
    position = index + head.length;
    const next = { tag: ALIASES.get(tag) ?? tag, rawText: head };
    blocks.push(next);
    if (!isModifier) current = next;
  }
  current.rawText += text.slice(position);
  return blocks.map(({ tag, rawText }) => ({ tag, rawText: rawText.trim() }));
}

/** How a block opens: `@param {number} [size=1]`, or `@throws {RangeError}`. */
export interface Head {
  readonly text: string;
  readonly type: string | undefined;
  readonly name: string | undefined;
}

const NAMED_TAGS = ["@param", "@typeParam", "@template", "@property", "@prop", "@typedef", "@callback"];
const TYPED_TAGS = [...NAMED_TAGS, "@throws", "@exception", "@returns", "@yield", "@yields"];

export function takesParameterName(tag: string): boolean {
  return NAMED_TAGS.includes(tag);
}

export function headOf({ tag, rawText }: Block): Head {
  let end = /^@[\w-]+/.exec(rawText)?.[0].length ?? 0;
  // Takes what `pattern` matches after any space, or more if that opens a bracket.
  const take = (pattern: RegExp): string | undefined => {
    const [all, token] = new RegExp(`^\\s*(${pattern.source})`).exec(rawText.slice(end)) ?? [];
    if (!all || !token) return undefined;
    const start = end + all.length - token.length;
    const endOfWord = start + rawText.slice(start).search(/\s|$/);
    end = /^[[{]/.test(token) ? (endOfBrackets(rawText, start) ?? endOfWord) : end + all.length;
    return rawText.slice(start, end);
  };
  const type = TYPED_TAGS.includes(tag) ? take(/\{(?!\s*@)/) : undefined;
  const name = takesParameterName(tag) ? take(/[^\s{]\S*/) : undefined;
  return { text: rawText.slice(0, end), type, name: name && /[^\s[\]=<>]+/.exec(name)?.[0] };
}

/** The position after the bracket that closes the one at `start`. A bracket in a string does not count. */
export function endOfBrackets(text: string, start: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(/(["'`])(?:\\.|[^\\\n])*?\1|[[\]{}]/g)) {
    if (token === "[" || token === "{") depth++;
    else if ((token === "]" || token === "}") && !--depth) return start + index + 1;
  }
  return undefined;
}

/** The raw text of a subject's doc comment. One that is documented by a tag, such as `@property`, has none. */
export function rawCommentOf({ authored, stored, node, file: { text } }: Subject): string | undefined {
  if (stored) return stored.original || undefined;
  const host = authored?.host;
  if (!host || authored.isTag || host.flags & ts.NodeFlags.JSDoc) return undefined;
  return commentsBefore(text, host)
    .filter((range) => isDocComment(text, range))
    .map(({ pos, end }) => text.slice(pos, end))
    .findLast((comment) => isAboutFile(comment) === ts.isSourceFile(node));
}

const FILE_COMMENT = /(?<=[\s*])@(packageDocumentation|module)(?=[\s*])/;

export function isAboutFile(comment: string): boolean {
  return FILE_COMMENT.test(comment);
}
