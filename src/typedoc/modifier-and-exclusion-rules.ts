// What TypeDoc's `CommentPlugin` does with a comment's tags, in `applyModifiers`, `removeExcludedTags` and `isHidden`.
// Text that the plugin brings in arrives after that, so the same rules are applied to it here.

import type { Comment, Options, TagString } from "typedoc";

export const RELEASE_TAGS: ReadonlySet<string> = new Set([
  "@alpha",
  "@beta",
  "@experimental",
  "@internal",
  "@public",
]);

/** Tags that say how to convert the declaration they are written on, and are no part of its docs. */
const INSTRUCTIONS = [
  "@abstract @augments @callback @class @constructor @document @enum @event @eventProperty @extends @function @hidden @hideconstructor",
  "@ignore @interface @jsx @mergeModuleWith @module @namespace @packageDocumentation @primaryExport @private @prop",
  "@property @protected @public @readonly @reexport @type @typedef @useDeclaredType",
].flatMap((line) => line.split(" "));

export class TagRules {
  readonly #dropped: ReadonlySet<string>;
  readonly #hiding: readonly TagString[];

  constructor(options: Options) {
    this.#dropped = new Set([...INSTRUCTIONS, ...options.getValue("excludeTags")]);
    this.#hiding = [
      "@hidden",
      "@ignore",
      ...(options.getValue("excludeInternal") ? (["@internal"] as const) : []),
      ...(options.getValue("excludePrivate") ? (["@private"] as const) : []),
    ];
  }

  keeps(tag: string): boolean {
    return !this.#dropped.has(tag);
  }

  hides(comment: Comment | undefined): boolean {
    return !!comment?.modifierTags.size && this.#hiding.some((tag) => comment.hasModifier(tag));
  }
}

export function isTagName(text: string): text is TagString {
  return /^@[a-z][a-z\d-]*$/i.test(text);
}

/** TypeDoc moves these to the parameters, or drops them with a warning. */
export const PARAMETER_TAGS = ["@param", "@typeParam", "@template", "@this"];
