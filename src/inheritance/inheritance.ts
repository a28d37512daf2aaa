import { TypeScript as ts } from "typedoc";
import { commonTo, saysNothing, type Docs, type Slot } from "../docs/docs.js";
import { ownDocsOf } from "../docs/take-apart.js";
import type { SiteIndex } from "../docs/view.js";
import { parametersOf, type Parameter } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { isDeclared } from "../targets/find.js";
import { isBlank } from "../text/text.js";
import { Grant } from "./grants.js";
import { forwardedParameters } from "./merging/forwarding.js";
import { Merger } from "./merging/merge.js";
import { offerOf, type Offer } from "./merging/offers.js";
import { emptyTargets, reportCycle } from "./mistakes.js";
import { planFor, type Plan } from "./sources/plan.js";
import type { Source } from "./sources/source.js";

/** A subject's docs with their blanks filled. Addenda are not judged yet, and values not printed. */
export interface Inherited {
  readonly plan: Plan;
  /** What the subject's comment says. */
  readonly own: Docs;
  readonly docs: Docs;
  /** What its overrides can inherit: also what an ancestor says and this subject has no place for. */
  readonly handedDown: Docs;
  /** Whether its rest parameter is shown as the parameters that it stands for. */
  readonly isExpanded: boolean;
  /** Whether a cycle or a fault kept a source from it. On a cycle, the docs depend on who is asked first. */
  readonly isCutShort: boolean;
}

interface Visit {
  readonly own: Docs;
  readonly plan: Plan;
  readonly pending: Subject[];
}

/** Fills each subject's blanks once, after those of its sources. */
export class Inheritance {
  readonly #site: SiteIndex;
  readonly #done = new Map<Subject, Inherited>();
  /** A subject at which the plugin fails gives nothing to its heirs, so that the fault costs it alone. */
  readonly #faults = new Map<Subject, unknown>();

  constructor(site: SiteIndex) {
    this.#site = site;
  }

  of(subject: Subject): Inherited {
    if (!this.#isSettled(subject)) this.#settle(subject);
    const done = this.#done.get(subject);
    if (done) return done;
    throw this.#faults.get(subject);
  }

  /** For when a subject's comment, or that of a source, is supposed to be another. */
  forget(subject: Subject): void {
    this.#done.delete(subject);
    this.#faults.delete(subject);
  }

  #isSettled(subject: Subject): boolean {
    return this.#done.has(subject) || this.#faults.has(subject);
  }

  /** Keeps a stack of its own, as a chain of overrides may be deeper than the call stack. */
  #settle(start: Subject): void {
    const open = new Map<Subject, Visit>();
    const path = [start];
    for (let subject = path.at(-1); subject; subject = path.at(-1)) {
      try {
        const visit = open.get(subject) ?? this.#begin(subject);
        open.set(subject, visit);
        const next = visit.pending.pop();
        if (!next) this.#done.set(subject, this.#finish(subject, visit));
        else if (open.has(next)) reportCycle(path.slice(path.indexOf(next)), (each) => open.get(each)?.plan);
        else if (!this.#isSettled(next)) path.push(next);
      } catch (fault) {
        this.#faults.set(subject, fault);
      }
      if (!this.#isSettled(subject)) continue;
      open.delete(subject);
      path.pop();
    }
  }

  #read(subject: Subject, parameters: readonly Parameter[]): Docs {
    return ownDocsOf(subject, parameters, (word) => isDeclared(this.#site, subject, word));
  }

  #begin(subject: Subject): Visit {
    const own = this.#read(subject, parametersOf(subject));
    const plan = planFor(this.#site, subject, own);
    return { own, plan, pending: subjectsIn(plan) };
  }

  #finish(subject: Subject, { own: declared, plan }: Visit): Inherited {
    const forwarded = forwardedParameters(
      subject,
      declared,
      plan.sources.flatMap((source) => this.#forwardable(source)),
    );
    const own = forwarded ? this.#read(subject, forwarded) : declared;
    const docs = this.#merge(subject, own, plan);
    let handedDown = docs;
    for (const source of plan.sources) {
      const theirs = source.kind === "parent" ? this.#docsOf(source) : undefined;
      if (theirs) handedDown = withUnused(subject, handedDown, theirs);
    }
    plan.mistakes.push(...emptyTargets(subject, plan, (target) => this.#done.get(target)?.docs));
    const isCutShort = subjectsIn(plan).some((each) => this.#done.get(each)?.isCutShort ?? true);
    return { plan, own, docs, handedDown, isExpanded: !!forwarded, isCutShort };
  }

  #merge(subject: Subject, own: Docs, plan: Plan): Docs {
    const offers: Offer[] = [];
    for (const source of plan.sources) {
      const docs = this.#docsOf(source);
      if (!docs || saysNothing(docs)) continue;
      // A comment that TypeDoc spreads is no clear source, so it counts only where nothing else has been said.
      if (source.kind === "spread" && offers.length) continue;
      const isShownByTypeDoc =
        plan.isUncommented &&
        !offers.length &&
        source.grant === Grant.Everything &&
        ["parent", "spread"].includes(source.kind);
      offers.push(
        offerOf(subject, own, isShownByTypeDoc ? { ...source, grant: Grant.Verbatim } : source, docs),
      );
    }
    return offers.length || subject.comment ? new Merger(subject, offers, plan).merge(own) : own;
  }

  /** A source on a cycle may not be done, and then gives nothing. */
  #docsOf({ subject, rivals = [], kind }: Source): Docs | undefined {
    const docsOf = (each: Subject): Docs | undefined =>
      this.#done.get(each)?.[kind === "parent" ? "handedDown" : "docs"];
    const docs = docsOf(subject);
    return docs && rivals.flatMap((each) => docsOf(each) ?? []).reduce(commonTo, docs);
  }

  #forwardable({ subject, kind }: Source): (readonly Slot[])[] {
    const done = this.#done.get(subject);
    const isNamed = kind === "target" || kind === "inheritParams" || kind === "wrapped";
    return done && (isNamed || done.isExpanded) ? [done.docs.parameters] : [];
  }
}

function subjectsIn({ sources }: Plan): Subject[] {
  return sources.flatMap(({ subject, rivals = [] }) => [subject, ...rivals]);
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
