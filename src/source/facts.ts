/**
 * What the source knew about a comment, and a declaration file does not: it has no decorators, no initializers and
 * no private constants.
 */
export interface Facts {
  /** What decorators and wrappers append, with their arguments filled in. */
  readonly appended?: readonly Appended[];
  /** What each `{@value}` printed and whether each `{@when}` held, by the tag as it is written. */
  readonly results?: Readonly<Record<string, string | boolean>>;
  /** The comment to read, with the text of sources that may be out of the file's reach, and its values still open. */
  readonly comment?: string;
  /** Whether the rewritten comment will do for that, as it has nothing to leave open. */
  readonly isFinal?: boolean;
}

export interface Appended {
  /** Markdown, with any inline tags that a subclass may answer differently. */
  readonly text: string;
  /** The position of the parameter that it is about. */
  readonly parameter?: number;
}

/** JSON that a comment can hold. Empty if there is nothing to say. */
export function printFacts({ appended = [], results = {}, comment, isFinal = false }: Facts): string {
  const json = JSON.stringify({
    appended: appended.length ? appended : undefined,
    results: Object.keys(results).length ? results : undefined,
    comment,
    isFinal: isFinal || undefined,
  });
  return json === "{}" ? "" : json.replaceAll("*/", "*\\/").replace(/[\u2028\u2029]/g, "\\n");
}

/** The file may be anyone's, so what is not as expected counts for nothing. */
export function parseFacts(json: string): Facts {
  const { appended, results, comment, isFinal } = Object.fromEntries(entriesOf(parse(json)));
  const isResult = (entry: [string, unknown]): entry is [string, string | boolean] =>
    typeof entry[1] === "string" || typeof entry[1] === "boolean";
  return {
    appended: entriesOf(appended).flatMap(([, each]) => {
      const { text, parameter } = Object.fromEntries(entriesOf(each));
      return typeof text === "string"
        ? { text, parameter: typeof parameter === "number" ? parameter : undefined }
        : [];
    }),
    results: Object.fromEntries(entriesOf(results).filter(isResult)),
    comment: typeof comment === "string" && isOneDocComment(comment) ? comment : undefined,
    isFinal: isFinal === true,
  };
}

function isOneDocComment(text: string): boolean {
  return text.startsWith("/**") && text.indexOf("*/") === text.length - "*/".length;
}

function parse(json: string): unknown {
  try {
    return json ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value ? Object.entries(value) : [];
}
