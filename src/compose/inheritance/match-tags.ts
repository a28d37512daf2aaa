// Which of a source's tags a marker in an own tag stands for.
import { rawTextAfterTag } from "../../analyzer/comments/locate-text.js";
import { ANY_MEANING, resolveName, scopeOfComment } from "../../analyzer/name-resolution.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Tag } from "../../model/docs.js";
import { originOf } from "../../model/text-origin.js";
import { isMarker, paragraphs, type Text, trimStart } from "../../model/text.js";
import { firstOf } from "../../utils/lists.js";

/** All tags of its name. But `@throws {Locked} {@inheritDoc}` takes only the text for that error. */
export function textForTag(own: Tag, theirs: readonly Tag[]): Text {
  const error = errorNamedBy(own);
  const tags = theirs.filter(
    (each) => each.tag === own.tag && (!error || errorNamedBy(each)?.name === error.name),
  );
  const textOf = (tag: Tag): Text =>
    error?.isShown && errorNamedBy(tag)?.isShown ? withoutError(tag.text) : tag.text;
  return paragraphs(...tags.map(textOf));
}

interface NamedError {
  readonly name: string;
  /** TypeDoc's parser drops a name in braces. Any other opens the text. */
  readonly isShown: boolean;
}

const ERROR =
  /^\s*(?:\{\s*(?:@link\w*\s+(?<linked>[^\s|}]+)|(?<typed>[^@\s}][^}]*))|(?<tick>`?)(?<word>[\w$]+(?:\.[\w$]+)*)\k<tick>(?<marker>[\s:-]*\{\s*@inheritDoc)?)/i;

/** `Locked`, where `@throws` goes on with that in braces, a link or backticks, or as a bare word. */
function errorNamedBy({ tag, text }: Tag): NamedError | undefined {
  const origin = tag === "@throws" ? firstOf(text, originOf) : undefined;
  if (origin?.tag !== tag) return undefined;
  const { linked, typed, word, marker } =
    ERROR.exec(rawTextAfterTag(origin.subject, tag, origin.occurrence))?.groups ?? {};
  if (typed) return { name: typed.trim(), isShown: false };
  if (linked) return { name: linked, isShown: true };
  // `@throws Error if closed. {@inheritDoc}` adds to all of the source's tags, and `@throws Also {@inheritDoc}` is prose.
  const isName = word && (marker ?? !text.some(isMarker)) && namesError(origin.subject, word);
  return isName ? { name: word, isShown: true } : undefined;
}

function namesError(subject: Subject, word: string): boolean {
  const isDeclared = (): boolean =>
    !!resolveName(subject.compiler, scopeOfComment(subject), word, ANY_MEANING);
  return /(Error|Exception)$/.test(word) || (/^\p{Lu}/u.test(word) && isDeclared());
}

function withoutError(text: Text): Text {
  const [first, ...rest] = trimStart(text);
  return trimStart(
    first?.kind === "text" ? [{ ...first, text: first.text.replace(/^\S+/, "") }, ...rest] : rest,
  );
}
