import { isAppendedTo, withApplied } from "../addenda/applied.js";
import { withParts } from "../addenda/made-of.js";
import { mistakesInWrapper } from "../addenda/wraps-tag.js";
import { mapTags, textsOf, type Docs } from "../docs/docs.js";
import type { SiteIndex, View } from "../docs/view.js";
import { Inheritance } from "../inheritance/inheritance.js";
import { leavesNoBlank, mayHaveSources } from "../inheritance/sources/plan.js";
import { misplacedTagsIn } from "../mistakes/misplaced.js";
import { misspelledTagsIn, type Mistake } from "../mistakes/mistakes.js";
import { withReturnTypeOf } from "../return-types/returns-text.js";
import { hasCommentBelowDecorator } from "../source/comments.js";
import { parentsOf } from "../source/heritage.js";
import { mentionTest } from "../source/mentions.js";
import type { Subject } from "../source/subject.js";
import { isMarker } from "../text/text.js";
import { TAGS, usesPluginTags } from "../typedoc/tags.js";
import { memoize } from "../util/memoize.js";
import type { Setting } from "../values/use.js";
import { finishDocs } from "./finish.js";

/** The docs of a declaration as a reader is to see them. Each part of their text is marked with its passage. */
export interface Composed {
  /** Links are as they were written, for each writer to settle. */
  readonly docs: Docs;
  readonly mistakes: readonly Mistake[];
}

/** Decides what the docs of any declaration say, whether or not it is on the site. It writes nothing. */
export class Composer {
  readonly inheritance: Inheritance;
  readonly #site: SiteIndex;

  constructor(site: SiteIndex) {
    this.#site = site;
    this.inheritance = new Inheritance(site);
  }

  /** Whether a subject's docs are tied to anything but its own comment. */
  isConnected(subject: Subject): boolean {
    return parentsOf(subject).length > 0 || this.mayChange(subject);
  }

  /** Whether a subject's docs may be anything but its own comment as it stands. This reads few comments. */
  readonly mayChange = memoize((subject: Subject): boolean => {
    if (isAppendedTo(subject) || hasCommentBelowDecorator(subject.node)) return true;
    if (parentsOf(subject).length && !leavesNoBlank(subject)) return true;
    if (subject.kept ?? (mentionsPluginTags(subject.file) && usesPluginTags(subject.comment))) return true;
    if (!mayHaveSources(subject)) return false;
    const { own, plan } = this.inheritance.of(subject);
    return plan.sources.length > 0 || textsOf(own).some((text) => text.some(isMarker));
  });

  /** `lastSource` may fill what is still blank after inheriting. */
  compose(view: View, lastSource?: (docs: Docs) => Docs): Composed {
    const { subject, switches } = view;
    const { own, docs, plan } = this.inheritance.of(subject);
    const mistakes = misplacedTagsIn(subject, switches);
    if (switches.inherit) mistakes.push(...plan.mistakes, ...mistakesInWrapper(subject));
    if (subject.written?.isBelowDecorator && (switches.append || switches.inherit))
      mistakes.push(...misspelledTagsIn(subject));

    const inherited = switches.inherit ? docs : own;
    const filled = lastSource?.(inherited) ?? inherited;
    const finished = this.finish(switches.append ? withApplied(filled, view, mistakes) : filled, view);
    return { docs: finished.docs, mistakes: [...mistakes, ...finished.mistakes] };
  }

  /** The steps that depend on where docs are seen from: return types in text, conditions and values. */
  finish(docs: Docs, view: View): Composed {
    const setting: Setting = {
      conversion: view.subject.compiler.conversion,
      view,
      parameters: docs.parameters,
      mistakes: [],
      withParts,
      shows: (subject) => this.#site.shows(subject),
    };
    const tags = mapTags(docs.tags, (text, tag) =>
      tag === "@returns" ? withReturnTypeOf(this.#site, view, text) : text,
    );
    return { docs: finishDocs(setting, { ...docs, tags }), mistakes: setting.mistakes };
  }
}

const mentionsPluginTags = mentionTest(new RegExp(Object.values(TAGS).flat().join("|")));
