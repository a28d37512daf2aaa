import { TypeScript as ts } from "typedoc";
import { locate } from "../../analyzer/comments/locate-text.js";
import { type Parameter, parametersOf, restTupleOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { onlyThrows } from "../../analyzer/syntax.js";
import type { Diagnostic } from "../../model/diagnostics.js";
import { ownDocsOf } from "../../model/docs-from-comment.js";
import {
  commonTo,
  type Docs,
  isEmptyDocs,
  type ParameterDocs,
  summaryOf,
  type Tag,
  textsOf,
} from "../../model/docs.js";
import { type Origin, originOf } from "../../model/text-origin.js";
import { isBlank } from "../../model/text.js";
import type { Trace } from "../../model/trace.js";
import type { ForEditors, SiteLookup } from "../../model/view-from-class.js";
import { namesDeclaration } from "../targets/find-target.js";
import { Aligner } from "./align-docs.js";
import { Merger } from "./merge-docs.js";
import { findSources, type SourceList } from "./sources/find-sources.js";
import type { Source } from "./sources/source.js";

/** A subject's docs with their blanks filled. `{@when}`, `{@into}` and `{@value}` are still in the text. */
export interface Inherited {
  readonly sourceList: SourceList;
  /** What the subject's comment says. */
  readonly own: Docs;
  readonly docs: Docs;
  /** `docs`, less what the comment on its `export` gave. That is about one export, and no other name inherits it. */
  readonly withoutExport: Docs;
  /** What its overrides inherit: `withoutExport`, plus what it only passes on from its parents. */
  readonly forOverrides: Docs;
  /** Whether its rest parameter is shown as the parameters that it stands for. */
  readonly isExpanded: boolean;
  /** Whether a cycle or a fault cut off a source. On a cycle, the docs depend on who is asked first. */
  readonly isIncomplete: boolean;
}

/** A subject that waits for its sources. */
interface Visit {
  readonly own: Docs;
  readonly sourceList: SourceList;
  readonly pending: Subject[];
}

/** Fills each subject's blanks once, after those of its sources. */
export class Inheritance {
  readonly forEditors: ForEditors | undefined;
  readonly #site: SiteLookup;
  readonly #done = new Map<Subject, Inherited>();
  /** A subject on which the plugin throws counts as an empty source, so that the fault does not spread. */
  readonly #faults = new Map<Subject, unknown>();

  constructor(site: SiteLookup, forEditors?: ForEditors) {
    this.forEditors = forEditors;
    this.#site = site;
  }

  of(subject: Subject): Inherited {
    if (!this.#isSettled(subject)) this.#settle(subject);
    const done = this.#done.get(subject);
    if (done) return done;
    throw this.#faults.get(subject);
  }

  /**
   * What a subject's docs would be if its comment said `own`. Nothing is cached. With a trace, the sources that a veto
   * keeps back are read too.
   */
  tryOut(subject: Subject, own: Docs, trace?: Trace): Docs {
    const sourceList = findSources(this.#site, subject, own, this.forEditors, trace !== undefined);
    for (const each of [subject, ...subjectsIn(sourceList)]) if (!this.#isSettled(each)) this.#settle(each);
    trace?.sources.push(...sourceList.sources.filter(({ veto }) => !veto));
    return this.#merge(subject, own, sourceList, trace);
  }

  /** Drops a cached result, for when the comment of the subject or of a source is swapped for another. */
  forget(subject: Subject): void {
    this.#done.delete(subject);
    this.#faults.delete(subject);
  }

  #isSettled(subject: Subject): boolean {
    return this.#done.has(subject) || this.#faults.has(subject);
  }

  /** Depth first, with a stack of its own: a chain of overrides may be deeper than the call stack. */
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

  #ownDocs(subject: Subject, parameters: readonly Parameter[]): Docs {
    const own = ownDocsOf(subject, parameters, (word) => namesDeclaration(this.#site, subject, word));
    return this.forEditors?.asWritten(subject, own) ?? own;
  }

  #begin(subject: Subject): Visit {
    const own = this.#ownDocs(subject, parametersOf(subject));
    const sourceList = findSources(this.#site, subject, own, this.forEditors);
    return { own, sourceList, pending: subjectsIn(sourceList) };
  }

  #finish(subject: Subject, { own: declared, sourceList }: Visit): Inherited {
    const expanded = expandedParameters(
      subject,
      declared,
      sourceList.sources.flatMap((source) => this.#parametersToExpandTo(source)),
    );
    const own = expanded ? this.#ownDocs(subject, expanded) : declared;
    const docs = this.#merge(subject, own, sourceList);
    const sources = sourceList.sources.filter(({ rule }) => rule !== "export");
    const withoutExport =
      sources.length < sourceList.sources.length
        ? this.#merge(subject, own, { ...sourceList, sources })
        : docs;
    let forOverrides = withoutExport;
    for (const source of sourceList.sources) {
      const theirs = source.rule === "parent" ? this.#docsOf(source) : undefined;
      if (theirs) forOverrides = withPassedOn(subject, forOverrides, theirs);
    }
    sourceList.diagnostics.push(
      ...checkEmptyTargets(subject, docs, sourceList, (target) => this.#done.get(target)?.docs),
    );
    const isIncomplete = subjectsIn(sourceList).some((each) => this.#done.get(each)?.isIncomplete ?? true);
    return { sourceList, own, docs, withoutExport, forOverrides, isExpanded: !!expanded, isIncomplete };
  }

  #merge(subject: Subject, own: Docs, sourceList: SourceList, trace?: Trace): Docs {
    const aligner = new Aligner(subject, own, trace);
    const mergeFrom = (sources: readonly Source[]): Docs => {
      const aligned = sources.flatMap((source) => {
        const docs = this.#docsOf(source);
        if (docs && trace && source.equalMatches?.length)
          aligner.holdBack(
            "ambiguous-overload",
            source,
            this.#docsOf({ ...source, equalMatches: [] }) ?? docs,
            docs,
          );
        if (docs && source.veto) aligner.holdBack(source.veto, source, source.select?.(docs) ?? docs);
        return docs && !source.veto && !isEmptyDocs(docs) ? aligner.align(source, docs) : [];
      });
      return aligned.length || subject.comment
        ? new Merger(subject, aligned, sourceList, trace).merge(own)
        : own;
    };

    const { sources } = sourceList;
    const docs = mergeFrom(sources.filter(({ ifUndescribed }) => !ifUndescribed));
    return sources.some(({ ifUndescribed }) => ifUndescribed) && isBlank(summaryOf(docs))
      ? mergeFrom(sources)
      : docs;
  }

  /** A source on a cycle may not be done, and then gives nothing. */
  #docsOf({ subject, equalMatches = [], rule }: Source): Docs | undefined {
    const docsOf = (each: Subject): Docs | undefined => {
      const done = this.#done.get(each);
      if (rule === "parent") return done?.forOverrides;
      return rule === "target" || rule === "inherit-params" ? done?.docs : done?.withoutExport;
    };

    const docs = docsOf(subject);
    return docs && equalMatches.flatMap((each) => docsOf(each) ?? []).reduce(commonTo, docs);
  }

  /** A target's or wrapped function's parameters. Any other source counts only if it is expanded itself. */
  #parametersToExpandTo({ subject, rule }: Source): (readonly ParameterDocs[])[] {
    const done = this.#done.get(subject);
    const isNamed = rule === "target" || rule === "inherit-params" || rule === "wrapped";
    return done && (isNamed || done.isExpanded) ? [done.docs.parameters] : [];
  }
}

function subjectsIn({ sources }: SourceList): Subject[] {
  return sources.flatMap(({ subject, equalMatches = [] }) => [subject, ...equalMatches]);
}

/**
 * `@inheritDoc b` on `a` and `@inheritDoc a` on `b`: both get the same diagnostic, placed at the first tag.
 * Circular `extends` is for the compiler to report.
 */
function reportCycle(
  cycle: readonly Subject[],
  sourceListOf: (subject: Subject) => SourceList | undefined,
): void {
  const tagToNext = (subject: Subject, index: number): string | undefined => {
    const rule = sourceListOf(subject)?.sources.find(
      (source) => source.subject === cycle[(index + 1) % cycle.length],
    )?.rule;
    if (rule === "target") return "@inheritDoc";
    return rule === "inherit-params" ? "@inheritParams" : undefined;
  };
  const first = cycle.findIndex(tagToNext);
  const tagged = cycle[first];
  if (!tagged || tagged.isInDependency) return;
  const names = [...cycle.slice(first), ...cycle.slice(0, first + 1)].map(({ name }) => name);
  const diagnostic: Diagnostic = {
    cause: `Docs are inherited in a cycle: ${names.join(" -> ")}.`,
    location: locate(tagged, tagToNext(tagged, first)),
  };
  for (const subject of cycle) sourceListOf(subject)?.diagnostics.push(diagnostic);
}

/**
 * A subject's parameters with its rest parameter spelled out, if that is a labelled tuple of some source's
 * parameters. With `read(path, mode)` as a source, `(...args: Parameters<typeof read>)` is `(path, mode)`.
 */
function expandedParameters(
  subject: Subject,
  own: Docs,
  parameterLists: readonly (readonly ParameterDocs[])[],
): Parameter[] | undefined {
  const rest = own.parameters.at(-1);
  // The author's own text for the rest parameter would have nowhere to go.
  if (!parameterLists.length || !rest?.isRest || !isBlank(rest.text)) return undefined;
  const elements = restTupleOf(subject.compiler.checker, subject.signature);
  const before = parametersOf(subject).slice(0, -1);
  if (!elements || elements.some(({ name }) => name && before.some((each) => each.name === name)))
    return undefined;
  // A destructured parameter has no label, but some other element must have.
  const labels = elements.flatMap(({ name }) => name ?? []);
  if (elements.length && !labels.length) return undefined;
  const hasEveryLabel = (theirs: readonly ParameterDocs[]): boolean =>
    labels.every((label) => theirs.some(({ name }) => name === label));
  return parameterLists.some(hasEveryLabel) ? [...before, ...elements] : undefined;
}

/**
 * Adds what a subject does not take from its parent, but its own overrides may: a description that it did not
 * ask for, a `@returns` where it only throws, and parameters that it leaves out. If `B.run(a)` overrides
 * `A.run(a, b)`, then `C.run(a, b?)` still gets the text for `b`.
 */
function withPassedOn({ node }: Subject, docs: Docs, parent: Docs): Docs {
  const unused = ts.isConstructorDeclaration(node)
    ? parent.parameters.filter(({ name }) => !docs.parameters.some((each) => each.name === name))
    : parent.parameters.slice(docs.parameters.length);
  const description = isBlank(docs.description) ? parent.description : docs.description;
  const isReturns = ({ tag }: Tag): boolean => tag === "@returns";
  const returns = onlyThrows(node) && !docs.tags.some(isReturns) ? parent.tags.filter(isReturns) : [];
  if (description === docs.description && !unused.length && !returns.length) return docs;
  return {
    ...docs,
    description,
    parameters: [...docs.parameters, ...unused],
    tags: [...docs.tags, ...returns],
  };
}

/**
 * Reports `@inheritDoc read` where `read` has no docs. As in TypeDoc's `InheritDocPlugin.copyComment`, even
 * an empty comment is enough. But a target that is named for one field must have text for that one.
 */
function checkEmptyTargets(
  asker: Subject,
  composed: Docs,
  { targets, sources }: SourceList,
  docsOf: (target: Subject) => Docs | undefined,
): Diagnostic[] {
  if (!targets.size || asker.isInDependency) return [];
  const originsIn = (docs: Docs): (Origin | undefined)[] =>
    textsOf(docs).flat().map(originOf).filter(Boolean);
  return [...targets].flatMap(([text, { subject, onSite }]) => {
    const docs = subject && subject !== asker ? docsOf(subject) : undefined;
    if (!docs) return [];
    const isForOneField = sources.some((each) => each.subject === subject && each.limit === "one-field");
    const hasGiven = isForOneField
      ? originsIn(docs).some((origin) => originsIn(composed).includes(origin))
      : !isEmptyDocs(docs) || subject?.comment !== undefined;
    if (hasGiven || (onSite?.hasComment && isEmptyDocs(docs))) return [];
    const cause = `The target "${onSite?.name ?? text}" of @inheritDoc has no docs to give.`;
    return { cause, location: locate(asker, `@inheritDoc ${text}`) };
  });
}
