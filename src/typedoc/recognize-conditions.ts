// TypeDoc's parser does not see every condition as a `{@when}`: not in an `@example`, and not if it is mistyped. Its
// text would then be published. So each is made a `{@when}` here, before anything else reads the comment.

import type { Comment, CommentDisplayPart, CommentTag, Converter, InlineTagDisplayPart } from "typedoc";
import { sole } from "../utils/lists.js";
import { isPluginBlockTag, OTHER_WORDS_FOR_WHEN, resemblesTag } from "./plugin-tags.js";

type Config = Converter["config"];

/** A condition that was written some other way than `{@when …}`. It never holds. */
export interface Mistyped {
  readonly written: string;
  /** The parser warns of `{@wehn staff}`, but takes `{when staff}` for text. */
  readonly hasWarning: boolean;
}

/** A symbol, as TypeDoc clones parts by spreading them. */
const MISTYPED = Symbol("mistyped");

type Condition = InlineTagDisplayPart & { readonly [MISTYPED]?: Mistyped };

export function mistypedAs(condition: Condition): Mistyped | undefined {
  return condition[MISTYPED];
}

export function recognizeConditions(comment: Comment, config: Config): void {
  if (!comment.summary.some(mayBeCondition) && !comment.blockTags.some(mayHaveCondition)) return;
  comment.summary = withMistypedConditions(comment.summary, config, false);
  for (const tag of comment.blockTags) {
    if (tag.tag === "@example") liftFromExample(tag);
    // The parser sets the braces of `@addendum {when staff}` apart, as a type.
    if (holdsAddendum(tag) && tag.typeAnnotation?.match(IN_ADDENDUM)) {
      tag.content.unshift({ kind: "text", text: tag.typeAnnotation });
      delete tag.typeAnnotation;
    }
    // `@remarks {@if staff}`
    const [first] = tag.content;
    if (
      first?.kind === "inline-tag" &&
      OTHER_WORDS_FOR_WHEN.includes(first.tag) &&
      !config.inlineTags.has(first.tag)
    )
      tag.content[0] = mistyped(first.tag, true);
    tag.content = withMistypedConditions(tag.content, config, holdsAddendum(tag));
  }
  withholdAfterLoneConditions(comment);
  withholdAroundBlockTags(comment, config);
}

function mayHaveCondition({ tag, name = "", typeAnnotation, content }: CommentTag): boolean {
  return (
    tag === "@when" || typeAnnotation !== undefined || name.includes("{") || content.some(mayBeCondition)
  );
}

function mayBeCondition(part: CommentDisplayPart): boolean {
  if (part.kind === "inline-tag") return part.tag !== "@link" && part.tag !== "@value";
  return part.text.includes("@when") || (part.kind === "text" && part.text.includes("{"));
}

/** A `{@when}` that ends a text, on a line of its own, may be meant for the tag below it. */
function withholdAfterLoneConditions({ summary, blockTags }: Comment): void {
  blockTags.forEach((tag, index) => {
    const text = blockTags[index - 1]?.content ?? summary;
    const [last, before] = [text.at(-1), text.at(-2)];
    const isLone = before ? /\n\s*$/.test(before.text) : text === summary;
    const isInstruction = tag.tag === "@inheritDoc" || (isPluginBlockTag(tag.tag) && !holdsAddendum(tag));
    if (last?.kind === "inline-tag" && last.tag === "@when" && isLone && !isInstruction)
      tag.content.unshift(mistyped(last.tag, true));
  });
}

function withholdAroundBlockTags(comment: Comment, config: Config): void {
  comment.blockTags.forEach((tag, index, all) => {
    if (tag.tag !== "@when" || config.blockTags.has(tag.tag)) return;
    // `@addendum @when staff …` or `@remarks @when staff …`, but not a test's `@given … @when … @then …`.
    const previous = all[index - 1];
    const addenda = all.filter(holdsAddendum);
    if (addenda.length || (previous && !previous.content.length && config.blockTags.has(previous.tag)))
      for (const each of [tag, ...addenda]) each.content.unshift(mistyped(tag.tag, true));
  });
}

function holdsAddendum({ tag }: CommentTag): boolean {
  return tag === "@addendum" || tag === "@appends";
}

/** `{@when: staff}`, `{@when!staff}` */
const ANYWHERE = /(\{@when[:!(=][^}]*\}?)/i;
/** Also `{when staff}`, `{#if staff}` and `[@when staff]`, which elsewhere may be someone's prose. */
const IN_ADDENDUM = /(\{@when[:!(=][^}]*\}?|@?\{+\s*#?(?:when|if|unless)\s[^}]*\}*|[[(]@when\s[^\])]*.?)/i;

export function withMistypedConditions(
  parts: CommentDisplayPart[],
  config: Config,
  isAddendum: boolean,
): CommentDisplayPart[] {
  const pattern = isAddendum ? IN_ADDENDUM : ANYWHERE;
  const isMistyped = (part: CommentDisplayPart): boolean =>
    part.kind === "inline-tag"
      ? !config.inlineTags.has(part.tag) &&
        (resemblesTag(part.tag, ["@when"]) || (isAddendum && OTHER_WORDS_FOR_WHEN.includes(part.tag)))
      : part.kind === "text" && pattern.test(part.text);
  if (!parts.some(isMistyped)) return parts;
  return parts.flatMap((part): CommentDisplayPart[] => {
    if (!isMistyped(part)) return [part];
    if (part.kind === "inline-tag") return [mistyped(part.tag, true)];
    return part.text
      .split(pattern)
      .map((text, index) => (index % 2 ? mistyped(text, false) : { kind: "text", text }));
  });
}

function mistyped(written: string, hasWarning: boolean): Condition {
  return { kind: "inline-tag", tag: "@when", text: "", [MISTYPED]: { written, hasWarning } };
}

const CONDITION = /\{\s*@when\b([^}]*)\}/g;
const IN_CODE =
  /^```ts\n(?<before>(?:[^]*?\n)??)[ \t]*(?<conditions>(?:\{\s*@when\b[^}]*\}\s*)+)(?<after>[^]*?)\n?```$/;

/**
 * TypeDoc's `exampleBlock` takes the first line of a fenced example for its title, and makes code of all of an
 * unfenced one.
 */
function liftFromExample(tag: CommentTag): void {
  const { before = "", conditions, after = "" } = IN_CODE.exec(sole(tag.content)?.text ?? "")?.groups ?? {};
  if (conditions) {
    const [, caption, code = after] = /^<caption>(.*?)<\/caption>\s*([^]*)/.exec(after) ?? [];
    tag.name ??= caption;
    tag.content = [...codeBlock(before), ...conditionsIn(conditions), ...codeBlock(code)];
  }
  const inTitle = conditionsIn(tag.name ?? "");
  if (!inTitle.length) return;
  tag.content.unshift(...inTitle);
  tag.name = withoutConditions(tag.name ?? "").trim() || undefined;
}

export function withoutConditions(title: string): string {
  return title.replace(CONDITION, "");
}

function conditionsIn(text: string): Condition[] {
  return [...text.matchAll(CONDITION)].map(([, condition = ""]) => ({
    kind: "inline-tag",
    tag: "@when",
    text: condition.trim(),
  }));
}

function codeBlock(code: string): CommentDisplayPart[] {
  return code.trim() ? [{ kind: "code", text: `\`\`\`ts\n${code.trim()}\n\`\`\`` }] : [];
}
