import { Reflection } from "typedoc";
import { isSameText } from "../../docs/docs.js";
import { asksToInherit, targetOf } from "../../docs/markers.js";
import type { Subject } from "../../source/subject.js";
import { parseReference, printReference } from "../../targets/reference.js";
import { passageOf, type Part, type Passage } from "../../text/passage.js";
import { isBlank, isLink, tidy, type Text } from "../../text/text.js";
import { withFileShown } from "../../typedoc/quietly.js";
import { settleLink } from "../links.js";
import type { Shown } from "../shown.js";
import type { Site } from "../site.js";

/** Turns composed text into what one page holds. */
export class Pen {
  readonly site: Site;
  readonly subject: Subject;
  readonly shown: Shown;
  readonly #inPlace: readonly Text[];

  /** `inPlace` has the texts that TypeDoc itself has put on the page. */
  constructor(site: Site, subject: Subject, shown: Shown, inPlace: readonly Text[] = []) {
    this.site = site;
    this.subject = subject;
    this.shown = shown;
    this.#inPlace = inPlace;
  }

  isInPlace(text: Text): boolean {
    return this.#inPlace.includes(text);
  }

  /** Whether a field must be written, given what it shows now. */
  differs(text: Text, now: Text): boolean {
    return !(this.isInPlace(text) && !isBlank(text) && !isBlank(now)) && !isSameText(text, now);
  }

  /** The text as TypeDoc would have parsed it, had it been written on this page by hand. */
  parts(text: Text): Part[] {
    return tidy(text.map((part) => this.#settle(part)));
  }

  #settle(part: Part): Part {
    const passage = passageOf(part);
    if (part.kind === "relative-link") return withFileShown(this.site.project, part);
    if (part.kind !== "inline-tag") return part;
    if (part.tag === "@inheritDoc") return { ...part, text: inTypeDocSyntax(targetOf(part)) };
    if (!passage || !isLink(part) || part.target instanceof Reflection || !this.#isBrought(passage))
      return part;
    return settleLink(
      this.site,
      part,
      passage.option || passage.isPrinted ? undefined : passage.subject,
      this.shown.layout.holder,
    );
  }

  /** TypeDoc deals with the links that it would have shown anyway, and with those in an own addendum. It warns of dead ones. */
  #isBrought({ subject, option, call, isPrinted, isShown, isAddendum, namesNewType }: Passage): boolean {
    if (
      [option, call, isPrinted, namesNewType, subject.written?.isBelowDecorator, subject.kept].some(Boolean)
    )
      return true;
    return !isShown && (subject !== this.subject || (!isAddendum && asksToInherit(subject)));
  }
}

/** A marker that is left is for TypeDoc to follow, once the other packages are merged in. */
function inTypeDocSyntax(target: string): string {
  const reference = parseReference(target).at(-1);
  return reference?.module?.startsWith("@") && !target.includes("!") ? printReference(reference) : target;
}
