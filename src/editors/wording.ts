import { TypeScript as ts } from "typedoc";
import type { Composer } from "../composer/composer.js";
import { NO_DOCS, textsOf, type Docs } from "../docs/docs.js";
import { ownViewOf, type View } from "../docs/view.js";
import type { Subject } from "../source/subject.js";
import type { Site } from "../site/site.js";
import type { WrittenPage } from "../site/writing/write.js";
import { parseText } from "../text/parse.js";
import { markAll } from "../text/passage.js";
import { isMarker, type Text } from "../text/text.js";
import { inlineTagsIn, type Block } from "./comments/blocks.js";
import { overlay } from "./comments/overlay.js";
import { printBlock } from "./comments/print.js";
import { Links } from "./links.js";
import type { Matches } from "./matching/matches.js";

/** `@appends` and `@wraps` stay, since other packages read them there. */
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
      !written.some(({ source }) => MENTIONS_TAG.test(source)) && !this.composer.mayChange(subject);
    if (isPlain && (written.length || !subject.comment)) return written;

    const view = this.viewOf(subject);
    const { own, docs } = this.composer.inheritance.of(subject);
    const composed = { ...this.#compose(view), modifiers: (view.switches.inherit ? docs : own).modifiers };
    const isSpent = ({ tag }: Block): boolean =>
      SPENT_TAGS.includes(tag) || (tag === "@inheritDoc" && !composed.description.some(isMarker));
    const layers = { written: written.filter((block) => !isSpent(block)), own, composed, numbered: 0 };
    const links = new Links(this.#site, this.#matches, built, subject);
    const lay = (settle: (text: Text) => Text, numbered = 0): Block[] =>
      overlay({ ...layers, numbered }, settle).map((block) =>
        layers.written.includes(block) ? this.#filled(block, view, links) : block,
      );

    const unsettled = lay((text) => text);
    const isSame = unsettled.length === written.length && unsettled.every((block) => written.includes(block));
    if (isSame && !textsOf(composed).some((text) => links.misleads(text))) return written;
    return lay(links.settle, numberedIn(built, composed));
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

  /** A tag that the site leaves out, such as `@privateRemarks`, may hold a value too. */
  #filled(block: Block, view: View, links: Links): Block {
    const { tag, source } = block;
    if (!tag || tag === "@appends" || tag === "@wraps" || !inlineTagsIn(block).includes("@value"))
      return block;
    const { subject } = view;
    const { text } = parseText(subject.compiler.context, source.slice(tag.length), subject.file.fileName);
    const { docs } = this.composer.finish({ ...NO_DOCS, description: markAll(text, { subject }) }, view);
    return { tag, source: printBlock(tag, links.settle(docs.description)) };
  }
}

/** Editors give a destructured parameter the `@param` at its position, so each one up to it needs a tag. */
function numberedIn(built: ts.Node, { parameters }: Docs): number {
  const signature = ts.isFunctionLike(built) ? built.parameters : [];
  const isDocumented = parameters.some(({ text, properties }) => text.length || properties.size);
  return isDocumented ? signature.findLastIndex(({ name }) => !ts.isIdentifier(name)) + 1 : 0;
}
