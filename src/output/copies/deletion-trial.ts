import { type Comment, TypeScript as ts } from "typedoc";
import { parentsOf } from "../../analyzer/heritage.js";
import { parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { Composer } from "../../compose/composer.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import type { SiteIndex } from "../../project/site-index.js";
import { groupBy } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import { fingerprintOf } from "./fingerprint-docs.js";

/** Another comment for a node, or none. */
export interface Replacement {
  readonly host: ts.Node;
  readonly comment: Comment | undefined;
}

/** Tries edits of comments out, one on top of another, and keeps those that no reader could tell. */
export class DeletionTrial {
  /** Gives the docs as they are with the edits kept so far. */
  readonly composer: Composer;
  readonly #site: SiteIndex;
  readonly #pages: ReadonlyMap<Subject, readonly DocumentedReflection[]>;
  readonly #readers: Dependents;
  readonly #supposed = new Map<ts.Node, Comment | undefined>();
  readonly #touched = new Set<Subject>();
  /** No edit that is kept changes it, so it may be taken at any time between trials. */
  readonly #appearance = memoize((documented: DocumentedReflection) =>
    fingerprintOf(this.#site, this.composer, documented),
  );

  constructor(site: SiteIndex) {
    this.composer = new Composer(site);
    this.#site = site;
    this.#pages = groupBy(site.all(), ({ subject }) => subject);
    this.#readers = new Dependents(this.composer.inheritance);
    this.#readers.note(this.#pages.keys());
  }

  /** One page for each subject on the site. A member of an object or of an unexported base has none of its own. */
  homes(): DocumentedReflection[] {
    return [...this.#pages].flatMap(([subject, [first]]) => this.#site.primaryOf(subject) ?? first ?? []);
  }

  /** Whether the comment of a page's subject could be replaced. */
  allows(home: DocumentedReflection, replacement: Replacement): boolean {
    const readers = this.#readers.of(home.subject);
    const family = readers.filter((each) => each.container === home.subject.container);
    const pages = readers.flatMap((each) => this.#pages.get(each) ?? []);
    // Most edits show on their own page, which spares a look at all the others.
    return !this.#shows(replacement, family, [home]) && !this.#shows(replacement, readers, pages);
  }

  /** Makes a replacement that is allowed. */
  keep({ subject }: DocumentedReflection, replacement: Replacement): void {
    const readers = this.#readers.of(subject);
    this.#apply(replacement, readers);
    this.#readers.note(readers);
  }

  /** Gives every subject its real comment back. */
  end(): void {
    for (const subject of this.#touched) subject.overrideComment();
  }

  /** Whether a replacement might show on some pages. It is taken back either way. */
  #shows(
    replacement: Replacement,
    readers: readonly Subject[],
    pages: readonly DocumentedReflection[],
  ): boolean {
    const isUnsure = (): boolean => readers.some((each) => this.composer.inheritance.of(each).isIncomplete);
    if (isUnsure()) return true;
    const before = pages.map(this.#appearance);
    const undo = this.#apply(replacement, readers);
    try {
      const differs = (documented: DocumentedReflection, index: number): boolean =>
        fingerprintOf(this.#site, this.composer, documented) !== before[index];
      return isUnsure() || pages.some(differs);
    } finally {
      undo();
    }
  }

  /** Gives the function that takes it back. */
  #apply({ host, comment }: Replacement, readers: readonly Subject[]): () => void {
    const [wasSupposed, previous] = [this.#supposed.has(host), this.#supposed.get(host)];
    this.#supposed.set(host, comment);
    this.#reread(readers, host);
    return () => {
      if (wasSupposed) this.#supposed.set(host, previous);
      else this.#supposed.delete(host);
      this.#reread(readers, host);
    };
  }

  #reread(readers: readonly Subject[], host: ts.Node): void {
    for (const subject of readers) {
      this.composer.inheritance.forget(subject);
      if (subject.file !== host.getSourceFile()) continue;
      subject.overrideComment(this.#supposed);
      this.#touched.add(subject);
    }
  }
}

/** Knows whose docs may change with a comment. It errs on the side of too many. */
export class Dependents {
  readonly #inheritance: Inheritance;
  readonly #direct = new Map<Subject, Set<Subject>>();
  readonly #known = new Set<Subject>();

  constructor(inheritance: Inheritance) {
    this.#inheritance = inheritance;
  }

  /** Notes what some subjects read as their comments stand now, and what those read in turn. */
  note(subjects: Iterable<Subject>): void {
    const pending = new Set(subjects);
    for (const reader of pending) {
      this.#known.add(reader);
      for (const source of skipOnFault(reader, () => this.#sourcesOf(reader)) ?? []) {
        this.#direct.set(source, (this.#direct.get(source) ?? new Set<Subject>()).add(reader));
        if (!this.#known.has(source)) pending.add(source);
      }
    }
  }

  /** The subject itself comes first. */
  of(subject: Subject): Subject[] {
    const found = new Set([subject]);
    for (const each of found) for (const reader of this.#direct.get(each) ?? []) found.add(reader);
    return [...found];
  }

  /** Which overload or accessor of a name is the source may itself hang on their comments, so all count. */
  #sourcesOf(subject: Subject): Subject[] {
    const { compiler, node } = subject;
    const planned = this.#inheritance.of(subject).sourceList.sources.map((source) => source.subject);
    const parents = parentsOf(subject).flatMap(({ declarations }) => declarations);
    // A parameter property and its constructor may each be documented by the other's comment.
    const partners = ts.isConstructorDeclaration(node)
      ? parametersOf(subject).flatMap(({ declaration }) => declaration ?? [])
      : ts.isParameter(node)
        ? [node.parent]
        : [];
    return [
      ...[subject, ...planned].flatMap((each) => [each, ...each.compiler.subjects(each.symbol)]),
      ...parents,
      ...partners.map((each) => compiler.subject(each)),
    ];
  }
}
