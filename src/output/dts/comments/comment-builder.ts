import { TypeScript as ts } from "typedoc";
import { type Block, headOf, rawCommentOf } from "../../../analyzer/comments/raw-blocks.js";
import { parametersOf } from "../../../analyzer/parameters.js";
import type { Subject } from "../../../analyzer/subject.js";
import { withConditionsApplied } from "../../../compose/conditions/withhold-text.js";
import type { TextContext } from "../../../compose/values/text-context.js";
import { descriptionTagOf } from "../../../model/description-tag.js";
import { type Docs, isEmptyDocs, NO_DOCS, type ParameterDocs, type Tag } from "../../../model/docs.js";
import { codeSpan } from "../../../model/markdown.js";
import { parseText } from "../../../model/parse-text.js";
import { originOf, textWithOrigin } from "../../../model/text-origin.js";
import { firstNameIn, isBlank, isCondition, isMarker, isPluginTag, type Text } from "../../../model/text.js";
import type { View } from "../../../model/view-from-class.js";
import { EditorComposer } from "../../../project/editor-composer.js";
import { Shortcut } from "../../../project/needs-composing.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { PARAMETER_TAGS } from "../../../typedoc/modifier-and-exclusion-rules.js";
import { resemblesTag } from "../../../typedoc/plugin-tags.js";
import { firstOf } from "../../../utils/lists.js";
import type { DeclarationMatches } from "../matching/match-declarations.js";
import { DtsLinks } from "./check-links.js";
import { builtCommentOf, hasOwnComment } from "./locate-comments.js";
import { areSameBlocks, inlineTagsIn, SPENT_TAGS } from "./parse-blocks.js";
import { printBlock } from "./print-blocks.js";
import { blockContentsOf, type BlockUpdate, keyOfBlock, updateBlocks } from "./update-blocks.js";

/** A `{@value}` in these tags stays unevaluated, for the calls that other packages make. */
const TEMPLATE_TAGS = ["@appends", "@wraps"];

/** Turns composed docs into the blocks of a doc comment in a built file. */
export class DtsCommentBuilder {
  readonly editors: EditorComposer;
  readonly #site: SiteIndex;
  readonly #matches: DeclarationMatches;
  readonly #shortcut: Shortcut;

  constructor(site: SiteIndex, matches: DeclarationMatches) {
    this.editors = new EditorComposer(
      site,
      (subject) => subject.file.isDeclarationFile || matches.builtNodeOf(subject) !== undefined,
    );
    this.#site = site;
    this.#matches = matches;
    this.#shortcut = new Shortcut(site, this.editors.composer);
  }

