import { Comment, type CommentTag, TypeScript as ts } from "typedoc";
import { chanceOfBeingApplied } from "../analyzer/applicable.js";
import { startsWithComment } from "../analyzer/comments/read-comment.js";
import { isHidden } from "../analyzer/hidden-declarations.js";
import { isOptedOut } from "../analyzer/is-under-no-addenda.js";
import { canBeCalled, type Parameter, typeParameterNamesOf } from "../analyzer/parameters.js";
import type { Subject } from "../analyzer/subject.js";
import { isPluginBlockTag } from "../typedoc/plugin-tags.js";
import { DESCRIPTION_TAG, descriptionTagOf, summaryIn } from "./description-tag.js";
import {
  type Docs,
  isAddendum,
  NO_PROPERTIES,
  type ParameterDocs,
  propertiesFrom,
  summaryOf,
  type Tag,
} from "./docs.js";
import { withBlockMarker, withExampleMarker } from "./inherit-doc-markers.js";
import { type Origin, type Part, textWithOrigin, withOrigin } from "./text-origin.js";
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
    ? textWithOrigin(
        withBlockMarker(subject, summaryIn(comment), tag, isDeclared),
        originOfSummary(comment, { subject }),
      )
    : summaryOf(docs);
  const addenda = isOptedOut(subject) ? [] : docs.description.filter(isAddendum);
  return {
    ...docs,
    description: [...summary, ...addenda],
    parameters: docs.parameters.map((each, index) => withCommentInList(subject, each, parameters[index])),
  };
}

/** A parameter may have a comment of its own in the parameter list, which may also hide it. */
function withCommentInList(
  { compiler }: Subject,
  docs: ParameterDocs,
  parameter: Parameter | undefined,
): ParameterDocs {
  const node = parameter?.declaration;
  const subject = node && startsWithComment(node) ? compiler.subject(node) : undefined;
  if (!node || !subject?.comment || subject.authored?.host !== node) return docs;
  // On a parameter property, TypeDoc hides the property alone.
  if (isHidden(subject) && !ts.isParameterPropertyDeclaration(node, node.parent))
    return { ...docs, text: [], properties: NO_PROPERTIES };
  return isBlank(docs.text) ? { ...docs, text: descriptionIn(subject.comment, { subject }) } : docs;
}

/** The fields of a comment, each marked with where it stands. */
export function docsFromComment(
  given: Comment | undefined,
  origin: Origin,
  parameters: readonly Parameter[] = [],
  typeParameters: readonly string[] = [],
): Docs {
  const comment = given ?? NO_COMMENT;
  const tags = new BlockTags(comment, origin);
  const parameterNames = parameters.map(({ name }) => name);
  const { rules } = origin.subject.compiler.conversion;
  const isEvent = comment.hasModifier("@event") || comment.hasModifier("@eventProperty");
  return {
    description: [
      ...textWithOrigin(summaryIn(comment), originOfSummary(comment, origin)),
      ...addendaIn(comment, origin),
    ],
    typeParameters: typeParameters.map((name) => tags.takeTypeParameter(name, parameterNames)),
    parameters: parameters.map((parameter) => tags.takeParameter(parameter, parameterNames)),
    tags: [
      ...tags.rest().filter(({ tag }) => rules.keeps(tag)),
      ...(isEvent ? [{ tag: "@group", text: [withOrigin(textPart("Events"), origin)] } as const] : []),
    ],
    modifiers: [...comment.modifierTags].filter((tag) => tag !== "@noAddenda"),
  };
}

/**
 * The summary, then the addenda, which their origin tells apart. They stay there until the view is known, as a
 * `{@when}` may hold for one subclass and not for another.
 */
export function descriptionIn(comment: Comment, origin: Origin): Text {
  return [...textWithOrigin(comment.summary, origin), ...addendaIn(comment, origin)];
}

function originOfSummary(comment: Comment, origin: Origin): Origin {
  return descriptionTagOf(comment) ? { ...origin, tag: DESCRIPTION_TAG, occurrence: 0 } : origin;
}

