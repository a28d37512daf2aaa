import { Reflection } from "typedoc";
import { typeParameterNamesOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { codeSpan, isCodeBlock } from "../../model/markdown.js";
import { originOf, type Part, textWithOrigin } from "../../model/text-origin.js";
import { type InlineTag, isLink, labelOf, referenceOf, type Text } from "../../model/text.js";
import type { SiteLookup, View } from "../../model/view-from-class.js";
import { runs } from "../../utils/lists.js";
import { escapePattern, NAME_CHARACTER } from "../../utils/regexp.js";
import { articleFor } from "./a-or-an.js";
import {
  type Difference,
  differencesBetween,
  outlineMentions,
  outlineOfCompilerType,
  outlineOfReflectionType,
  printTypeArguments,
} from "./find-replaced-type-names.js";

/**
 * Makes inherited `@returns` text name the new return type: "A Shape." becomes "An Oval." on an override that
 * returns `Oval`.
 */
export function withReturnTypeOf(site: SiteLookup, view: View, text: Text): Text {
  if (!view.signature || !view.switches.returnTypes) return text;
  const rewritten = runs(text, originOf).flatMap(([origin, parts]) => {
    const isInherited = origin && !origin.call && (origin.subject !== view.subject || view.isInherited);
    const edited = isInherited ? rewriteFor(site, view, origin.subject, parts) : parts;
    const isSame = edited.every(({ text }, index) => text === parts[index]?.text);
    return isSame || !origin ? parts : textWithOrigin(edited, { ...origin, hasRewrittenReturnType: true });
  });
  return rewritten.every((part, index) => part === text[index]) ? text : rewritten;
}

function rewriteFor(site: SiteLookup, view: View, source: Subject, text: Text): Text {
  const {
    subject: { compiler },
    signature,
    returns,
  } = view;
  const [theirs, ours] = [site.replacedReturnTypeOf(source), returns?.isReplaced ? returns.type : undefined];
  const [from, to] = [source.signature?.getReturnType(), signature?.getReturnType()];
  if (!from || !to || (from === to && !theirs && !ours)) return text;

  const differences = differencesBetween(
    theirs ? outlineOfReflectionType(theirs) : outlineOfCompilerType(compiler, from),
    ours ? outlineOfReflectionType(ours) : outlineOfCompilerType(compiler, to),
  );
  // `map<U>(): U` over `map<T>(): T`: `alignDocs` has dealt with that rename already.
  for (const name of typeParameterNamesOf(source))
    if (differences.get(name)?.to.kind === "typeParameter") differences.delete(name);
  for (const [name, { to }] of differences) if (listsBoth(text, name, to.name)) differences.delete(name);
  const isParameterType = (name: string): boolean =>
    signature?.parameters.some((each) =>
      outlineMentions(outlineOfCompilerType(compiler, compiler.checker.getTypeOfSymbol(each)), name),
    ) ?? false;
  if (!differences.size) return text;

  const rewriter = new Rewriter(differences, isParameterType);
  for (const part of text) rewriter.add(part);
  return rewriter.parts;
}

/** Whether a text names two types as alternatives. "A Blob or File" must not become "a File or File". */
function listsBoth(text: Text, first: string, second: string): boolean {
  if (!text.some((part) => part.text.includes(second))) return false;
  const words = text.map((part) => (isLink(part) ? labelOf(part) : part.text)).join("");
  const name = `(?:${escapePattern(first)}|${escapePattern(second)})`;
  const joint = String.raw`[\s\x60,]*(?:\b(?:or|and)\s+(?:an?\s+)?|[|/]\s*)\x60?`;
  return new RegExp(`(?<!${NAME_CHARACTER})${name}${joint}${name}(?!${NAME_CHARACTER})`, "u").test(words);
}

/** Markdown links, URLs, and the code blocks that TypeDoc's parser takes for text. */
const NOT_PROSE = [
  String.raw`\[[^\]]*\](?:\([^)]*\)?|\[[^\]]*\])`,
  String.raw`\w+://\S+`,
  String.raw`~~~[^]*?(?:~~~|$)`,
  String.raw`<pre\b[^]*?(?:</pre>|$)`,
  String.raw`\n\s*\n(?:(?: {4}|\t).*\n*)+`,
].join("|");
/**
 * A standalone name, unlike those in `Shape.area` and `ns.Shape`. What is not prose is matched to skip it.
 */
const WORD = new RegExp(
  String.raw`${NOT_PROSE}|(?<!${NAME_CHARACTER}[.#/]?)(${NAME_CHARACTER}+)(?![.#]?${NAME_CHARACTER})`,
  "gu",
);
const ARTICLE_AT_END = /(?<![\w-])(an?)(\s+[*_]*)$/i;
/** "The given Shape" is an argument, not the result. */
const ARGUMENT_AT_END = /\b(given|passed|specified|provided|supplied|input|other|another)\s+[*_]*$/i;

/** Replaces the names of types in a text, part by part, and mends the "a" or "an" before each. */
class Rewriter {
  readonly parts: Part[] = [];
  readonly #differences: ReadonlyMap<string, Difference>;
  /** Whether a parameter still has a type of this name. */
  readonly #isParameterType: (name: string) => boolean;
  readonly #mentioned = new Set<string>();
  /** Set after a link has changed, as type arguments may follow it. */
  #justLinked: Difference | undefined;

  constructor(differences: ReadonlyMap<string, Difference>, isParameterType: (name: string) => boolean) {
    this.#differences = differences;
    this.#isParameterType = isParameterType;
  }

  add(part: Part): void {
    const linked = this.#justLinked;
    this.#justLinked = undefined;
    if (isLink(part)) this.parts.push(this.#link(part));
    else if (part.kind === "text") this.parts.push({ ...part, text: this.#words(part.text, false, linked) });
    else if (part.kind === "code" && !isCodeBlock(part))
      this.parts.push({ ...part, text: this.#words(part.text, true) });
    else this.parts.push(part);
  }

  #words(text: string, isCode: boolean, linked?: Difference): string {
    let [result, end] = linked ? ownTypeArguments(linked, text, 0) : ["", 0];
    for (const { 1: word, index } of text.matchAll(WORD)) {
      const difference = word === undefined ? undefined : this.#differences.get(word);
      if (!difference || index < end || (!isCode && changesOnlyInCode(difference))) continue;
      const { from } = difference;
      const before = result + text.slice(end, index);
      // In "a `Shape`", the article is in the part before the code span.
      const opensSpan = isCode && /^`+ ?$/.test(before);
      const to = this.#replacementFor(from.name, opensSpan ? this.#textBefore() : before)?.name;
      if (to === undefined) continue;
      if (opensSpan) this.#mendArticleBefore(to);
      const [typeArguments, after] = ownTypeArguments(difference, text, index + from.name.length);
      result = (isCode ? before : withArticle(before, to)) + to + typeArguments;
      end = after;
    }
    return result + text.slice(end);
  }

  #link(link: InlineTag): Part {
    const reference = referenceOf(link);
    const name = reference.split(/[.!]/).at(-1) ?? "";
    const to = this.#replacementFor(name, this.#textBefore());
    if (!to) return link;
    this.#justLinked = this.#differences.get(name);
    const label = labelOf(link) === reference ? to.name : relabel(labelOf(link), name, to.name);
    if (label.startsWith(to.name)) this.#mendArticleBefore(to.name);
    // TypeDoc shows the text of a resolved link as it is, and parses that of any other.
    const text = to.target instanceof Reflection ? label : `${to.name} | ${label}`;
    return to.target ? { ...link, text, tsLinkText: label, target: to.target } : codeSpan(label);
  }

  /**
   * What a mention becomes, if it changes. In `merge(other: Shape): Circle`, a `Shape` may mean the argument,
   * so only the first mention that does not follow a word such as "given" changes.
   */
  #replacementFor(name: string, before: string): Difference["to"] | undefined {
    const to = this.#differences.get(name)?.to;
    if (!to || !this.#isParameterType(name)) return to;
    if (this.#mentioned.has(name) || ARGUMENT_AT_END.test(before)) return undefined;
    this.#mentioned.add(name);
    return to;
  }

  #textBefore(): string {
    const last = this.parts.at(-1);
    return last?.kind === "text" ? last.text : "";
  }

  #mendArticleBefore(name: string): void {
    const last = this.parts.at(-1);
    if (last?.kind === "text") last.text = withArticle(last.text, name);
  }
}

/**
 * From `Pile<T>` to `Cards`, the `<T>` after a mention goes. Gives what takes its place, and where it ends.
 * Where both types have equally many type arguments, each is replaced by itself.
 */
function ownTypeArguments(
  { from, to }: Difference,
  text: string,
  start: number,
): [text: string, end: number] {
  if (text[start] !== "<" || from.inner.length === to.inner.length) return ["", start];
  let depth = 0;
  for (const { 0: sign, index } of text.slice(start).matchAll(/<|(?<!=)>/g)) {
    depth += sign === "<" ? 1 : -1;
    if (!depth) return [printTypeArguments(to) ?? "", start + index + 1];
  }
  return ["", start];
}

/**
 * As a plain word, `any` or `T` is more often something else. And where a type parameter `Iterator` is just renamed,
 * "Iterator to the end" must not become "IteratorT to the end".
 */
function changesOnlyInCode({ from, to }: Difference): boolean {
  const isRenamed = from.kind === "typeParameter" && to.kind === "typeParameter";
  return from.kind === "keyword" || from.name.length === 1 || isRenamed;
}

function withArticle(before: string, name: string): string {
  return before.replace(
    ARTICLE_AT_END,
    (_, old: string, space: string) => old.charAt(0) + articleFor(name).slice(1) + space,
  );
}

function relabel(label: string, from: string, to: string): string {
  const [first = "", ...rest] = label.split(
    new RegExp(`(?<!${NAME_CHARACTER})${escapePattern(from)}(?!${NAME_CHARACTER})`, "u"),
  );
  return rest.reduce((before, after) => withArticle(before, to) + to + after, first);
}
