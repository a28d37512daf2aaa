import { isAddendum, type Tag } from "../docs/docs.js";
import { mark, passageOf, type Passage } from "../text/passage.js";
import { asWritten, isBlank, plain, type Text } from "../text/text.js";
import { runs } from "../util/lists.js";
import { printsLeadingSpace } from "../values/printing/fill.js";
import { noteMistake, type Setting } from "../values/use.js";
import { direct, isDirective, type Directed } from "./directives.js";

/** A comment has at most one of each of these. */
const SINGLE_TAGS = ["@returns", "@remarks", "@deprecated"];

/** Turns each addendum in a text into a paragraph, sends it to a block tag, or drops it. */
export function placeAddenda(setting: Setting, text: Text, sent: Tag[]): Text {
  if (!text.some(isAddendum)) return text;
  const begun = new Map<Passage, Directed>();
  return runs(text, (part) => (isAddendum(part) ? passageOf(part) : undefined)).flatMap(
    ([passage, written]) => {
      if (!passage) return written;
      if (!setting.view?.switches.append) return [];
      const use = { ...setting, passage };
      // An inline `{@inheritDoc}` cuts an addendum in two, and the second half goes where the first went.
      const start = begun.get(passage);
      const directed = start ? { ...start, text: written } : direct(use, written);
      begun.set(passage, directed);
      const { isKept, into, text: piece } = directed;
      if (isKept && into) sent.push({ tag: into, text: piece.length ? piece : [mark(plain(""), passage)] });
      if (!isKept || into) return [];
      return start || printsLeadingSpace(use, piece[0]) ? piece : newParagraph(piece);
    },
  );
}

/** Adds what `{@into}` has sent to the tags that were there. */
export function withSent(tags: readonly Tag[], sent: readonly Tag[]): readonly Tag[] {
  return sent.reduce((all, each) => {
    const existing = SINGLE_TAGS.includes(each.tag) ? all.find(({ tag }) => tag === each.tag) : undefined;
    if (!existing) return [...all, each];
    const text = [...existing.text, ...(isBlank(existing.text) ? each.text : newParagraph(each.text))];
    return all.with(all.indexOf(existing), { ...existing, text });
  }, tags);
}

/** Comes after the values, as one that is printed as Markdown may hold a directive too. */
export function dropStrayDirectives(setting: Setting, text: Text): Text {
  if (!text.some(isDirective)) return text;
  for (const part of text.filter(isDirective)) {
    const cause = `${asWritten(part)} works only at the start of an @addendum or @appends.`;
    noteMistake({ ...setting, passage: passageOf(part) }, part, cause);
  }
  return text.filter((part) => !isDirective(part));
}

function newParagraph(text: Text): Text {
  return isBlank(text) ? [] : [plain("\n\n"), ...text];
}
