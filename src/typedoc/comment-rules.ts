// What TypeDoc does with a comment's tags when it creates a reflection. Text that the plugin
// brings in arrives after that, so the same rules are applied to it here.
import { CommentTag, type Comment, type Options, type TagString } from "typedoc";

export const RELEASE_TAGS: ReadonlySet<string> = new Set([
  "@alpha",
  "@beta",
  "@experimental",
  "@internal",
  "@public",
]);

/** Tags that say how to convert the declaration they are written on, and are no part of its docs. */
const INSTRUCTIONS = [
  "@abstract @augments @callback @class @constructor @document @enum @extends @function @hidden @hideconstructor",
  "@ignore @interface @jsx @mergeModuleWith @module @namespace @packageDocumentation @primaryExport @private @prop",
  "@property @protected @public @readonly @reexport @type @typedef @useDeclaredType",
].flatMap((line) => line.split(" "));

const EVENT_TAGS = ["@event", "@eventProperty"];

export class CommentRules {
  readonly #dropped: ReadonlySet<string>;
  readonly #hiding: readonly TagString[];
  readonly cascaded: readonly TagString[];

  constructor(options: Options) {
    this.#dropped = new Set([...INSTRUCTIONS, ...options.getValue("excludeTags")]);
    this.#hiding = [
      "@hidden",
      "@ignore",
      ...(options.getValue("excludeInternal") ? (["@internal"] as const) : []),
      ...(options.getValue("excludePrivate") ? (["@private"] as const) : []),
    ];
    this.cascaded = options.getValue("cascadedModifierTags");
  }

  shows(tag: string): boolean {
    return !this.#dropped.has(tag);
  }

  hides(comment: Comment | undefined): boolean {
    return !!comment?.modifierTags.size && this.#hiding.some((tag) => comment.hasModifier(tag));
  }

  /** Adds a modifier, unless it would be a second release tag. */
  addModifier(comment: Comment, modifier: TagString): void {
    const isSecondRelease =
      RELEASE_TAGS.has(modifier) && [...comment.modifierTags].some((tag) => RELEASE_TAGS.has(tag));
    if (isSecondRelease || !this.shows(modifier)) return;
    if (EVENT_TAGS.includes(modifier))
      comment.blockTags.push(new CommentTag("@group", [{ kind: "text", text: "Events" }]));
    else comment.modifierTags.add(modifier);
  }
}

export function isTagName(text: string): text is TagString {
  return /^@[a-z][a-z\d-]*$/i.test(text);
}
