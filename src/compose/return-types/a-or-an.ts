/** The letters whose names start with a vowel sound. */
const VOWEL_LETTERS = /^[AEFHILMNORSX]/i;
const VOWEL_SAID_AS_CONSONANT =
  /^(eu|ew|one$|once|uu|ui|url|uni(?!n|mp|d|ss)|u[bcdfgklmprstv][aeiou](?!(?<=^up.))|unanim|utf)/i;
const SILENT_H = /^(hour|honest|honou?r|heir)/i;

/** "a" or "an", by how a type's name is said: a User, an HTMLStyle, an Hour. */
export function articleFor(name: string): "a" | "an" {
  const bare = name.normalize("NFD").replace(/\p{M}|^[_$]+/gu, "");
  const [word = ""] = /^(?:[A-Z]+(?![a-z])|[A-Z]?[a-z]+)/.exec(bare) ?? [];
  if (isSpelledOut(word)) return VOWEL_LETTERS.test(word) ? "an" : "a";
  return SILENT_H.test(word) || (/^[aeiou]/i.test(word) && !VOWEL_SAID_AS_CONSONANT.test(word)) ? "an" : "a";
}

/** Capitals are, unless they make a word such as REST or MIME. So is a word with no vowel, such as Html. */
function isSpelledOut(word: string): boolean {
  const isCapitals = word === word.toUpperCase();
  return isCapitals ? !/^[^AEIOU][AEIOU][^AEIOU]./.test(word) : !/[aeiouy]/i.test(word);
}
