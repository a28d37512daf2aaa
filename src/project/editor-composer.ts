import { TypeScript as ts } from "typedoc";
import {
  hasPlainComment,
  isBuiltAsDeclaration,
  isMarkedInternal,
} from "../analyzer/comments/kept-in-declaration-files.js";
import { rawTextAfterTag } from "../analyzer/comments/locate-text.js";
import { isOverload, overloadsOf } from "../analyzer/overloads.js";
import type { Subject } from "../analyzer/subject.js";
import { mayHaveProperty } from "../analyzer/type-queries.js";
import { Composer } from "../compose/composer.js";
import { type Docs, mapTags, type ParameterDocs, propertiesFrom, type Tag } from "../model/docs.js";
import { originOf, type Part } from "../model/text-origin.js";
import type { Text } from "../model/text.js";
import { ownViewOf, type View } from "../model/view-from-class.js";
import { firstOf } from "../utils/lists.js";
import type { SiteIndex } from "./site-index.js";
import { withTextAsWritten } from "./text-as-written.js";

const ANNOTATION = /(?:^|\s*\n)[ \t]*[@#]__[A-Z_]+__[ \t]*$/m;

/**
 * Decides what editors are to show for a declaration: its own text and what the plugin gives it, and nothing that
 * TypeDoc fills in by itself. One writer puts this into declaration files, and another deletes only text that it has.
 */
export class EditorComposer {
  readonly composer: Composer;
  readonly #site: SiteIndex;

  /** `isBuilt` tells whether the declaration files have a subject, and so whether `stripInternal` has left it in. */
  constructor(site: SiteIndex, isBuilt: (subject: Subject) => boolean) {
    const isStripped = (source: Subject, child: Subject): boolean =>
      isMarkedInternal(source, child) && !isBuilt(source);
    this.composer = new Composer(site, {
      withholds: (source, child) => this.hasUnpublishedComment(source) || isStripped(source, child),
      asWritten: withTextAsWritten,
    });
    this.#site = site;
  }

  /** A `// note` counts as docs under some values of `commentStyle`, but only the site can have published it. */
  hasUnpublishedComment(subject: Subject): boolean {
    return hasPlainComment(subject) && !this.#site.showsAnywhere(subject);
  }

  /** The view of the subject's reflection, but with the real return type where `@returnType` replaces it. */
  viewOf(subject: Subject): View {
    const documented = this.#site.primaryOf(subject);
    const view = documented ? this.#site.viewOf(documented) : ownViewOf(subject);
    return { ...view, returns: view.returns?.isReplaced ? undefined : view.returns, isForEditors: true };
  }

  /** The docs with their addenda in place and their values filled in. */
  finishedDocsOf(subject: Subject): Docs {
    const docs = asInHover(subject, this.composer.compose(this.viewOf(subject)).docs);
    return { ...docs, tags: [...docs.tags, ...this.#tagsOfFirstOverload(subject, docs)] };
  }

  /** The docs after inheriting, as a package that builds on the files starts from them. */
  inheritedDocsOf(subject: Subject): Docs {
    const { own, docs } = this.composer.inheritance.of(subject);
    return asInHover(subject, this.viewOf(subject).switches.inherit ? docs : own);
  }

  /**
   * Editors show the first overload's whole comment on an overload that has none. Where that one now gets the first's
   * description as a comment of its own, it keeps the `@example` or `@see` that it showed.
   */
  #tagsOfFirstOverload(subject: Subject, { description, tags }: Docs): Tag[] {
    const [first] = overloadsOf(subject).signatures;
    if (
      subject.comment ||
      !first ||
      first === subject ||
      !description.some((part) => originOf(part)?.subject === first)
    )
      return [];
    const taken = ["@deprecated", "@returns", ...tags.map(({ tag }) => tag)];
    return this.finishedDocsOf(first).tags.filter(({ tag }) => !taken.includes(tag));
  }
}

/** Whether every build has a place for a subject's comment: it is an overload, or a member of a class or interface. */
export function canBeRewritten(subject: Subject): boolean {
  return subject.container
    ? isBuiltAsDeclaration(subject.container)
    : isOverload(subject) && !ts.findAncestor(subject.node.parent, ts.isFunctionLike);
}

/** Leaves out what only the site has a use for. An own tag that goes here stays in the comment as it was authored. */
function asInHover(subject: Subject, docs: Docs): Docs {
  const isForHover = ({ tag, text }: Tag): boolean => {
    const origin = firstOf(text, originOf);
    // A `@param` among the tags names no parameter.
    if (tag === "@privateRemarks" || (tag === "@param" && subject.signature)) return false;
    if (tag !== "@group" && tag !== "@category") return true;
    // Not a parent's group, nor the one that TypeDoc makes of `@event`.
    return origin?.isAddendum === true || (origin?.subject === subject && origin.tag === tag);
  };
  const withoutAnnotations = (text: Text): Text => withoutInheritedAnnotations(subject, text);
  const parameters = docs.parameters.map((each, index) => ({
    ...withoutMissingProperties(subject, each, index),
    text: withoutAnnotations(withoutInheritedType(subject, each.text)),
  }));
  // A tool that trims by `@internal` would drop a public override of an internal member.
  const modifiers = docs.modifiers.filter((tag) => tag !== "@internal" || subject.comment?.hasModifier(tag));
  return {
    ...docs,
    description: withoutAnnotations(docs.description),
    parameters,
    modifiers,
    tags: mapTags(docs.tags.filter(isForHover), withoutAnnotations),
  };
}

/** A parent's `@param options.limit` would offer an option that `options: { text: string }` rejects. */
function withoutMissingProperties(subject: Subject, parameter: ParameterDocs, index: number): ParameterDocs {
  const symbol = parameter.properties.size ? subject.signature?.parameters[index] : undefined;
  if (!symbol) return parameter;
  const type = subject.compiler.checker.getTypeOfSymbol(symbol);
  const isOwn = (path: string): boolean =>
    !!subject.comment?.getIdentifiedTag(`${parameter.name ?? ""}.${path}`, "@param");
  // A constructor overrides nothing, so its `options: object` need not have what the base's has.
  const has = (name: string): boolean =>
    ts.isConstructorDeclaration(subject.node)
      ? type.getNonNullableType().getProperty(name) !== undefined
      : mayHaveProperty(subject.compiler.checker, type, name);
  const isKept = ([path]: [string, Text]): boolean => isOwn(path) || has(path.replace(/[.[].*/, ""));
  return { ...parameter, properties: propertiesFrom([...parameter.properties].filter(isKept)) };
}

/** In `@param ms {number} How long.`, TypeDoc takes the type for text. Editors do not. */
function withoutInheritedType(subject: Subject, text: Text): Text {
  const [first, ...rest] = text;
  const origin = first && originOf(first);
  if (first?.kind !== "text" || origin?.tag !== "@param" || origin.subject === subject) return text;
  const words = first.text.replace(/^\{(?:[^{}]|\{[^{}]*\})*\}\s*(- )?/, "");
  const hasTypeAfterName =
    words !== first.text &&
    /^\s+[^\s{]+\s+\{/.test(rawTextAfterTag(origin.subject, "@param", origin.occurrence));
  return hasTypeAfterName ? [{ ...first, text: words }, ...rest] : text;
}

/** TypeDoc takes a bundler's `@__NO_SIDE_EFFECTS__` for text of the block before it. Editors do not. */
function withoutInheritedAnnotations(subject: Subject, text: Text): Text {
  const isAnnotated = (part: Part): boolean =>
    part.kind === "text" && originOf(part)?.subject !== subject && ANNOTATION.test(part.text);
  if (!text.some(isAnnotated)) return text;
  return text
    .map((part) => (isAnnotated(part) ? { ...part, text: part.text.replace(ANNOTATION, "") } : part))
    .filter((part) => part.text);
}
