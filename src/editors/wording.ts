import { TypeScript as ts } from "typedoc";
import type { Composer } from "../composer/composer.js";
import { isAddendum, NO_DOCS, summaryOf, type Docs, type Slot } from "../docs/docs.js";
import { ownViewOf, type View } from "../docs/view.js";
import { parametersOf } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import type { Site } from "../site/site.js";
import type { WrittenPage } from "../site/writing/write.js";
import { parseText } from "../text/parse.js";
import { markAll, passageOf } from "../text/passage.js";
import { isMarker, type Text } from "../text/text.js";
import { runs } from "../util/lists.js";
import { hasOwnComment } from "./built/places.js";
import { areSameBlocks, inlineTagsIn, type Block } from "./comments/blocks.js";
import { fieldsIn, headOf } from "./comments/fields.js";
import { overlay } from "./comments/overlay.js";
import { printBlock } from "./comments/print.js";
import { Links } from "./links.js";
import type { Matches } from "./matching/matches.js";

/** `@appends` and `@wraps` stay, since other packages read them there. */
const LASTING_TAGS = ["@appends", "@wraps"];
const SPENT_TAGS = ["@addendum", "@inheritParams", "@returnType", "@noAddenda"];
const MENTIONS_TAG = /\{\s*@|@(addendum|appends|wraps|inherit|returnType|noAddenda)/i;

/** Puts what the composer says into the words of a doc comment. */
export class Wording {
  readonly composer: Composer;
  readonly #site: Site;
  readonly #matches: Matches;
  readonly #pages: ReadonlyMap<unknown, Docs>;

  constructor(site: Site, composer: Composer, pages: readonly WrittenPage[], matches: Matches) {
    this.composer = composer;
    this.#site = site;
    this.#matches = matches;
    this.#pages = new Map(pages.map(({ reflection, docs }) => [reflection, docs]));
  }

  /** With nothing to gain, these are the blocks that were written. */
  of(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    const isPlain =
      !written.some(({ source }) => MENTIONS_TAG.test(source)) && !this.composer.isConnected(subject);
    if (isPlain && (written.length || !subject.comment)) return written;

    const view = this.viewOf(subject);
    const { own, docs } = this.composer.inheritance.of(subject);
    const { modifiers } = view.switches.inherit ? docs : own;
    const shown = lessCommentsInList(this.#compose(view), built, written);
    // A parent's `@param` may be for a parameter that is long gone. An own one stays as it was written.
    const tags = shown.tags.filter(({ tag }) => tag !== "@param" || !subject.signature);
    const composed = { ...shown, tags, modifiers };
    const isSpent = ({ tag }: Block): boolean =>
      SPENT_TAGS.includes(tag) || (tag === "@inheritDoc" && !composed.description.some(isMarker));
    const layers = { written: written.filter((block) => !isSpent(block)), own, composed };
    const links = this.#linksAt(built, subject);
    const lay = (settle: (text: Text) => Text, numbered: number): Block[] =>
      overlay({ ...layers, numbered }, settle).map((block) =>
        layers.written.includes(block) ? this.#filled(block, view, links) : block,
      );

    const numbered = numberedIn(built, composed);
    const blocks = lay(links.settle, numbered);
    // A link that never led anywhere, or a tag that only keeps a place, is no reason to rewrite a comment.
    const mayStay = (links.hasLost || numbered > 0) && !links.hasMisled;
    return mayStay && areSameBlocks(lay(unchanged, 0), written) ? written : blocks;
  }

  /** With all that it inherits and includes, but with its addenda, conditions and values as they were written. */
  unfinished(built: ts.Node, subject: Subject, written: readonly Block[]): Block[] {
    const { own, docs } = this.composer.inheritance.of(subject);
    const open = this.viewOf(subject).switches.inherit ? docs : own;
    const addenda = runs(open.description.filter(isAddendum), passageOf);
    const tags = [...addenda.map(([, text]) => ({ tag: "@addendum", text }) as const), ...open.tags];
    const layers = {
      written: written.filter(({ tag }) => !["@addendum", "@inheritDoc", "@inheritParams"].includes(tag)),
      own,
      composed: { ...open, description: summaryOf(open), tags },
      numbered: numberedIn(built, open),
    };
    return overlay(layers, this.#linksAt(built, subject).settle);
  }

  /** A comment in a parameter list. What it says is a field of its function. */
  ofParameter(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    const owner = subject.compiler.subject(subject.node.parent);
    const index = parametersOf(owner).findIndex(({ declaration }) => declaration === subject.node);
    const own = this.composer.inheritance.of(owner).own.parameters[index]?.text ?? [];
    if (!own.some((part) => isMarker(part) && passageOf(part)?.subject === subject))
      return this.ofLoose(built, subject, written);
    const text = this.#compose(this.viewOf(owner)).parameters[index]?.text ?? [];
    const source = printBlock("", this.#linksAt(built, subject).settle(text.slice(0, startOfApplied(text))));
    const tags = written.filter(({ tag }) => tag && tag !== "@addendum");
    return [{ tag: "", source }, ...this.ofLoose(built, subject, tags)];
  }

  /** A comment with nothing to inherit from, within or beside `subject`. */
  ofLoose(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    const [view, links] = [this.viewOf(subject), this.#linksAt(built, subject)];
    const rest = written.filter(({ tag }) => !SPENT_TAGS.includes(tag));
    if (!written.some(({ tag }) => tag === "@addendum"))
      return rest.map((block) => this.#filled(block, view, links));
    const description = written
      .filter(({ tag }) => !tag || tag === "@addendum")
      .flatMap(({ tag, source }) => textOf(source.slice(tag.length), subject, tag !== ""));
    const { docs } = this.composer.finish({ ...NO_DOCS, description }, view);
    return [
      ...fieldsIn(docs).map(({ tag, head, text }) => ({ tag, source: printBlock(head, links.settle(text)) })),
      ...rest.filter(({ tag }) => tag).map((block) => this.#filled(block, view, links)),
    ];
  }

  /** As its page sees it, but with its real return type. */
  viewOf(subject: Subject): View {
    const page = this.#site.homeOf(subject);
    const view = page ? this.#site.viewOf(page) : ownViewOf(subject);
    return view.returns?.isReplaced ? { ...view, returns: undefined } : view;
  }

  #compose(view: View): Docs {
    const page = this.#site.homeOf(view.subject);
    const isAsOnPage = view.switches.inherit && !this.#site.replacedTypeOf(view.subject);
    return (isAsOnPage ? this.#pages.get(page?.reflection) : undefined) ?? this.composer.compose(view).docs;
  }

  #linksAt(built: ts.Node, subject: Subject): Links {
    return new Links(this.#site, this.#matches, built, subject);
  }

  /** A block that was not composed, such as `@privateRemarks`, may hold a value too. */
  #filled(block: Block, view: View, links: Links): Block {
    const { tag, source } = block;
    if (LASTING_TAGS.includes(tag) || !inlineTagsIn(block).includes("@value")) return block;
    const { head = tag } = headOf(block, NO_DOCS);
    const description = textOf(source.slice(head.length).replace(head ? /^\s*- / : "", ""), view.subject);
    const { docs } = this.composer.finish({ ...NO_DOCS, description }, view);
    return { tag, source: printBlock(head, links.settle(docs.description)) };
  }
}

function unchanged(text: Text): Text {
  return text;
}

function textOf(source: string, subject: Subject, isAdded = false): Text {
  const { text } = parseText(subject.compiler.context, source, subject.file.fileName);
  return markAll(text, { subject, isAddendum: isAdded });
}

/** Editors show a comment in the parameter list before the `@param`, which so needs only what decorators append. */
function lessCommentsInList(docs: Docs, built: ts.Node, written: readonly Block[]): Docs {
  const commented = parametersIn(built).map(hasOwnComment);
  if (!commented.includes(true)) return docs;
  const keys = written.map((block) => headOf(block, docs).key);
  const cut = (slot: Slot, index: number): Slot =>
    commented[index] && !keys.includes(`@param ${slot.name ?? ""}`)
      ? { ...slot, text: slot.text.slice(startOfApplied(slot.text)) }
      : slot;
  return { ...docs, parameters: docs.parameters.map(cut) };
}

function startOfApplied(text: Text): number {
  const index = text.findIndex((part) => passageOf(part)?.call);
  return index < 0 ? text.length : index;
}

/** Editors give a destructured parameter the `@param` at its position, so each one up to it needs a tag. */
function numberedIn(built: ts.Node, { parameters }: Docs): number {
  const isDocumented = parameters.some(({ text, properties }) => text.length || properties.size);
  return isDocumented ? parametersIn(built).findLastIndex(({ name }) => !ts.isIdentifier(name)) + 1 : 0;
}

/** Those of a function, or of the function that a variable or property holds. */
function parametersIn(built: ts.Node): readonly ts.ParameterDeclaration[] {
  const holdsValue =
    ts.isVariableDeclaration(built) || ts.isPropertyDeclaration(built) || ts.isPropertySignature(built);
  const signature = holdsValue ? built.type : built;
  if (!signature || !ts.isFunctionLike(signature) || ts.isJSDocSignature(signature)) return [];
  return signature.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}
