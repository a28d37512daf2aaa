export interface Condition {
  readonly reference: string;
  readonly isNegated: boolean;
  /** What follows `=` or `!=`. */
  readonly expected: string | undefined;
  /** Whether that looks like more than one value, as in `mode=fast or turbo`, and has no quotes round it. */
  readonly mayBeSeveral: boolean;
}

const NAME = String.raw`[^\s=!&|<>(){}[\]"'\`,?]+`;
const FLAG = new RegExp(String.raw`^(?<not>!?)\s*(?<name>${NAME})$`);
const COMPARISON = new RegExp(
  String.raw`^(?<name>${NAME})\s*(?<not>!?)=(?!=)\s*(?<value>(?:(?!&&|\|\|)[^])*)$`,
);
const QUOTED = /^(["'])((?:(?!\1)[^])*)\1$/;
const SEVERAL = /\s(or|and)\s|[|,=]|\s[&!]/i;

/** Parses `name`, `!name`, `name=value` or `name!=value`. The value may be in quotes. */
export function parseCondition(text: string): Condition | undefined {
  const { name, not, value } = (FLAG.exec(text.trim()) ?? COMPARISON.exec(text.trim()))?.groups ?? {};
  if (name === undefined) return undefined;
  const [, , quoted] = QUOTED.exec(value ?? "") ?? [];
  return {
    reference: name,
    isNegated: not === "!",
    expected: quoted ?? value,
    mayBeSeveral: quoted === undefined && SEVERAL.test(value ?? ""),
  };
}
