import { TypeScript as ts } from "typedoc";
import { locate } from "../../analyzer/comments/locate-text.js";
import { type Parameter, parametersOf, restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { ownDocsOf } from "../../model/docs-from-comment.js";
import { commonTo, type Docs, type ParameterDocs, saysNothing } from "../../model/docs.js";
import { isBlank } from "../../model/text.js";
import type { SiteLookup } from "../../model/view.js";
import { isDeclared } from "../targets/find-target.js";
import { InheritLevel } from "./inherit-levels.js";
import { alignDocs, type AlignedDocs, Merger } from "./merge-docs.js";
import { findSources, type SourceList } from "./sources/find-sources.js";
import type { Source } from "./sources/source.js";

/** A subject's docs with their blanks filled. Addenda are not judged yet, and values not printed. */
export interface Inherited {
  readonly sourceList: SourceList;
  /** What the subject's comment says. */
  readonly own: Docs;
  readonly docs: Docs;
  /** What its overrides can inherit: also what an ancestor says and this subject has no place for. */
  readonly forOverrides: Docs;
  /** Whether its rest parameter is shown as the parameters that it stands for. */
  readonly isExpanded: boolean;
  /** Whether a cycle or a fault kept a source from it. On a cycle, the docs depend on who is asked first. */
  readonly isIncomplete: boolean;
}

interface Visit {
  readonly own: Docs;
  readonly sourceList: SourceList;
  readonly pending: Subject[];
}

/** Fills each subject's blanks once, after those of its sources. */
export class Inheritance {
  readonly #site: SiteLookup;
  readonly #done = new Map<Subject, Inherited>();
  /** A subject at which the plugin fails gives nothing to its heirs, so that the fault costs it alone. */
  readonly #faults = new Map<Subject, unknown>();

  constructor(site: SiteLookup) {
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
        else if (open.has(next))
          reportCycle(path.slice(path.indexOf(next)), (each) => open.get(each)?.sourceList);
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
    const sourceList = findSources(this.#site, subject, own);
    return { own, sourceList, pending: subjectsIn(sourceList) };
  }

  #finish(subject: Subject, { own: declared, sourceList }: Visit): Inherited {
    const forwarded = forwardedParameters(
      subject,
      declared,
      sourceList.sources.flatMap((source) => this.#forwardable(source)),
    );
    const own = forwarded ? this.#read(subject, forwarded) : declared;
    const docs = this.#merge(subject, own, sourceList);
    let forOverrides = docs;
    for (const source of sourceList.sources) {
      const theirs = source.kind === "parent" ? this.#docsOf(source) : undefined;
      if (theirs) forOverrides = withUnused(subject, forOverrides, theirs);
    }
    sourceList.diagnostics.push(
      ...checkEmptyTargets(subject, sourceList, (target) => this.#done.get(target)?.docs),
    );
    const isIncomplete = subjectsIn(sourceList).some((each) => this.#done.get(each)?.isIncomplete ?? true);
    return { sourceList, own, docs, forOverrides, isExpanded: !!forwarded, isIncomplete };
  }

  #merge(subject: Subject, own: Docs, sourceList: SourceList): Docs {
    const offers: AlignedDocs[] = [];
    for (const source of sourceList.sources) {
      const docs = this.#docsOf(source);
      if (!docs || saysNothing(docs)) continue;
      // A comment that TypeDoc spreads is no clear source, so it counts only where nothing else has been said.
      if (source.kind === "spread" && offers.length) continue;
      const isShownByTypeDoc =
        sourceList.isUncommented &&
        !offers.length &&
        source.level === InheritLevel.Everything &&
        ["parent", "spread"].includes(source.kind);
      offers.push(
        alignDocs(
          subject,
          own,
          isShownByTypeDoc ? { ...source, level: InheritLevel.Verbatim } : source,
          docs,
        ),
      );
    }
    return offers.length || subject.comment ? new Merger(subject, offers, sourceList).merge(own) : own;
  }

  /** A source on a cycle may not be done, and then gives nothing. */
  #docsOf({ subject, equalMatches = [], kind }: Source): Docs | undefined {
    const docsOf = (each: Subject): Docs | undefined =>
      this.#done.get(each)?.[kind === "parent" ? "forOverrides" : "docs"];
    const docs = docsOf(subject);
    return docs && equalMatches.flatMap((each) => docsOf(each) ?? []).reduce(commonTo, docs);
  }

  #forwardable({ subject, kind }: Source): (readonly ParameterDocs[])[] {
    const done = this.#done.get(subject);
    const isNamed = kind === "target" || kind === "inheritParams" || kind === "wrapped";
    return done && (isNamed || done.isExpanded) ? [done.docs.parameters] : [];
  }
}

function subjectsIn({ sources }: SourceList): Subject[] {
  return sources.flatMap(({ subject, equalMatches = [] }) => [subject, ...equalMatches]);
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

/** A subject's parameters with its rest parameter spelled out, if that is a labelled tuple of some source's parameters. */
export function forwardedParameters(
  subject: Subject,
  own: Docs,
  sources: readonly (readonly ParameterDocs[])[],
): Parameter[] | undefined {
  const rest = own.parameters.at(-1);
  // The author's own text for the rest parameter would have nowhere to go.
  if (!sources.length || !rest?.isRest || !isBlank(rest.text)) return undefined;
  const elements = restTupleOf(subject.compiler.checker, subject.signature);
  const before = parametersOf(subject).slice(0, -1);
  if (!elements || elements.some(({ name }) => name && before.some((each) => each.name === name)))
    return undefined;
  // A destructured parameter has no label, but some other element must have.
  const labels = elements.flatMap(({ name }) => name ?? []);
  const isFrom = (theirs: readonly ParameterDocs[]): boolean =>
    labels.every((label) => theirs.some(({ name }) => name === label));
  return (labels.length || !elements.length) && sources.some(isFrom) ? [...before, ...elements] : undefined;
}

/** Notes one mistake for a cycle of tags. Circular `extends` is for the compiler to report. */
export function reportCycle(
  cycle: readonly Subject[],
  sourceListOf: (subject: Subject) => SourceList | undefined,
): void {
  const tagAt = (subject: Subject, index: number): string | undefined => {
    const kind = sourceListOf(subject)?.sources.find(
      (source) => source.subject === cycle[(index + 1) % cycle.length],
    )?.kind;
    return kind === "target" ? "@inheritDoc" : kind === "inheritParams" ? "@inheritParams" : undefined;
  };
  const first = cycle.findIndex(tagAt);
  const author = cycle[first];
  if (!author || author.isInDependency) return;
  const names = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ name }) => name);
  const diagnostic: Diagnostic = {
    cause: `Docs are inherited in a cycle: ${names.join(" -> ")}.`,
    location: locate(author, tagAt(author, first)),
  };
  for (const subject of cycle) sourceListOf(subject)?.diagnostics.push(diagnostic);
}

/** A named target with nothing to give. As in TypeDoc, any comment on it will do. */
export function checkEmptyTargets(
  asker: Subject,
  { targets }: SourceList,
  docsOf: (target: Subject) => Docs | undefined,
): Diagnostic[] {
  if (!targets.size || asker.isInDependency) return [];
  return [...targets].flatMap(([text, { subject, onSite }]) => {
    const docs = subject && subject !== asker ? docsOf(subject) : undefined;
    if (!docs || !saysNothing(docs) || subject?.comment || onSite?.hasComment) return [];
    const cause = `The target "${onSite?.name ?? text}" of @inheritDoc has no docs to give.`;
    return { cause, location: locate(asker, `@inheritDoc ${text}`) };
  });
}
