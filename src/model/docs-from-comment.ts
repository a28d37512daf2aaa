import { Comment, type CommentTag, TypeScript as ts } from "typedoc";
import { startsWithComment } from "../analyzer/comments/read-comment.js";
import { isHidden } from "../analyzer/hidden-declarations.js";
import { isOptedOut } from "../analyzer/no-addenda-tag.js";
import { canBeCalled, type Parameter, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { isPluginBlockTag } from "../typedoc/plugin-tags.js";
import {
  type Docs,
  isAddendum,
  NO_PROPERTIES,
  type ParameterDocs,
  propertiesFrom,
  summaryOf,
  type Tag,
} from "./docs.js";
import { withBlockMarker } from "./inherit-doc-markers.js";
import { type Origin, textWithOrigin, withOrigin } from "./text-origin.js";
import { contentOf, isBlank, splitInstruction, type Text, textPart } from "./text.js";

const NO_COMMENT = new Comment();

/** What a subject's own comment says, for the given list of parameters. */
export function ownDocsOf(
  subject: Subject,
  parameters: readonly Parameter[],
  isDeclared: (word: string) => boolean,
): Docs {
  const comment = subject.comment ?? NO_COMMENT;
  const docs = docsFromComment(comment, { subject }, parameters, typeParameterNamesOf(subject));
  const tag = comment.getTag("@inheritDoc");
  const summary = tag
    ? textWithOrigin(withBlockMarker(subject, comment.summary, tag, isDeclared), { subject })
    : summaryOf(docs);
  return {
    ...docs,
    description: isOptedOut(subject)
      ? summary
      : tag
        ? [...summary, ...docs.description.filter(isAddendum)]
        : docs.description,
    parameters: docs.parameters.map((slot, index) => withCommentInList(subject, slot, parameters[index])),
  };
}

/** The fields of a comment, each marked with where it stands. */
export function docsFromComment(
  written: Comment | undefined,
  origin: Origin,
  parameters: readonly Parameter[] = [],
  typeParameters: readonly string[] = [],
): Docs {
  const comment = written ?? NO_COMMENT;
  const tags = new Tags(comment, origin);
  const known = parameters.map(({ name }) => name);
  const { rules } = origin.subject.compiler.conversion;
  const isEvent = comment.hasModifier("@event") || comment.hasModifier("@eventProperty");
  return {
    description: descriptionIn(comment, origin),
    typeParameters: typeParameters.map((name) => tags.takeTypeParameter(name, known)),
    parameters: parameters.map((parameter) => tags.takeParameter(parameter, known)),
    tags: [
      ...tags.rest().filter(({ tag }) => rules.shows(tag)),
      ...(isEvent ? [{ tag: "@group", text: [withOrigin(textPart("Events"), origin)] } as const] : []),
    ],
    modifiers: [...comment.modifierTags].filter((tag) => tag !== "@noAddenda"),
  };
}

/**
 * An addendum travels at the end of a description, told apart by its passage, until it is known from where the
 * declaration is seen. Only then can its conditions be judged.
 */
export function descriptionIn(comment: Comment, origin: Origin): Text {
  const description = textWithOrigin(comment.summary, origin);
  for (const each of comment.blockTags) {
    if (!isPluginBlockTag(each.tag)) continue;
    const inTag = {
      ...origin,
      tag: each.tag,
      occurrence: comment.getTags(each.tag).indexOf(each),
      isAddendum: true,
    };
    description.push(...textWithOrigin(proseIn(each, origin.subject), inTag));
  }
  return description;
}

/** Prose that would vanish with one of the plugin's other tags counts as an addendum too. */
function proseIn(tag: CommentTag, subject: Subject): Text {
  if (tag.tag === "@appends") return canBeCalled(subject) ? [] : contentOf(tag);
  return tag.tag === "@addendum" ? contentOf(tag) : splitInstruction(tag).prose;
}

/** A parameter may have a comment of its own in the parameter list, which may also hide it. */
function withCommentInList(
  { compiler }: Subject,
  slot: ParameterDocs,
  parameter: Parameter | undefined,
): ParameterDocs {
  const node = parameter?.declaration;
  const subject = node && startsWithComment(node) ? compiler.subject(node) : undefined;
  if (!node || !subject?.comment || subject.authored?.host !== node) return slot;
  // On a parameter property, TypeDoc hides the property alone.
  if (isHidden(subject) && !ts.isParameterPropertyDeclaration(node, node.parent))
    return { ...slot, text: [], properties: NO_PROPERTIES };
  return isBlank(slot.text) ? { ...slot, text: descriptionIn(subject.comment, { subject }) } : slot;
}

/** Hands out a comment's block tags, each once, by TypeDoc's rules for which belongs to which parameter. */
class Tags {
  readonly #comment: Comment;
  readonly #origin: Origin;
  #left: CommentTag[];

  constructor(comment: Comment, origin: Origin) {
    this.#comment = comment;
    this.#origin = origin;
    this.#left = comment.blockTags.filter(({ tag }) => tag !== "@inheritDoc" && !isPluginBlockTag(tag));
  }

  takeTypeParameter(name: string, known: readonly (string | undefined)[]): ParameterDocs {
    const spellings = [`@typeParam ${name}`, `@template ${name}`, `@param <${name}>`];
    if (!known.includes(name)) spellings.push(`@param ${name}`);
    const [tag] = this.#take((each) => spellings.includes(`${each.tag} ${each.name ?? ""}`));
    return { name, isRest: false, text: this.#textOf(tag), properties: NO_PROPERTIES };
  }

  takeParameter(
    { name: declared, isRest }: Parameter,
    known: readonly (string | undefined)[],
  ): ParameterDocs {
    const isSpare = ({ tag, name }: CommentTag): boolean =>
      tag === "@param" && !!name && !name.includes(".") && !known.includes(name);
    const name = declared ?? this.#left.find(isSpare)?.name;
    const tags = this.#take(
      (each) => each.tag === "@param" && name !== undefined && each.name?.split(".")[0] === name,
    );
    const nested = tags.filter((each) => each.name !== name);
    return {
      name,
      isRest,
      text: this.#textOf(tags.find((each) => each.name === name)),
      properties: propertiesFrom(
        nested.map((each) => [each.name?.slice(each.name.indexOf(".") + 1) ?? "", this.#textOf(each)]),
      ),
    };
  }

  rest(): Tag[] {
    return this.#left.map((each) => ({
      tag: each.tag,
      name: each.name,
      typeAnnotation: each.typeAnnotation,
      text: this.#textOf(each),
    }));
  }

  #textOf(tag: CommentTag | undefined): Text {
    if (!tag) return [];
    const occurrence = this.#comment.getTags(tag.tag).indexOf(tag);
    return textWithOrigin(tag.content, { ...this.#origin, tag: tag.tag, occurrence });
  }

  #take(isWanted: (tag: CommentTag) => boolean): CommentTag[] {
    const taken = this.#left.filter(isWanted);
    if (taken.length) this.#left = this.#left.filter((tag) => !taken.includes(tag));
    return taken;
  }
}
