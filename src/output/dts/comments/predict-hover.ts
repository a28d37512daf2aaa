// Editors inherit a little by themselves: a blank description takes the parent's, and a comment with no tag takes
// the parent's tags. They never inherit a parameter's text, or strike a use through for a parent's `@deprecated`.

import { TypeScript as ts } from "typedoc";
import { isBuiltAsDeclaration } from "../../../analyzer/comments/kept-in-declaration-files.js";
import { propertyOfType } from "../../../analyzer/heritage.js";
import { isImplementation } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { containerOf, hasModifier, isClassOrInterface, nameNodeOf } from "../../../analyzer/syntax.js";
import { firstOf, sole, unique } from "../../../utils/lists.js";
import { memoize } from "../../../utils/memoize.js";
import type { Block } from "./parse-blocks.js";
import { TYPED_HEAD } from "./update-blocks.js";

/** A link definition, which Markdown renders as nothing. */
const NO_DESCRIPTION: Block = { tag: "", rawText: "[//]: #" };
const NO_TAGS: Block = { tag: "@override", rawText: "@override" };

/** What an editor shows for a declaration. */
export interface Hover {
  readonly description: string;
  readonly tags: readonly Block[];
  /** Whether some of it holds for that declaration alone, as a decorator's text does. */
  readonly isDeclarationSpecific: boolean;
  /** False if editors may fail to find some of it. */
  readonly isCertain: boolean;
}

export const NO_HOVER: Hover = { description: "", tags: [], isDeclarationSpecific: false, isCertain: true };

/** The declarations from which editors fill a member's blanks: those in the first supertype that has its name. */
export function editorParentsOf(subject: Subject): readonly Subject[] {
  const { compiler, container, node } = subject;
  const bases = container ? basesOf(container) : [];
  if (!bases.length || ts.isConstructorDeclaration(node)) return [];
  const side = hasModifier(node, ts.SyntaxKind.StaticKeyword) ? "statics" : "instance";
  const member = firstOf(bases, (base) => subject.symbol && propertyOfType(base[side], subject.symbol));
  const all = compiler.subjects(member).filter((each) => !isImplementation(each));
  const sameAccessors = all.filter((each) => ts.isAccessor(node) && each.node.kind === node.kind);
  return sameAccessors.length ? sameAccessors : all;
}

/**
 * The compiler's `findBaseOfDeclaration` goes by name, so it misses `[Symbol.iterator]`. And a mixin's members are built
 * into each class that uses it, perhaps without their comments.
 */
export function isSureToInherit({ node }: Subject, parents: readonly Subject[]): boolean {
  const name = nameNodeOf(node);
  if (name && ts.isComputedPropertyName(name)) return false;
  const container = containerOf(node);
  const extendsCall = container?.heritageClauses?.some(({ types }) =>
    types.some(({ expression }) => ts.isCallExpression(expression)),
  );
  return (
    !extendsCall && parents.every((parent) => parent.container && isBuiltAsDeclaration(parent.container))
  );
}

const basesOf = memoize(({ node, compiler: { checker } }: Subject) => {
  const clauses = isClassOrInterface(node) ? node.heritageClauses : undefined;
  return (clauses ?? [])
    .flatMap(({ types }) => types)
    .map((base) => ({
      instance: checker.getTypeAtLocation(base),
      statics: checker.getTypeAtLocation(base.expression),
    }));
});

/** From several declarations, such as overloads, editors take each distinct description and no tags. */
export function joinHovers(parents: readonly Hover[]): Hover {
  return (
    sole(parents) ?? {
      description: unique(parents.map(({ description }) => description))
        .filter(Boolean)
        .join("\n"),
      tags: [],
      isDeclarationSpecific: parents.some(({ isDeclarationSpecific }) => isDeclarationSpecific),
      isCertain: parents.every(({ isCertain }) => isCertain),
    }
  );
}

export function hoverOf(blocks: readonly Block[], isDeclarationSpecific: boolean, inherited: Hover): Hover {
  const description = blocks.find(({ tag }) => !tag)?.rawText;
  const tags = blocks.filter(({ tag }) => tag);
  return {
    description: description ?? inherited.description,
    tags: tags.length ? tags : inherited.tags,
    isDeclarationSpecific:
      isDeclarationSpecific || (inherited.isDeclarationSpecific && (!description || !tags.length)),
    isCertain: inherited.isCertain || (description !== undefined && tags.length > 0),
  };
}

/** TypeDoc drops the type from `@throws {RangeError}`. An inherited tag has it back, as editors show it. */
export function withThrownTypes(
  blocks: readonly Block[],
  authored: readonly Block[],
  inherited: Hover,
): readonly Block[] {
  const typed = inherited.tags.filter(({ tag, rawText }) => tag === "@throws" && TYPED_HEAD.test(rawText));
  if (!typed.length) return blocks;
  return blocks.map((block) => {
    if (authored.includes(block)) return block;
    const index = typed.findIndex(({ rawText }) => readsTheSame(rawText, block.rawText));
    if (index < 0) return block;
    // Each inherited tag gives its type to one block only.
    const [match] = typed.splice(index, 1);
    const head = TYPED_HEAD.exec(match?.rawText ?? "")?.[0];
    return head ? { ...block, rawText: head + block.rawText.slice(block.tag.length) } : block;
  });
}

/** Fills each blank with a placeholder, where editors would show text that holds only for the parent. */
export function preventEditorInheritance(
  blocks: readonly Block[],
  { description, tags, isDeclarationSpecific }: Hover,
): readonly Block[] {
  if (!isDeclarationSpecific) return blocks;
  const needsDescription =
    description && description !== NO_DESCRIPTION.rawText && blocks.every(({ tag }) => tag);
  const needsTag = tags.some(({ tag }) => tag !== NO_TAGS.tag) && !blocks.some(({ tag }) => tag);
  return [...(needsDescription ? [NO_DESCRIPTION] : []), ...blocks, ...(needsTag ? [NO_TAGS] : [])];
}

/** Whether editors show the same for `authored`, with what it inherits, as for `blocks`. */
export function isHoverUnchanged(
  blocks: readonly Block[],
  authored: readonly Block[],
  inherited: Hover,
): boolean {
  if (!authored.every((block) => blocks.includes(block))) return false;
  const added = blocks.filter((block) => !authored.includes(block));
  const tags = added.filter(({ tag }) => tag);
  const isInherited = ({ tag, rawText }: Block): boolean => {
    if (!tag) return readsTheSame(inherited.description, rawText);
    if (tag === "@param" || tag === "@deprecated") return false;
    return inherited.tags.some((each) => readsTheSame(each.rawText, rawText));
  };
  const inheritsAllTags = !authored.some(({ tag }) => tag) && tags.length === inherited.tags.length;
  return added.every(isInherited) && (!tags.length || inheritsAllTags);
}

/** Ignores types, escapes and link syntax: a parent's `{@link A}` may have become code in the override. */
function readsTheSame(first: string, second: string): boolean {
  const normalize = (rawText: string): string =>
    rawText
      .replace(TYPED_HEAD, (head) => head.slice(0, head.indexOf("{")))
      .replace(/^@return\b/, "@returns")
      .replace(/\{@link\w*\s+([^\s|}]*)[\s|]*([^}]*)\}/g, (_, name: string, label: string) => label || name)
      .replace(/[\s\\`\u200d]/g, "");
  return normalize(first) === normalize(second);
}
