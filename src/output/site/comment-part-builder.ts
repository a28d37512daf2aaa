import { Reflection } from "typedoc";
import type { Subject } from "../../analyzer/subject.js";
import { parseReference, printReference } from "../../compose/targets/parse-reference.js";
import { isSameText } from "../../model/compare-text.js";
import { isEmptyDocs } from "../../model/docs.js";
import { asksToInherit, targetOf } from "../../model/inherit-doc-markers.js";
import { type Origin, originOf, type Part } from "../../model/text-origin.js";
import { isBlank, isLink, normalizeParts, type Text } from "../../model/text.js";
import { resolveInheritedLink } from "../../project/inherited-links.js";
import type { TypeDocResult } from "../../project/read-typedoc-result.js";
import type { SiteIndex } from "../../project/site-index.js";
import { withFileRegistered } from "../../typedoc/internals/parse-quietly.js";

/** Turns composed text into the comment parts of one reflection. */
export class CommentPartBuilder {
  readonly site: SiteIndex;
  readonly subject: Subject;
  readonly typedocResult: TypeDocResult;
  readonly #inPlace: readonly Text[];

  /** `inPlace` has the texts that TypeDoc itself has put on the reflection. */
  constructor(
    site: SiteIndex,
    subject: Subject,
    typedocResult: TypeDocResult,
    inPlace: readonly Text[] = [],
  ) {
    this.site = site;
    this.subject = subject;
    this.typedocResult = typedocResult;
    this.#inPlace = inPlace;
  }

  isInPlace(text: Text): boolean {
    return this.#inPlace.includes(text);
  }

  /** Whether a field must be written, given what it shows now. */
  differs(text: Text, current: Text): boolean {
    return !(this.isInPlace(text) && !isBlank(text) && !isBlank(current)) && !isSameText(text, current);
  }

  /** The text as TypeDoc would have parsed it, had it been authored on this reflection. */
  parts(text: Text): Part[] {
    return normalizeParts(text.map((part) => this.#resolve(part)));
  }

  #resolve(part: Part): Part {
    const origin = originOf(part);
    if (part.kind === "relative-link") return withFileRegistered(this.site.project, part);
    if (part.kind !== "inline-tag") return part;
    if (part.tag === "@inheritDoc") return { ...part, text: inTypeDocSyntax(targetOf(part)) };
    if (!origin || !isLink(part) || part.target instanceof Reflection || !this.#isBroughtByPlugin(origin))
      return part;
    return resolveInheritedLink(
      this.site,
      part,
      origin.option || origin.isGenerated ? undefined : origin.subject,
      this.typedocResult.layout.main,
    );
  }

  /**
   * TypeDoc deals with the links that it would have shown anyway, and with those in an own addendum. It warns
   * of dead ones.
   */
  #isBroughtByPlugin(origin: Origin): boolean {
    const { subject } = origin;
    const isFromUnreadComment = [subject.authored?.isBelowDecorator, subject.stored].some(Boolean);
    if (
      origin.option ||
      origin.call ||
      origin.isGenerated ||
      origin.hasRewrittenReturnType ||
      isFromUnreadComment
    )
      return true;
    if (origin.isFromTypeDoc) return false;
    // TypeDoc has read no comment for a property that a mapped type makes of a getter.
    if (!this.typedocResult.commentOwner && isEmptyDocs(this.typedocResult.docs)) return true;
    // TypeDoc would have overwritten own text beside an `@inheritDoc`.
    return subject !== this.subject || (!origin.isAddendum && asksToInherit(subject));
  }
}

/** A marker that is left is for TypeDoc to follow, once the other packages are merged in. */
function inTypeDocSyntax(target: string): string {
  const reference = parseReference(target).at(-1);
  return reference?.module?.startsWith("@") && !target.includes("!") ? printReference(reference) : target;
}
