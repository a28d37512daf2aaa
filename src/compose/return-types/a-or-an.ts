/** The letters whose names start with a vowel sound. */
const VOWEL_LETTERS = /^[AEFHILMNORSX]/i;
/** Euro, One, Url, Union and User, but not Uninstall or Upon. */
const VOWEL_WITH_CONSONANT_SOUND =
  /^(eu|ew|one$|once|uu|ui|url|uni(?!n|mp|d|ss)|u[bcdfgklmprstv][aeiou](?!(?<=^up.))|unanim|utf)/i;
const SILENT_H = /^(hour|honest|honou?r|heir)/i;

/** "a" or "an", by how a type's name sounds: a User, an HTMLStyle, an Hour. */
export function articleFor(name: string): "a" | "an" {
  const bare = name.normalize("NFD").replace(/\p{M}|^[_$]+/gu, "");
  const [word = ""] = /^(?:[A-Z]+(?![a-z])|[A-Z]?[a-z]+)/.exec(bare) ?? [];
  if (isSpelledOut(word)) return VOWEL_LETTERS.test(word) ? "an" : "a";
  return SILENT_H.test(word) || (/^[aeiou]/i.test(word) && !VOWEL_WITH_CONSONANT_SOUND.test(word))
    ? "an"
    : "a";
}

/** Whether a word is read letter by letter: HTML and Html are, REST and MIME are not. */
function isSpelledOut(word: string): boolean {
  const isCapitals = word === word.toUpperCase();
  return isCapitals ? !/^[^AEIOU][AEIOU][^AEIOU]./.test(word) : !/[aeiouy]/i.test(word);
}