  /** The blocks of a declaration's comment: `authored` itself, if there is no reason to rewrite it. */
  forDeclaration(built: ts.Node, subject: Subject, authored: readonly Block[]): readonly Block[] {
    if (this.isLeftAsAuthored(subject, authored)) return authored;

    const view = this.editors.viewOf(subject);
    const links = this.#linksAt(built, subject);
    const { own } = this.editors.composer.inheritance.of(subject);
    const composed = withoutTextInParameterList(this.#docsFor(subject), built, authored);
    const update: BlockUpdate = {
      ...withoutWithheldTags(withoutSpentTags(authored, composed), own, composed),
      composed,
      hasDescriptionTag: descriptionTagOf(subject.comment) !== undefined,
      paramTagCount: paramTagCountOf(built, composed),
      checkLinks: links.check,
    };
    const blocks = this.#updateAndFill(update, view, links);
    if (areSameBlocks(blocks, authored)) return authored;

    // Two changes are only worth making along with others: a dead `{@link Gone}` turned into code, and an empty
    // `@param` that holds a position. A link that would lead to the wrong declaration is always worth mending.
    const mayHaveMinorChanges = links.hasReplacedLink || update.paramTagCount > 0;
    if (links.hasWrongTarget || !mayHaveMinorChanges) return blocks;
    const withoutMinorChanges: BlockUpdate = { ...update, paramTagCount: 0, checkLinks: (text) => text };
    return areSameBlocks(this.#updateAndFill(withoutMinorChanges, view, links), authored) ? authored : blocks;
  }

  /** Whether there is nothing to compose, no inline tag to check, and no comment that the build has lost. */
  isLeftAsAuthored(subject: Subject, authored: readonly Block[]): boolean {
    if (this.#shortcut.needsComposing(subject)) return false;
    if (authored.some((block) => SPENT_TAGS.includes(block.tag) || inlineTagsIn(block).length)) return false;
    // From a `@callback`, the compiler builds a comment of its own, which lacks the `@param` tags.
    return !subject.comment || (authored.length > 0 && rawCommentOf(subject) !== undefined);
  }

  /** The comment for some docs and addenda, whose conditions and values are unevaluated. */
  forStoredData(
    built: ts.Node,
    subject: Subject,
    authored: readonly Block[],
    docs: Docs,
    addenda: readonly Text[],
  ): Block[] {
    const tags = [...addenda.map((text) => ({ tag: "@addendum", text }) as const), ...docs.tags];
    const unspent = authored.filter(
      ({ tag }) => !["@addendum", "@inheritDoc", "@inheritParams"].includes(tag),
    );
    return updateBlocks({
      ...withoutWithheldTags(unspent, this.editors.composer.inheritance.of(subject).own, docs),
      composed: { ...docs, tags },
      hasDescriptionTag: descriptionTagOf(subject.comment) !== undefined,
      paramTagCount: paramTagCountOf(built, docs),
      checkLinks: this.#linksAt(built, subject).check,
    });
  }

  /** Whether a subject's comment stands in a declaration file, as the compiler has built it. */
  isPublished(subject: Subject): boolean {
    const built = this.#matches.builtNodeOf(subject);
    return (
      subject.file.isDeclarationFile ||
      (built !== undefined && Boolean(builtCommentOf(built, () => true)?.original))
    );
  }

  /** A comment in a parameter list. Its text is composed as part of its function's docs. */
  forParameter(built: ts.Node, subject: Subject, authored: readonly Block[]): readonly Block[] {
    const owner = subject.compiler.subject(subject.node.parent);
    const index = parametersOf(owner).findIndex(({ declaration }) => declaration === subject.node);
    const own = this.editors.composer.inheritance.of(owner).own.parameters[index]?.text ?? [];
    const hasMarker = own.some((part) => isMarker(part) && originOf(part)?.subject === subject);
    if (!hasMarker) return this.forStandalone(built, subject, authored);
    const text = this.editors.finishedDocsOf(owner).parameters[index]?.text ?? [];
    const rawText = printBlock("", this.#linksAt(built, subject).check(text.slice(0, startOfAppended(text))));
    const tags = authored.filter(({ tag }) => tag && tag !== "@addendum");
    return [{ tag: "", rawText }, ...this.forStandalone(built, subject, tags)];
  }

  /** A comment with nothing to inherit from, within or beside `subject`. */
  forStandalone(built: ts.Node, subject: Subject, authored: readonly Block[]): readonly Block[] {
    const view = this.editors.viewOf(subject);
    const links = this.#linksAt(built, subject);
    const rest = authored.filter(({ tag }) => !SPENT_TAGS.includes(tag));
    if (!authored.some(({ tag }) => tag === "@addendum"))
      return rest.flatMap((block) =>
        this.#finished(isOnUnionMember(built) ? this.#withQuotes(block, view, links) : block, view, links),
      );
    const description = authored
      .filter(({ tag }) => !tag || tag === "@addendum")
      .flatMap(({ tag, rawText }) => textOf(rawText.slice(tag.length), subject, tag !== ""));
    const { docs } = this.editors.composer.finish({ ...NO_DOCS, description }, view);
    return [
      ...blockContentsOf(docs).map(({ tag, head, text }) => ({
        tag,
        rawText: printBlock(head, links.check(text)),
      })),
      ...rest.filter(({ tag }) => tag).flatMap((block) => this.#finished(block, view, links)),
    ];
  }

  /** At `new Text()`, editors show the docs of the class until the constructor has a comment. One that gains a `@param` keeps them. */
  #docsFor(subject: Subject): Docs {
    const docs = this.editors.finishedDocsOf(subject);
    const { container, comment, node } = subject;
    if (
      !container ||
      comment ||
      !ts.isConstructorDeclaration(node) ||
      isEmptyDocs(docs) ||
      !isBlank(docs.description)
    )
      return docs;
    const { description, tags } = this.editors.finishedDocsOf(container);
    const isShown = ({ tag }: Tag): boolean =>
      ![...PARAMETER_TAGS, "@deprecated", "@group", "@category"].includes(tag);
    return { ...docs, description, tags: [...docs.tags, ...tags.filter(isShown)] };
  }

  #linksAt(built: ts.Node, subject: Subject): DtsLinks {
    return new DtsLinks(this.#site, this.#matches, built, subject);
  }

  /** Updates the blocks, and fills in the values of those that stay as authored. */
  #updateAndFill(update: BlockUpdate, view: View, links: DtsLinks): Block[] {
    return updateBlocks(update).flatMap((block) =>
      update.authored.includes(block) ? this.#finished(block, view, links) : block,
    );
  }

  /** Evaluates `{@when}` and `{@value}` in a block that was not composed, such as `@property`. It may then be gone. */
  #finished(block: Block, view: View, links: DtsLinks): Block[] {
    const { tag, rawText } = block;
    const isOpen = (inline: string): boolean => inline === "@value" || resemblesTag(inline, ["@when"]);
    if (TEMPLATE_TAGS.includes(tag) || !inlineTagsIn(block).some(isOpen)) return [block];
    const head = headOf(block).text;
    const body = rawText.slice(head.length).replace(head ? /^\s*- / : "", "");
    const origin = { subject: view.subject, tag: tag || undefined };
    const text = textWithOrigin(textOf(body, view.subject), origin);
    if (!text.some(isPluginTag)) return [block];
    const textContext = { conversion: this.#site.conversion, view, parameters: [], diagnostics: [] };
    const kept = withConditionsApplied(textContext, text);
    if (!kept) return [];
    // The site does not show this tag, so its values are not published here either. Their names stand in.
    const isHidden =
      tag === "@privateRemarks" ||
      this.#site.conversion.app.options.getValue("excludeTags").some((each) => each === tag);
    const description = isHidden
      ? kept.map((part) => (isPluginTag(part) ? codeSpan(firstNameIn(part)) : part))
      : kept;
    const { docs } = this.editors.composer.finish({ ...NO_DOCS, description }, view);
    return [{ tag, rawText: printBlock(head, links.check(docs.description)) }];
  }

  /** On a union's member, `{@inheritDoc Note}` quotes the note. */
  #withQuotes(block: Block, view: View, links: DtsLinks): Block {
    if (block.tag || !view.switches.inherit || !inlineTagsIn(block).some((tag) => /^@inheritDoc$/i.test(tag)))
      return block;
    const textContext: TextContext = {
      conversion: this.#site.conversion,
      view,
      parameters: [],
      diagnostics: [],
    };
    const description = textOf(block.rawText, view.subject).flatMap((part) =>
      isMarker(part) ? this.editors.composer.quoter.quote(textContext, part) : [part],
    );
    const { docs } = this.editors.composer.finish({ ...NO_DOCS, description }, view);
    return { tag: "", rawText: printBlock("", links.check(docs.description)) };
  }
}

/** Drops the tags that composing has carried out. `@inheritDoc` is one, unless its marker is still in the text. */
function withoutSpentTags(authored: readonly Block[], { description }: Docs): Block[] {
  const spent = description.some(isMarker) ? SPENT_TAGS : [...SPENT_TAGS, "@inheritDoc"];
  return authored.filter(({ tag }) => !spent.includes(tag));
}

/** The authored blocks and the docs that were parsed from them, both less each tag that a condition has withheld. */
function withoutWithheldTags(
  authored: readonly Block[],
  own: Docs,
  composed: Docs,
): Pick<BlockUpdate, "authored" | "own"> {
  const shown = new Set(composed.tags.flatMap(({ text }) => text.map(originOf)));
  const withheld = own.tags.filter(
    ({ text }) => text.some(isCondition) && !text.some((part) => shown.has(originOf(part))),
  );
  const blocks = withheld.map(
    ({ tag, text }) => authored.filter((each) => each.tag === tag)[firstOf(text, originOf)?.occurrence ?? 0],
  );
  return {
    authored: authored.filter((each) => !blocks.includes(each)),
    own: { ...own, tags: own.tags.filter((each) => !withheld.includes(each)) },
  };
}

/**
 * Editors show a comment in the parameter list before the `@param` text. So for a parameter with such a comment
 * and no authored `@param`, only what its decorators append is left.
 */
function withoutTextInParameterList(docs: Docs, built: ts.Node, authored: readonly Block[]): Docs {
  const hasComment = parametersIn(built).map(hasOwnComment);
  if (!hasComment.includes(true)) return docs;
  const authoredKeys = authored.map((block) => keyOfBlock(block, docs));
  const trim = (parameter: ParameterDocs, index: number): ParameterDocs =>
    hasComment[index] && !authoredKeys.includes(`@param ${parameter.name ?? ""}`)
      ? { ...parameter, text: parameter.text.slice(startOfAppended(parameter.text)) }
      : parameter;
  return { ...docs, parameters: docs.parameters.map(trim) };
}

/** The index of the first part that a decorator or wrapper appended. */
function startOfAppended(text: Text): number {
  const index = text.findIndex((part) => originOf(part)?.call);
  return index < 0 ? text.length : index;
}

/** `run(id, { force })`: editors give a destructured parameter the `@param` at its position, so both need a tag. */
function paramTagCountOf(built: ts.Node, { parameters }: Docs): number {
  const isDocumented = parameters.some(({ text, properties }) => text.length || properties.size);
  return isDocumented ? parametersIn(built).findLastIndex(({ name }) => !ts.isIdentifier(name)) + 1 : 0;
}

/** The parameters of a function, or of a variable or property with a function type, without `this`. */
function parametersIn(built: ts.Node): readonly ts.ParameterDeclaration[] {
  const holdsValue =
    ts.isVariableDeclaration(built) || ts.isPropertyDeclaration(built) || ts.isPropertySignature(built);
  const signature = holdsValue ? built.type : built;
  if (!signature || !ts.isFunctionLike(signature) || ts.isJSDocSignature(signature)) return [];
  return signature.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}

function textOf(rawText: string, subject: Subject, isAdded = false): Text {
  const { text } = parseText(subject.compiler.context, rawText, subject.file.fileName, isAdded);
  return textWithOrigin(text, { subject, isAddendum: isAdded });
}

function isOnUnionMember(built: ts.Node): boolean {
  return ts.isUnionTypeNode(built) || (!ts.isSourceFile(built) && ts.isUnionTypeNode(built.parent));
}
