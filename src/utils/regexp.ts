/** A character that may stand in an identifier. For patterns with the `u` flag. */
export const NAME_CHARACTER = String.raw`[\p{ID_Continue}$]`;

const IDENTIFIER = new RegExp(String.raw`^[\p{ID_Start}$_]${NAME_CHARACTER}*$`, "u");

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
}
