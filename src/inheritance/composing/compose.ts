import { TypeScript as ts } from "typedoc";
import type { Site } from "../../site/site.js";
import { parametersOf } from "../../source/parameters.js";
import type { Subject } from "../../source/subject.js";
import { isBlank } from "../../text/text.js";
import { memoize } from "../../util/memoize.js";
import { commonTo, saysNothing, type Docs, type Slot } from "../docs/docs.js";
import { Grant } from "../docs/grants.js";
import { planFor, type Plan, type Source } from "../sources/plan.js";
import { reportCycle } from "./cycles.js";
import { forwardedParameters } from "./forwarding.js";
import { Merger } from "./merge.js";
import { offerOf, type Offer } from "./offers.js";
import { readOwnDocs } from "./own-docs.js";

export interface Composed {
  readonly plan: Plan;
  /** What the subject's comment says. */
  readonly own: Docs;
  /** What its page shows. */
  readonly docs: Docs;
  /** What its overrides can inherit: also what an ancestor says and this page has no place for. */
  readonly handedDown: Docs;
  /** Whether its rest parameter is shown as the parameters that it stands for. */
  readonly isExpanded: boolean;
}

export const composerOf = memoize((site: Site) => new Composer(site));

/** Composes each subject's docs once, after those of its sources. */
class Composer {
  readonly #site: Site;
  readonly #done = new Map<Subject, Composed>();

  constructor(site: Site) {
    this.#site = site;
  }

  /** Keeps a stack of its own, as a chain of overrides may be deeper than the call stack. */
  compose(start: Subject): Composed {
    const known = this.#done.get(start);
    if (known) return known;
    const open = new Map<Subject, { own: Docs; plan: Plan; pending: Subject[] }>();
    const path = [start];
    for (let subject = start; ; subject = path.at(-1) ?? start) {
      const visit = open.get(subject) ?? this.#begin(subject);
      open.set(subject, visit);
      const next = visit.pending.pop();
      if (!next) {
        const composed = this.#finish(subject, visit.own, visit.plan);
        this.#done.set(subject, composed);
        if (subject === start) return composed;
        open.delete(subject);
        path.pop();
      } else if (open.has(next)) {
        reportCycle(path.slice(path.indexOf(next)), (each) => open.get(each)?.plan);
      } else if (!this.#done.has(next)) {
        path.push(next);
      }
    }
  }

  /** What a subject's page would show if its comment said something else. */
  suppose(subject: Subject, own: Docs, isUncommented: boolean): Docs {
    const plan = planFor(this.#site, subject, own, isUncommented);
    for (const each of subjectsIn(plan)) this.compose(each);
    return new Merger(subject, this.#offers(subject, own, plan), this.#site.settings, plan).merge(own);
  }

  #begin(subject: Subject): { own: Docs; plan: Plan; pending: Subject[] } {
    const own = readOwnDocs(this.#site, subject, parametersOf(subject));
    const plan = planFor(this.#site, subject, own);
    return { own, plan, pending: subjectsIn(plan) };
  }

  #finish(subject: Subject, declared: Docs, plan: Plan): Composed {
    const forwarded = forwardedParameters(
      subject,
      declared,
      plan.sources.flatMap((source) => this.#forwardable(source)),
    );
    const own = forwarded ? readOwnDocs(this.#site, subject, forwarded) : declared;
    const docs = new Merger(subject, this.#offers(subject, own, plan), this.#site.settings, plan).merge(own);
    const inherited = plan.sources.flatMap((source) =>
      source.kind === "parent" ? (this.#docsOf(source) ?? []) : [],
    );
    return {
      plan,
      own,
      docs,
      handedDown: inherited.reduce((all, each) => withUnused(subject, all, each), docs),
      isExpanded: !!forwarded,
    };
  }

  #offers(subject: Subject, own: Docs, { sources, isUncommented }: Plan): Offer[] {
    const known = sources.flatMap((source) => {
      const docs = this.#docsOf(source);
      return docs ? [{ source, docs }] : [];
    });
    const shownByTypeDoc = isUncommented ? known.find(({ docs }) => !saysNothing(docs))?.source : undefined;
    return known.flatMap(({ source, docs }) => {
      // Another overload's comment is no clear source, so it stays only where TypeDoc would show it and nothing else.
      if (source.kind === "firstOverload" && source !== shownByTypeDoc) return [];
      const isVerbatim = source === shownByTypeDoc && source.grant === Grant.Everything;
      return [offerOf(subject, own, isVerbatim ? { ...source, grant: Grant.Verbatim } : source, docs)];
    });
  }

  /** A source on a cycle may not be done, and then gives nothing. */
  #docsOf({ subject, rivals, kind }: Source): Docs | undefined {
    const docsOf = (each: Subject): Docs | undefined =>
      this.#done.get(each)?.[kind === "parent" ? "handedDown" : "docs"];
    const docs = docsOf(subject);
    return docs && rivals.flatMap((each) => docsOf(each) ?? []).reduce(commonTo, docs);
  }

  #forwardable({ subject, kind }: Source): (readonly Slot[])[] {
    const composed = this.#done.get(subject);
    const isNamed = kind !== "parent" && kind !== "firstOverload";
    return composed && (isNamed || composed.isExpanded) ? [composed.docs.parameters] : [];
  }
}

function subjectsIn({ sources }: Plan): Subject[] {
  return sources.flatMap(({ subject, rivals }) => [subject, ...rivals]);
}

/** Adds a description that the subject did not ask for, and the parameters that it leaves out. */
function withUnused({ node }: Subject, docs: Docs, parent: Docs): Docs {
  const unused = ts.isConstructorDeclaration(node)
    ? parent.parameters.filter(({ name }) => !docs.parameters.some((slot) => slot.name === name))
    : parent.parameters.slice(docs.parameters.length);
  const description = isBlank(docs.description) ? parent.description : docs.description;
  if (description === docs.description && !unused.length) return docs;
  return { ...docs, description, parameters: [...docs.parameters, ...unused] };
}
