import { TypeScript as ts } from "typedoc";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import type { Composer } from "../../../compose/composer.js";
import { type Docs, isAddendum, NO_DOCS, type ParameterDocs, summaryOf } from "../../../model/docs.js";
import { parseText } from "../../../model/parse-text.js";
import { originOf, textWithOrigin } from "../../../model/text-origin.js";
import { isMarker, type Text } from "../../../model/text.js";
import { ownViewOf, type View } from "../../../model/view.js";
import { needsComposing } from "../../../project/shortcut.js";
import type { SiteIndex } from "../../../project/site-index.js";
import type { ComposedReflection } from "../../../project/writer-results.js";
import { runs } from "../../../utils/lists.js";
import type { DeclarationMatches } from "../matching/match-declarations.js";
import { DtsLinks } from "./check-links.js";
import { hasOwnComment } from "./locate-comments.js";
import { areSameBlocks, type Block, inlineTagsIn, SPENT_TAGS } from "./parse-blocks.js";
import { printBlock } from "./print-blocks.js";
import { blockContentsOf, headOf, updateBlocks } from "./update-blocks.js";

/** `@appends` and `@wraps` stay, since other packages read them there. */
const LASTING_TAGS = ["@appends", "@wraps"];

/** Puts what the composer says into the words of a doc comment. */
export class DtsCommentBuilder {
  readonly composer: Composer;
  readonly #site: SiteIndex;
  readonly #matches: DeclarationMatches;
  readonly #pages: ReadonlyMap<unknown, Docs>;

  constructor(
    site: SiteIndex,
    composer: Composer,
    pages: readonly ComposedReflection[],
    matches: DeclarationMatches,
  ) {
    this.composer = composer;
    this.#site = site;
    this.#matches = matches;
    this.#pages = new Map(pages.map(({ reflection, docs }) => [reflection, docs]));
  }

  /** With nothing to gain, these are the blocks that were written. */
  forDeclaration(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    if (this.isLeftAsAuthored(subject, written)) return written;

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
      updateBlocks({ ...layers, numbered }, settle).map((block) =>
        layers.written.includes(block) ? this.#filled(block, view, links) : block,
      );

    const numbered = numberedIn(built, composed);
    const blocks = lay(links.settle, numbered);
    // A link that never led anywhere, or a tag that only keeps a place, is no reason to rewrite a comment.
    const mayStay = (links.hasLost || numbered > 0) && !links.hasMisled;
    return mayStay && areSameBlocks(lay(unchanged, 0), written) ? written : blocks;
  }

  /** Whether there is nothing to compose, no link or included file to see to, and no comment that the build has lost. */
  isLeftAsAuthored(subject: Subject, written: readonly Block[]): boolean {
    if (needsComposing(this.#site, this.composer, subject)) return false;
    if (written.some((block) => SPENT_TAGS.includes(block.tag) || inlineTagsIn(block).length)) return false;
    return written.length > 0 || !subject.comment;
  }

  /** With all that it inherits and includes, but with its addenda, conditions and values as they were written. */
  unfinished(built: ts.Node, subject: Subject, written: readonly Block[]): Block[] {
    const { own, docs } = this.composer.inheritance.of(subject);
    const open = this.viewOf(subject).switches.inherit ? docs : own;
    const addenda = runs(open.description.filter(isAddendum), originOf);
    const tags = [...addenda.map(([, text]) => ({ tag: "@addendum", text }) as const), ...open.tags];
    const layers = {
      written: written.filter(({ tag }) => !["@addendum", "@inheritDoc", "@inheritParams"].includes(tag)),
      own,
      composed: { ...open, description: summaryOf(open), tags },
      numbered: numberedIn(built, open),
    };
    return updateBlocks(layers, this.#linksAt(built, subject).settle);
  }

  /** A comment in a parameter list. What it says is a field of its function. */
  forParameter(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    const owner = subject.compiler.subject(subject.node.parent);
    const index = parametersOf(owner).findIndex(({ declaration }) => declaration === subject.node);
    const own = this.composer.inheritance.of(owner).own.parameters[index]?.text ?? [];
    if (!own.some((part) => isMarker(part) && originOf(part)?.subject === subject))
      return this.forStandalone(built, subject, written);
    const text = this.#compose(this.viewOf(owner)).parameters[index]?.text ?? [];
    const source = printBlock("", this.#linksAt(built, subject).settle(text.slice(0, startOfApplied(text))));
    const tags = written.filter(({ tag }) => tag && tag !== "@addendum");
    return [{ tag: "", source }, ...this.forStandalone(built, subject, tags)];
  }

  /** A comment with nothing to inherit from, within or beside `subject`. */
  forStandalone(built: ts.Node, subject: Subject, written: readonly Block[]): readonly Block[] {
    const [view, links] = [this.viewOf(subject), this.#linksAt(built, subject)];
    const rest = written.filter(({ tag }) => !SPENT_TAGS.includes(tag));
    if (!written.some(({ tag }) => tag === "@addendum"))
      return rest.map((block) => this.#filled(block, view, links));
    const description = written
      .filter(({ tag }) => !tag || tag === "@addendum")
      .flatMap(({ tag, source }) => textOf(source.slice(tag.length), subject, tag !== ""));
    const { docs } = this.composer.finish({ ...NO_DOCS, description }, view);
    return [
      ...blockContentsOf(docs).map(({ tag, head, text }) => ({
        tag,
        source: printBlock(head, links.settle(text)),
      })),
      ...rest.filter(({ tag }) => tag).map((block) => this.#filled(block, view, links)),
    ];
  }

  /** As its page sees it, but with its real return type. */
  viewOf(subject: Subject): View {
    const documented = this.#site.primaryOf(subject);
    const view = documented ? this.#site.viewOf(documented) : ownViewOf(subject);
    return view.returns?.isReplaced ? { ...view, returns: undefined } : view;
  }

  #compose(view: View): Docs {
    const documented = this.#site.primaryOf(view.subject);
    const isAsOnPage = view.switches.inherit && !this.#site.replacedTypeOf(view.subject);
    return (
      (isAsOnPage ? this.#pages.get(documented?.reflection) : undefined) ?? this.composer.compose(view).docs
    );
  }

  #linksAt(built: ts.Node, subject: Subject): DtsLinks {
    return new DtsLinks(this.#site, this.#matches, built, subject);
  }

  /** A block that was not composed, such as `@privateRemarks`, may hold a value too. */
  #filled(block: Block, view: View, links: DtsLinks): Block {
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
  return textWithOrigin(text, { subject, isAddendum: isAdded });
}

/** Editors show a comment in the parameter list before the `@param`, which so needs only what decorators append. */
function lessCommentsInList(docs: Docs, built: ts.Node, written: readonly Block[]): Docs {
  const commented = parametersIn(built).map(hasOwnComment);
  if (!commented.includes(true)) return docs;
  const keys = written.map((block) => headOf(block, docs).key);
  const cut = (slot: ParameterDocs, index: number): ParameterDocs =>
    commented[index] && !keys.includes(`@param ${slot.name ?? ""}`)
      ? { ...slot, text: slot.text.slice(startOfApplied(slot.text)) }
      : slot;
  return { ...docs, parameters: docs.parameters.map(cut) };
}

function startOfApplied(text: Text): number {
  const index = text.findIndex((part) => originOf(part)?.call);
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
