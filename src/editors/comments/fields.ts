// Composed docs and a comment's blocks, each under the same keys, so that one can be laid over the other.
import type { Docs, Slot, Tag } from "../../docs/docs.js";
import { isBlank, paragraphs, plain, type Text } from "../../text/text.js";
import type { Block } from "./blocks.js";

/** What one block is to say. */
export interface Field {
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
export function fieldsIn(
  { description, typeParameters, parameters, tags, modifiers }: Docs,
  numbered = 0,
): Field[] {
  const field = (tag: string, name: string, text: Text, standsAlone = false): Field => {
    const key = `${tag} ${name}`.trim();
    return { tag, key, head: key, text, standsAlone };
  };
  const nameOf = ({ name }: Slot): string => name ?? "__namedParameters";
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
  const isAmong = (slots: readonly Slot[]): boolean => slots.some((slot) => slot.name === name);
  const isTypeParameter = isAmong(typeParameters) && (tag !== "@param" || !isAmong(parameters));
  return { key: `${isTypeParameter ? "@typeParam" : tag} ${name}`, head };
}

function fieldOfTag({ tag, name, typeAnnotation, text }: Tag): Field {
  const key = name && NAMED_TAGS.includes(tag) ? `${tag} ${name}` : tag;
  const head = [tag, typeAnnotation, name].filter(Boolean).join(" ").replaceAll("*/", "*\\/");
  return { tag, key, head, text, standsAlone: true };
}

/** Signature help has no place for a parameter's tags but its text. */
function withTags({ text, tags = [] }: Slot): Text {
  const heading = (tag: string): string => `${tag.charAt(1).toUpperCase()}${tag.slice(2)}`;
  const sections = tags.map((each) => [
    plain(`**${heading(each.tag)}**${isBlank(each.text) ? "" : "\n\n"}`),
    ...each.text,
  ]);
  return sections.length ? paragraphs(text, ...sections) : text;
}
