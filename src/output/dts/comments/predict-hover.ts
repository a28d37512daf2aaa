// Editors fill a blank description from the parent, and TypeScript 6 gives the parent's tags to a comment that has none.
// No text rests on that. It matters only where the parent's text would be false, and must be kept out.

import { TypeScript as ts } from "typedoc";
import type { Block } from "../../../analyzer/comments/raw-blocks.js";
import { propertyOfType } from "../../../analyzer/heritage.js";
import { isImplementation } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { hasModifier, isClassOrInterface } from "../../../analyzer/syntax.js";
import { firstOf, sole, unique } from "../../../utils/lists.js";
import { memoize } from "../../../utils/memoize.js";

/** A link definition, which Markdown renders as nothing. */
export const NO_DESCRIPTION: Block = { tag: "", rawText: "[//]: #" };
const NO_TAGS: Block = { tag: "@override", rawText: "@override" };

/** What an editor shows for a declaration. */
export interface Hover {
  readonly description: string;
  readonly tags: readonly Block[];
  /** Whether some of it holds for that declaration alone, as a decorator's text does. */
  readonly isDeclarationSpecific: boolean;
}

export const NO_HOVER: Hover = { description: "", tags: [], isDeclarationSpecific: false };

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
  };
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
