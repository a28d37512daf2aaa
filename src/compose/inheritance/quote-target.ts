import type { Subject } from "../../analyzer/subject.js";
import { textOfParameter } from "../../model/docs.js";
import { targetOf } from "../../model/inherit-doc-markers.js";
import { codeSpan } from "../../model/markdown.js";
import { originOf, withOrigin } from "../../model/text-origin.js";
import {
  type InlineTag,
  isBlank,
  isInheritDocTag,
  quotesTarget,
  type Text,
  trimStart,
} from "../../model/text.js";
import type { SiteLookup } from "../../model/view-from-class.js";
import { unique } from "../../utils/lists.js";
import { placeAddenda } from "../addenda/when-and-into.js";
import { findTarget, suggestTarget } from "../targets/find-target.js";
import { reportDiagnostic, type TextContext } from "../values/text-context.js";
import type { Inheritance } from "./inheritance.js";
import { pairWithTarget } from "./pair-overloads.js";

/** Finds the text for `{@inheritDoc Note}` where that inherits nothing and only quotes: in an addendum or on a union's member. */
export class Quoter {
  readonly #site: SiteLookup;
  readonly #inheritance: Inheritance;

  constructor(site: SiteLookup, inheritance: Inheritance) {
    this.#site = site;
    this.#inheritance = inheritance;
  }

  /** Puts a description in the place of each tag in an addendum. `open` has the targets that are being quoted. */
  inAddenda(textContext: TextContext, text: Text, open: readonly Subject[] = []): Text {
    if (!text.some(quotesTarget)) return text;
    return text.flatMap((part) =>
      isInheritDocTag(part) && quotesTarget(part) ? this.quote(textContext, part, open) : [part],
    );
  }

  /** The description of a tag's target, with its own addenda in place. Failing that, the target's name as code. */
  quote(textContext: TextContext, tag: InlineTag, open: readonly Subject[] = []): Text {
    const [name, origin] = [targetOf(tag), originOf(tag)];
    const asCode = [withOrigin(codeSpan(name), origin)];
    if (!origin || !textContext.view?.switches.inherit) return asCode;
    const fail = (cause: string, hint?: string): Text => {
      reportDiagnostic({ ...textContext, origin }, tag, cause, hint);
      return asCode;
    };

    const found = findTarget(this.#site, origin.subject, name);
    const target = found && pairWithTarget(origin.subject, found.declarations);
    if (!target)
      return fail(
        `The target "${name}" of @inheritDoc was not found.`,
        suggestTarget(this.#site, origin.subject, name),
      );
    if (target === origin.subject || open.includes(target)) {
      const names = [...open.slice(open.indexOf(target)), origin.subject].map((each) => each.name);
      return fail(
        `Docs are inherited in a cycle: ${[...unique([target.name, ...names]), target.name].join(" -> ")}.`,
      );
    }
    if (this.#inheritance.forEditors?.withholds(target, textContext.view.subject)) return [];
    const { docs } = this.#inheritance.of(target);
    const quoted = found.parameter ? (textOfParameter(docs, found.parameter) ?? []) : docs.description;
    const description = trimStart(placeAddenda(textContext, quoted, []));

    if (isBlank(description)) return fail(`The target "${name}" of @inheritDoc has no docs to give.`);
    return this.inAddenda(textContext, description, [...open, target]);
  }
}
