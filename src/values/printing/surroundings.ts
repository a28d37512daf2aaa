// Markdown has places where an escape or a code span does not mean what it does elsewhere.
import { codeSpan, contentOfSpan, isCodeSpan, unescapeMarkdown } from "../../text/markdown.js";
import { mark, passageOf, type Part } from "../../text/passage.js";
import type { Text } from "../../text/text.js";

/** TypeDoc takes the content of these tags as a name, and does not render it as Markdown. */
export function takesName(tag: string): boolean {
  return tag === "@group" || tag === "@category";
}

/** Adds a printed value to the text before it, in the form that it needs there. */
export function appendFitted(text: Part[], printed: Text, isName: boolean): void {
  const line =
    text
      .map((part) => part.text)
      .join("")
      .split("\n")
      .at(-1) ?? "";
  const isInUrl = /\w:\/\/[^\s<>"')]*$/.test(line) && text.at(-1)?.kind === "text";
  for (const part of printed) {
    if (isName) text.push({ ...part, kind: "text", text: bareText(part) });
    else if (isInUrl && part.kind === "text") text.push({ ...part, text: forUrl(bareText(part)) });
    else if (isCodeSpan(part)) appendSpan(text, part, /^\s*\|/.test(line));
    else text.push(part);
  }
}

function bareText(part: Part): string {
  return isCodeSpan(part) ? contentOfSpan(part) : unescapeMarkdown(part.text);
}

/** A backslash in a URL is no escape. */
function forUrl(text: string): string {
  return text.replace(/[^\w.:/?&=#%+@,;~-]/gu, (character) =>
    [...Buffer.from(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`)
      .join(""),
  );
}

/** In a table, a bar ends the cell even within code. Two spans that touch would be read as one, backticks and all. */
function appendSpan(text: Part[], span: Part, isInTable: boolean): void {
  const content = isInTable ? contentOfSpan(span).replaceAll("|", "\\|") : contentOfSpan(span);
  const last = text.at(-1);
  const before = last && isCodeSpan(last) ? contentOfSpan(last) : undefined;
  if (before !== undefined) text.pop();
  text.push(mark(codeSpan((before ?? "") + content), passageOf(span)));
}
