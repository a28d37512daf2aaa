/** What a snapshot records. Names are those of `namesOnSite`, and each text is on one line. */
export interface Snapshot {
  readonly composed: readonly ComposedField[];
  readonly repeated: readonly Repeat[];
  readonly nearlySame: readonly NearCopy[];
}

export interface ComposedField {
  readonly name: string;
  /** As in the report, or `return type`. It ends in {@link IN_EDITORS} where it is about the hover. */
  readonly field: string;
  /** None, for a hover that lacks what the site has. */
  readonly passages: readonly Passage[];
}

export const IN_EDITORS = " in editors";
export const RETURN_TYPE = "return type";

/** The paragraphs of a field that were written in the same places. */
export interface Passage {
  /** `own`, or `from` and the declarations. */
  readonly source: string;
  readonly text: string;
}

/** A description that is written on several declarations. */
export interface Repeat {
  readonly text: string;
  readonly names: readonly string[];
  /** What to write after `@inheritDoc` on the others, to get the text of the first. */
  readonly target: string | undefined;
}

/** Own text that is almost what it would inherit. */
export interface NearCopy {
  readonly name: string;
  readonly field: string;
  readonly source: string;
  readonly difference: string;
}

export function textOfPassages(passages: readonly Passage[]): string {
  return passages.map(({ text }) => text).join(" ¶ ");
}
