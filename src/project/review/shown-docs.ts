import type { Reflection } from "typedoc";
import { mentionsTag } from "../../analyzer/comments/mentioned-tags.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Composer } from "../../compose/composer.js";
import { includesText, isSameText, wordingOf } from "../../model/compare-text.js";
import { docsFromComment } from "../../model/docs-from-comment.js";
import { type Docs, fieldsOf, withParameterNames } from "../../model/docs.js";
import { asksToInherit, targetIn } from "../../model/inherit-doc-markers.js";
import { isWrittenOn, type Origin, originOf, type Part, textWithOrigin } from "../../model/text-origin.js";
import { isBlank, isPluginTag, paragraphs, type Text } from "../../model/text.js";
import { identityOf } from "../../typedoc/internals/comment-identity.js";
import { isInheritedCopy, isInType } from "../../typedoc/reflections.js";
import { firstOf, groupBy, unique } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import type { DocumentedReflection } from "../documented-reflection.js";
import { EditorComposer } from "../editor-composer.js";
import { Shortcut } from "../needs-composing.js";
import { shownParameters } from "../parameter-and-property-reflections.js";
import {
  type CommentLayout,
  ownerOfComment,
  readTypeDocResult,
  type TypeDocResult,
} from "../read-typedoc-result.js";
import type { SiteIndex } from "../site-index.js";
import type { ComposedReflection } from "../types-shared-by-writers.js";
import { namesOnSite } from "./names-on-site.js";

/** The text of each field, by its name. Tags of one name are one field, and each parameter is there even if blank. */
export type Fields = ReadonlyMap<string, Text>;

/** What the site and editors show for any reflection, composed or not, with the origin of each part. */
export class ShownDocs {
  readonly site: SiteIndex;
  readonly composer: Composer;
  readonly editors: EditorComposer;
  readonly #composed: ReadonlyMap<Reflection, ComposedReflection>;
  readonly #editorShortcut: Shortcut;
  #names: ReadonlyMap<DocumentedReflection, string> | undefined;

  constructor(site: SiteIndex, composer: Composer, composed: readonly ComposedReflection[]) {
    this.site = site;
    this.composer = composer;
    // This goes by the sources alone, so that the answer is the same before and after a build.
    this.editors = new EditorComposer(
      site,
      ({ file, compiler }) =>
        file.isDeclarationFile || !compiler.context.program.getCompilerOptions().stripInternal,
    );
    this.#composed = new Map(composed.map((each) => [each.reflection, each]));
    this.#editorShortcut = new Shortcut(site, this.editors.composer);
  }

