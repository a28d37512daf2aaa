/** A condition that parses may still be mistyped. It would then be false, or with `!` true, and nothing would say so. */
export interface Slip {
  /** What follows the condition in a sentence. */
  readonly cause: string;
  readonly hint: string;
  /** A slip that is only likely gets a line at the level `info`, and no warning. */
  readonly isLikely?: boolean;
  /** Whether the condition still counts as it is written. */
  readonly keepsText?: boolean;
}
