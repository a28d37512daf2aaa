import { Comment, type CommentTag } from "typedoc";
import { addendaIn } from "../../addenda/own.js";
import type { Site } from "../../site/site.js";
import { mayHaveComment } from "../../source/comments.js";
import { isOptedOut } from "../../source/opt-out.js";
import { typeParameterNamesOf, type Parameter } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { markAll } from "../../text/passage.js";
import type { Text } from "../../text/text.js";
import { isPluginBlockTag } from "../../typedoc/tags.js";
import { NO_PROPERTIES, propertiesFrom, type Docs, type Slot } from "../docs/docs.js";
import { withBlockMarker } from "../docs/markers.js";
import { isDeclared } from "../sources/targets.js";

const NO_COMMENT = new Comment();

/** What a subject's own comment says, for the given list of parameters. */
export function readOwnDocs(site: Site, subject: Subject, parameters: readonly Parameter[]): Docs {
  const comment = subject.comment ?? NO_COMMENT;
  const tags = new Tags(subject, comment);
  const names = typeParameterNamesOf(subject);
  const typeParameters = names.map((name) => ({
    name,
    isRest: false,
    text: tags.takeTypeParameter(name, parameters),
    properties: NO_PROPERTIES,
  }));
  const known = parameters.map(({ name }) => name);
  return {
    description: descriptionOf(site, subject, comment),
    typeParameters,
    parameters: parameters.map((parameter) => tags.takeParameter(parameter, known)),
    tags: tags.rest().map((tag) => ({
      tag: tag.tag,
      name: tag.name,
      typeAnnotation: tag.typeAnnotation,
      text: tags.textOf(tag),
    })),
    modifiers: [...comment.modifierTags].filter((tag) => tag !== "@noAddenda"),
  };
}

function descriptionOf(site: Site, subject: Subject, comment: Comment): Text {
  const tag = comment.getTag("@inheritDoc");
  const summary = tag
    ? withBlockMarker(subject, comment.summary, tag, (name) => isDeclared(site, subject, name))
    : comment.summary;
  return [...markAll(summary, { subject }), ...(isOptedOut(subject) ? [] : addendaIn(comment, subject))];
}

/** Hands out a comment's block tags, each once, by TypeDoc's rules for which belongs to which parameter. */
class Tags {
  readonly #subject: Subject;
  readonly #comment: Comment;
  #left: CommentTag[];

  constructor(subject: Subject, comment: Comment) {
    this.#subject = subject;
    this.#comment = comment;
    this.#left = comment.blockTags.filter(({ tag }) => tag !== "@inheritDoc" && !isPluginBlockTag(tag));
  }

  takeTypeParameter(name: string, parameters: readonly Parameter[]): Text {
    const spellings = [`@typeParam ${name}`, `@template ${name}`, `@param <${name}>`];
    if (!parameters.some((each) => each.name === name)) spellings.push(`@param ${name}`);
    const [tag] = this.#take((each) => spellings.includes(`${each.tag} ${each.name ?? ""}`));
    return tag ? this.textOf(tag) : [];
  }

  takeParameter(
    { name: declared, isRest, declaration }: Parameter,
    known: readonly (string | undefined)[],
  ): Slot {
    const isSpare = ({ tag, name }: CommentTag): boolean =>
      tag === "@param" && !!name && !name.includes(".") && !known.includes(name);
    const name = declared ?? this.#left.find(isSpare)?.name;
    const [tag] = this.#take((each) => each.tag === "@param" && name !== undefined && each.name === name);
    const nested = this.#take(
      (each) => each.tag === "@param" && name !== undefined && (each.name?.startsWith(`${name}.`) ?? false),
    );
    const properties = propertiesFrom(
      nested.map((each) => [each.name?.slice(each.name.indexOf(".") + 1) ?? "", this.textOf(each)]),
    );
    // A parameter may have a comment of its own in the parameter list.
    const inList =
      !tag && declaration && mayHaveComment(declaration)
        ? this.#subject.compiler.subject(declaration)
        : undefined;
    const text = tag
      ? this.textOf(tag)
      : inList?.comment
        ? markAll(inList.comment.summary, { subject: inList })
        : [];
    return { name, isRest, text, properties };
  }

  rest(): readonly CommentTag[] {
    return this.#left;
  }

  textOf(tag: CommentTag): Text {
    return markAll(tag.content, {
      subject: this.#subject,
      tag: tag.tag,
      occurrence: this.#comment.getTags(tag.tag).indexOf(tag),
    });
  }

  #take(isWanted: (tag: CommentTag) => boolean): CommentTag[] {
    const taken = this.#left.filter(isWanted);
    if (taken.length) this.#left = this.#left.filter((tag) => !taken.includes(tag));
    return taken;
  }
}