  /** Each documented reflection on the site, with its name. */
  get names(): ReadonlyMap<DocumentedReflection, string> {
    return (this.#names ??= namesOnSite(this.site.all()));
  }

  /** What TypeDoc alone had put on a reflection. */
  typedocResultOf(documented: DocumentedReflection): TypeDocResult {
    return (
      this.#composed.get(documented.reflection)?.typedocResult ??
      readTypeDocResult(this.site, documented, this.composer.inheritance.of(documented.subject).own)
    );
  }

  /** A quick look: whether a reflection is sure to show its own comment as that is written, or none. */
  showsOwnComment({ subject, reflection }: DocumentedReflection): boolean {
    if (this.#composed.has(reflection) || asksToInherit(subject)) return false;
    const isOwn = ({ comment }: Reflection): boolean => identityOf(comment) === identityOf(subject.comment);
    return isOwn(reflection) && !(reflection.isSignature() && reflection.parent.comment);
  }

  readonly onSite = memoize((documented: DocumentedReflection): Fields => {
    const { subject, reflection } = documented;
    const typedocResult = this.typedocResultOf(documented);
    const docs = withPlaceOnSite(
      this.#composed.get(reflection)?.docs ?? typedocResult.docs,
      typedocResult.layout,
    );
    const fields = [...this.#fieldsOnDeclaration(subject, typedocResult, docs), ...fieldsOf(docs)];
    return joined(fields.map(([field, text]) => [field, this.#asWritten(subject, field, text)]));
  });

  /** The docs that are written into declaration files. */
  inEditors(subject: Subject): Fields {
    const docs = this.editors.finishedDocsOf(subject);
    return joined(fieldsOf(withParameterNames(docs, docs)));
  }

  /** The fields in which editors differ from the site, where either has more than the own text as it is written. */
  differencesInEditors(documented: DocumentedReflection): Fields {
    const { subject, reflection } = documented;
    // Declaration files have no implementation, and no member that a subclass merely inherits.
    const hasComment = !isImplementation(subject) && !isInheritedCopy(reflection);
    if (!hasComment || (this.showsOwnComment(documented) && !this.#editorShortcut.needsComposing(subject)))
      return new Map();
    const [onSite, inEditors] = [this.onSite(documented), this.inEditors(subject)];
    const differs = (field: string): boolean => {
      const texts = [onSite.get(field) ?? [], inEditors.get(field) ?? []];
      return (
        !ONLY_ON_SITE.includes(field) &&
        texts.some((text) => this.isComposed(subject, field, text)) &&
        unique(texts.map(wordingOf)).length > 1
      );
    };
    const fields = unique([...onSite.keys(), ...inEditors.keys()]).filter(differs);
    return new Map(fields.map((field) => [field, inEditors.get(field) ?? []]));
  }

  /** Whether a field's text is anything but the subject's own, as it is written. */
  isComposed(subject: Subject, field: string, text: Text): boolean {
    const isForeign = (part: Part): boolean => {
      const origin = originOf(part);
      return origin !== undefined && (origin.isAddendum === true || !isOwnText(subject, origin));
    };
    if (isBlank(text)) return false;
    if (text.some(isForeign)) return true;
    // A `{@value}` may change while the comment stays the same.
    const own = mentionsTag(subject.file, "@value")
      ? fieldsOf(this.composer.inheritance.of(subject).own)
      : [];
    return own.some(([name, each]) => name === field && each.some(isPluginTag));
  }

  /** A getter that implements a property: TypeDoc has put the property's comment on the declaration, above the signature. */
  #fieldsOnDeclaration(subject: Subject, { layout }: TypeDocResult, docs: Docs): [string, Text][] {
    const { secondary } = layout;
    const comment =
      secondary && !this.site.get(secondary) && !isInType(secondary) ? secondary.comment : undefined;
    if (!comment) return [];
    const origin = { subject: ownerOfComment(subject, comment) ?? subject, isFromTypeDoc: true };
    const below = fieldsOf(docs);
    return fieldsOf(withParameterNames(docsFromComment(comment, origin), docs)).filter(
      ([field, text]) => !below.some(([name, each]) => name === field && includesText(each, text)),
    );
  }

  /**
   * TypeDoc's result tells only whose comment a reflection has. Where the plugin has read the same text, there or in
   * the target of an `@inheritDoc`, that tells the very tag.
   */
  #asWritten(subject: Subject, field: string, text: Text): Text {
    const origin = firstOf(text, originOf);
    if (!origin?.isFromTypeDoc || !text.every((part) => originOf(part) === origin)) return text;
    const target = targetIn(origin.subject.comment);
    const authors = [
      origin.subject,
      ...((target ? this.site.find(target, subject)?.declarations : undefined) ?? []),
    ];
    const candidates = authors.flatMap((each) => fieldsOf(this.composer.inheritance.of(each).docs));
    const alike = candidates.filter(([, each]) => isSameText(each, text));
    const written = firstOf((alike.find(([name]) => name === field) ?? alike[0])?.[1] ?? [], originOf);
    return written ? textWithOrigin(text, { ...written, isFromTypeDoc: true }) : text;
  }
}

const ONLY_ON_SITE = ["@group", "@category", "@privateRemarks"];

/** Leaves out what had no place to go. */
function withPlaceOnSite(docs: Docs, { signature, main, secondary, returns }: CommentLayout): Docs {
  const tags = docs.tags.filter(({ tag }) =>
    [main, secondary, returns].some((each) => each?.comment?.getTag(tag)),
  );
  const named = withParameterNames({ ...docs, tags }, docs);
  return { ...named, parameters: shownParameters(named.parameters, signature) };
}

export function joined(fields: readonly [string, Text][]): Fields {
  const groups = [...groupBy(fields, ([field]) => field)];
  return new Map(groups.map(([field, all]) => [field, paragraphs(...all.map(([, text]) => text))]));
}

/** Whether text is a subject's own, and not that of a decorator, a wrapper or another declaration. */
export function isOwnText(subject: Subject, origin: Origin): boolean {
  return !origin.call && !origin.option && isWrittenOn(subject, origin);
}

/** A stretch of a field that was written in one place. */
export interface Piece {
  readonly origin: Origin;
  readonly text: Text;
}

/** A part with no origin, such as the break before an addendum, goes with the text after it. */
export function piecesOf(text: Text): Piece[] {
  const pieces: { origin: Origin; text: Part[] }[] = [];
  let pending: Part[] = [];
  for (const part of text) {
    const [origin, last] = [originOf(part), pieces.at(-1)];
    pending.push(part);
    if (!origin) continue;
    if (last && isSamePlace(last.origin, origin)) last.text.push(...pending);
    else pieces.push({ origin, text: pending });
    pending = [];
  }
  pieces.at(-1)?.text.push(...pending);
  return pieces;
}

function isSamePlace(first: Origin, second: Origin): boolean {
  return (["subject", "tag", "occurrence", "option", "call"] as const).every(
    (key) => first[key] === second[key],
  );
}

/** Any declaration can have a description or a tag, but only one with that parameter can have `@param size`. */
export function canHave(fields: Fields, field: string): boolean {
  const [parameter] = /^@\w+ [^.]*/.exec(field) ?? [];
  return !parameter || fields.has(parameter);
}
