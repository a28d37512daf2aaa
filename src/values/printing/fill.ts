import { codeSpan, dedent } from "../../text/markdown.js";
import { parseText } from "../../text/parse.js";
import { mark, markAll, passageOf, type Part } from "../../text/passage.js";
import { asWritten, inlineTagTest, isLink, plain, type InlineTag, type Text } from "../../text/text.js";
import { expectedOneOf } from "../../util/nearest.js";
import { keptResultOf } from "../kept-results.js";
import { lookUp, suggestReference } from "../names/lookup.js";
import { noteMistake, type Setting, type Use } from "../use.js";
import { stringOf } from "../value.js";
import { FORMATS, type Format, type Printer } from "./formats.js";
import { print } from "./print.js";
import { appendFitted, takesName } from "./surroundings.js";

const isValueTag = inlineTagTest("@value");

/** Prints each `{@value}` in a text. `tag` is the block tag that it stands in. */
export function fillValues(setting: Setting, text: Text, tag = ""): Text {
  if (!text.some(isValueTag)) return text;
  const isName = takesName(tag);
  const filled: Part[] = [];
  for (const part of text) {
    if (isValueTag(part))
      appendFitted(filled, fillTag({ ...setting, passage: passageOf(part) }, part, true), isName);
    else filled.push(part);
  }
  return filled;
}

/** Whether this part is a `{@value}` whose string starts with a space. */
export function printsLeadingSpace(use: Use, part: Part | undefined): boolean {
  return isValueTag(part) && (stringOf(lookUp(use, wordsOf(part)[0] ?? ""))?.startsWith(" ") ?? false);
}

function wordsOf({ text }: InlineTag): string[] {
  return text.trim().split(/\s+/);
}

function fillTag(use: Use, tag: InlineTag, allowsMarkdown: boolean): Text {
  const { passage } = use;
  const written = asWritten(tag);
  const warn = (cause: string, hint?: string): void => noteMistake(use, tag, cause, hint);
  const [reference = "", formatName, ...options] = wordsOf(tag);
  const kept = keptResultOf(use, tag);
  if (typeof kept === "string") return parseMarkdown(use, kept);
  const value = lookUp(use, reference);
  if (!reference) warn("{@value} needs the name of a value.");
  else if (!value) warn(`Unknown value "${reference}" in ${written}.`, suggestReference(use, reference));
  else if (value.kind === "opaque" && value.limit)
    warn(`The constant in ${written} is past the limit of ${value.limit}.`);
  const format =
    formatName === undefined ? undefined : readFormat(formatName, options.join(" "), written, warn);
  if (!value) return [codeSpan(reference || written)];

  const printer: Printer = {
    print: (each) => print(use, each),
    parseMarkdown: (source) => (allowsMarkdown ? parseMarkdown(use, source) : print(use, value)),
  };
  const printed = format?.apply(value, options.join(" "), printer) ?? printer.print(value);
  return printed.map((part) => (passageOf(part) || isLink(part) ? part : mark(part, passage)));
}

function readFormat(
  name: string,
  option: string,
  written: string,
  warn: (cause: string, hint: string) => void,
): Format | undefined {
  const format = FORMATS.get(name);
  if (format && (!option || format.option?.pattern.test(option))) return format;
  if (format)
    warn(
      `The ${name} format does not take "${option}" in ${written}.`,
      ` Expected ${format.option?.expected ?? "nothing more"}.`,
    );
  else warn(`Unknown format "${name}" in ${written}.`, expectedOneOf(name, [...FORMATS.keys()]));
  return undefined;
}

/** The links in an argument mean what they do at the call. A `{@value}` in it prints, but not as Markdown again. */
function parseMarkdown(use: Use, source: string): Text {
  const { conversion, passage } = use;
  const call = passage?.call;
  const origin =
    passage && call
      ? { ...passage, subject: call.compiler.subject(call.node.parent), option: undefined }
      : passage;
  const path = origin?.subject.file.fileName ?? conversion.configPath;
  const { text } = parseText(conversion.context, dedent(source), path);
  const filled = markAll(text, origin).flatMap((part) =>
    isValueTag(part) ? fillTag(use, part, false) : [part],
  );
  return source.startsWith(" ") ? [plain(" "), ...filled] : filled;
}
