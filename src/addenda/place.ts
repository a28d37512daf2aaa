import { CommentTag, type Reflection, type TagString } from "typedoc";
import type { Site } from "../site/site.js";
import { markAll, passageOf, type Passage } from "../text/passage.js";
import { asWritten, isBlank, plain, type Text } from "../text/text.js";
import { editTexts, ensureComment, signatureOf } from "../typedoc/reflections.js";
import { runs } from "../util/lists.js";
import { printsLeadingSpace } from "../values/printing/fill.js";
import { direct, isDirective, warn, type Directed } from "./directives.js";

/** A comment has at most one of each of these. */
const SINGLE_TAGS = ["@returns", "@remarks", "@deprecated"];

/** Turns each addendum on a page into a paragraph, sends it to a block tag, or drops it. */
export function placeAddenda(site: Site, page: Reflection): void {
  const sent: [TagString, Text][] = [];
  editTexts(page, (text) => {
    if (!text.some((part) => passageOf(part)?.isAddendum)) return text;
    const placed: Text[] = [];
    for (const { passage, isKept, into, text: piece } of directAll(site, page, text)) {
      if (!isKept) continue;
      if (into) sent.push([into, piece.length ? piece : markAll([plain("")], passage)]);
      else
        placed.push(
          passage && !printsLeadingSpace({ site, page, passage }, piece[0]) ? newParagraph(piece) : piece,
        );
    }
    return placed.flat();
  });
  for (const [tag, text] of sent) addToTag(page, tag, text);
}

/** Splits a text into its addenda and what lies between them, and reads the directives of each addendum. */
export function directAll(site: Site, page: Reflection, text: Text): (Directed & { passage?: Passage })[] {
  const begun = new Map<Passage, Directed>();
  return runs(text, (part) => (passageOf(part)?.isAddendum ? passageOf(part) : undefined)).map(
    ([passage, piece]) => {
      if (!passage) return { isKept: true, into: undefined, text: piece };
      if (!site.switchesAt(page).append) return { isKept: false, into: undefined, text: piece };
      // An inline `{@inheritDoc}` cuts an addendum in two, and the second half goes where the first went.
      const start = begun.get(passage);
      if (start) return { ...start, text: piece };
      const directed = direct({ site, page, passage }, piece);
      begun.set(passage, directed);
      return { passage, ...directed };
    },
  );
}

function newParagraph(text: Text): Text {
  return isBlank(text) ? [] : [plain("\n\n"), ...text];
}

function addToTag(page: Reflection, name: TagString, text: Text): void {
  // For a property that is a function, TypeDoc has moved `@returns` to the signature.
  const comment = ensureComment(
    (name === "@returns" && !page.comment?.getTag(name) ? signatureOf(page) : undefined) ?? page,
  );
  const existing = SINGLE_TAGS.includes(name) ? comment.getTag(name) : undefined;
  if (existing)
    existing.content = [...existing.content, ...(isBlank(existing.content) ? text : newParagraph(text))];
  else comment.blockTags.push(new CommentTag(name, [...text]));
}

/** Comes after the values, as one that is printed as Markdown may hold a directive too. */
export function dropStrayDirectives(site: Site, page: Reflection): void {
  editTexts(page, (text) => {
    const strays = text.filter(isDirective);
    for (const part of strays) {
      warn(
        { site, page, passage: passageOf(part) },
        part,
        `${asWritten(part)} works only at the start of an @addendum or @appends.`,
      );
    }
    return strays.length ? text.filter((part) => !isDirective(part)) : text;
  });
}