function addendaIn(comment: Comment, origin: Origin): Text {
  const addenda: Part[] = [];
  for (const each of comment.blockTags) {
    if (!isPluginBlockTag(each.tag)) continue;
    const inTag = {
      ...origin,
      tag: each.tag,
      occurrence: comment.getTags(each.tag).indexOf(each),
      isAddendum: true,
    };
    addenda.push(...textWithOrigin(proseIn(each, origin.subject), inTag));
  }
  return addenda;
}

/** Prose that would vanish with another of the plugin's tags, as on the line after `@wraps fn`, is an addendum too. */
function proseIn(tag: CommentTag, subject: Subject): Text {
  if (tag.tag === "@appends") return isNeverApplied(subject) ? contentOf(tag) : [];
  return tag.tag === "@addendum" ? contentOf(tag) : splitInstruction(tag).prose;
}

/** A function in a dependency may be applied in code that is not in sight. */
function isNeverApplied(subject: Subject): boolean {
  return subject.isInDependency ? !canBeCalled(subject) : chanceOfBeingApplied(subject) === "none";
}

/** Hands out a comment's block tags, each once, to parameters as TypeDoc's `moveSignatureParamComments` does. */
class BlockTags {
  readonly #comment: Comment;
  readonly #origin: Origin;
  #remaining: CommentTag[];

  constructor(comment: Comment, origin: Origin) {
    this.#comment = comment;
    this.#origin = origin;
    const description = descriptionTagOf(comment);
    this.#remaining = comment.blockTags.filter(
      (each) => each !== description && each.tag !== "@inheritDoc" && !isPluginBlockTag(each.tag),
    );
  }

  takeTypeParameter(name: string, parameterNames: readonly (string | undefined)[]): ParameterDocs {
    const spellings = [`@typeParam ${name}`, `@template ${name}`, `@param <${name}>`];
    if (!parameterNames.includes(name)) spellings.push(`@param ${name}`);
    const [tag] = this.#take((each) => spellings.includes(`${each.tag} ${each.name ?? ""}`));
    return { name, isRest: false, text: this.#textOf(tag), properties: NO_PROPERTIES };
  }

  takeParameter(
    { name: declared, isRest, declaration }: Parameter,
    parameterNames: readonly (string | undefined)[],
  ): ParameterDocs {
    // `f({ a, b })` takes its name from the first `@param` that names no other parameter.
    const isSpare = ({ tag, name }: CommentTag): boolean =>
      tag === "@param" && !!name && !name.includes(".") && !parameterNames.includes(name);
    const name = declared ?? this.#remaining.find(isSpare)?.name;
    const tags = this.#take(
      (each) => each.tag === "@param" && name !== undefined && each.name?.split(".")[0] === name,
    );
    const nested = tags.filter((each) => each.name !== name);
    return {
      name,
      isRest,
      declaration,
      initializer: declaration?.initializer?.getText().replaceAll("'", '"'),
      text: this.#textOf(tags.find((each) => each.name === name)),
      properties: propertiesFrom(
        nested.map((each) => [each.name?.slice(each.name.indexOf(".") + 1) ?? "", this.#textOf(each)]),
      ),
    };
  }

  rest(): Tag[] {
    return this.#remaining.map((each) => ({
      tag: each.tag,
      name: each.name,
      typeAnnotation: each.typeAnnotation,
      text: this.#textOf(each),
    }));
  }

  #textOf(tag: CommentTag | undefined): Text {
    if (!tag) return [];
    const occurrence = this.#comment.getTags(tag.tag).indexOf(tag);
    const content = tag.tag === "@example" ? withExampleMarker(tag.content) : tag.content;
    return textWithOrigin(content, { ...this.#origin, tag: tag.tag, occurrence });
  }

  #take(isWanted: (tag: CommentTag) => boolean): CommentTag[] {
    const taken = this.#remaining.filter(isWanted);
    if (taken.length) this.#remaining = this.#remaining.filter((tag) => !taken.includes(tag));
    return taken;
  }
}
