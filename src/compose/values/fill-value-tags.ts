import { codeSpan, dedent } from "../../model/markdown.js";
import { parseText } from "../../model/parse-text.js";
import { originOf, type Part, textWithOrigin, withOrigin } from "../../model/text-origin.js";
import {
  type InlineTag,
  inlineTagTest,
  isInheritDocTag,
  isLink,
  printInlineTag,
  type Text,
  textPart,
} from "../../model/text.js";
import { expectedOneOf } from "../../utils/did-you-mean.js";
import { stringOf } from "../evaluator/value.js";
import { takesName, withValuesFitted } from "./fit-values.js";
import { type Format, FORMATS, type Printer } from "./formats.js";
import { noteNamesUsed } from "./from-options.js";
import { storedResultOf } from "./from-stored-comments.js";
import { describeValue, lookUpValue, suggestReference } from "./look-up-name.js";
import { printValue } from "./print-value.js";
import { reportDiagnostic, type TagContext, type TextContext } from "./text-context.js";

const isValueTag = inlineTagTest("@value");

/** Prints each `{@value}` in a text, or those that `isChosen`. `tag` is the block tag that it stands in. */
export function fillValues(
  textContext: TextContext,
  text: Text,
  tag = "",
  isChosen: (part: Part) => boolean = () => true,
): Text {
  if (!text.some(isValueTag)) return text;
  const pieces = text.map((part) =>
    isValueTag(part) && isChosen(part)
      ? { printed: printTag({ ...textContext, origin: originOf(part) }, part) }
      : part,
  );
  // Editors show `@default` as code.
  return withValuesFitted(pieces, takesName(tag) || (tag === "@default" && !!textContext.view?.isForEditors));
}

function printTag(tagContext: TagContext, tag: InlineTag): Text {
  const result = fillTag(tagContext, tag, true);
  tagContext.trace?.evaluations.push({
    tag,
    result,
    found: describeValue(tagContext, wordsOf(tag)[0] ?? ""),
  });
  return result;
}

/** Whether this part is a `{@value}` whose string starts with a space. */
export function printsLeadingSpace(tagContext: TagContext, part: Part | undefined): boolean {
  return (
    isValueTag(part) && (stringOf(lookUpValue(tagContext, wordsOf(part)[0] ?? ""))?.startsWith(" ") ?? false)
  );
}

function wordsOf({ text }: InlineTag): string[] {
  return text.trim().split(/\s+/);
}

/** Prints one `{@value name [format [option]]}`. An unknown name prints as code. */
function fillTag(tagContext: TagContext, tag: InlineTag, allowsMarkdown: boolean): Text {
  const { origin } = tagContext;
  const rawTag = printInlineTag(tag);
  const warn = (cause: string, hint?: string): void => reportDiagnostic(tagContext, tag, cause, hint);
  const [reference = "", formatName, ...options] = wordsOf(tag);
  noteNamesUsed(tagContext.conversion, [tag]);
  const stored = storedResultOf(tagContext, tag);
  if (typeof stored === "string") return parseMarkdown(tagContext, stored);
  const value = lookUpValue(tagContext, reference);
  if (!reference) warn("{@value} needs the name of a value.");
  else if (!value)
    warn(`Unknown value "${reference}" in ${rawTag}.`, suggestReference(tagContext, reference));
  else if (value.kind === "opaque" && value.limit)
    warn(`The constant in ${rawTag} is past the limit of ${value.limit}.`);
  const format =
    formatName === undefined ? undefined : readFormat(formatName, options.join(" "), rawTag, warn);
  if (!value) return [codeSpan(reference || rawTag)];

  const printer: Printer = {
    print: (each) => printValue(tagContext, each),
    parseMarkdown: (markdown) =>
      allowsMarkdown ? parseMarkdown(tagContext, markdown) : printValue(tagContext, value),
  };
  const printed = format?.apply(value, options.join(" "), printer) ?? printer.print(value);
  return printed.map((part) => (originOf(part) || isLink(part) ? part : withOrigin(part, origin)));
}

function readFormat(
  name: string,
  option: string,
  rawTag: string,
  warn: (cause: string, hint: string) => void,
): Format | undefined {
  const format = FORMATS.get(name);
  if (format && (!option || format.option?.pattern.test(option))) return format;
  if (format)
    warn(
      `The ${name} format does not take "${option}" in ${rawTag}.`,
      ` Expected ${format.option?.expected ?? "nothing more"}.`,
    );
  else warn(`Unknown format "${name}" in ${rawTag}.`, expectedOneOf(name, [...FORMATS.keys()]));
  return undefined;
}

/** The links in an argument mean what they do at the call. A `{@value}` in it prints, but not as Markdown again. */
function parseMarkdown(tagContext: TagContext, markdown: string): Text {
  const { conversion, origin } = tagContext;
  const call = origin?.call;
  const from =
    origin && call
      ? { ...origin, subject: call.compiler.subject(call.node.parent), option: undefined }
      : origin;
  const path = from?.subject.file.fileName ?? conversion.configPath;
  const { text } = parseText(conversion.context, dedent(markdown), path);
  const filled = textWithOrigin(text, from).flatMap((part) => {
    if (isInheritDocTag(part)) return [withOrigin(codeSpan(printInlineTag(part)), originOf(part))];
    return isValueTag(part) ? fillTag(tagContext, part, false) : [part];
  });
  return markdown.startsWith(" ") ? [textPart(" "), ...filled] : filled;
}
