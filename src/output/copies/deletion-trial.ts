import { type Comment, TypeScript as ts } from "typedoc";
import { parentsOf } from "../../analyzer/heritage.js";
import { parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { Composer } from "../../compose/composer.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { EditorComposer } from "../../project/editor-composer.js";
import type { SiteIndex } from "../../project/site-index.js";
import { groupBy } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import { comparableFieldsOf, fingerprintOf } from "./fingerprint-docs.js";

/** Another comment for a subject, or none. */
export interface Replacement {
  readonly documented: DocumentedReflection;
  /** The node that the comment stands before. */
  readonly host: ts.Node;
  readonly comment: Comment | undefined;
}

/** Tries edits of comments out, one on top of another, and accepts those that change no fingerprint. */
export class DeletionTrial {
  /** Gives the docs as they are with the edits accepted so far. */
  readonly composer: Composer;
  readonly #editors: EditorComposer;
  readonly #site: SiteIndex;
  readonly #reflections: ReadonlyMap<Subject, readonly DocumentedReflection[]>;
  readonly #dependents: Dependents;
  readonly #overrides = new Map<ts.Node, Comment | undefined>();
  readonly #overridden = new Set<Subject>();
  /** No accepted edit changes a fingerprint, so it may be taken at any time between trials. */
  readonly #originalFingerprint = memoize((documented: DocumentedReflection) =>
    fingerprintOf(this.#site, this.composer, this.#editors, documented),
  );

  constructor(site: SiteIndex) {
    this.composer = new Composer(site);
    // Some build may set `stripInternal`, so nothing that is marked counts as built.
    this.#editors = new EditorComposer(site, () => false);
    this.#site = site;
    this.#reflections = groupBy(site.all(), ({ subject }) => subject);
    this.#dependents = new Dependents(this.composer.inheritance);
    this.#dependents.register(this.#reflections.keys());
  }

  /** Each subject's primary reflection. A member of an object or of an unexported base has none, so gives its first. */
  onePerSubject(): DocumentedReflection[] {
    return [...this.#reflections].flatMap(
      ([subject, [first]]) => this.#site.primaryOf(subject) ?? first ?? [],
    );
  }

  /** The fields of a subject that a replacement leaves as they are, whatever else it changes. */
  fieldsThatStay(replacement: Replacement): Set<string> {
    const { documented } = replacement;
    const read = (): Map<string, string> =>
      comparableFieldsOf(this.#site, documented, this.composer.compose(this.#site.viewOf(documented)).docs);
    const before = read();
    const undo = this.#apply([replacement], subjectsReading(documented.subject));
    try {
      return new Set([...read()].flatMap(([field, text]) => (before.get(field) === text ? field : [])));
    } finally {
      undo();
    }
  }

  /** A quick look at the subject alone, before {@link tryOut} looks at all that depend on it. */
  keepsOwnDocs(replacement: Replacement): boolean {
    const { documented } = replacement;
    return !this.#mayChange([replacement], subjectsReading(documented.subject), [documented]);
  }

  /** Makes the replacements, unless that would change their subjects' docs or any that depend on those. */
  tryOut(replacements: readonly Replacement[]): boolean {
    const dependents = this.#dependents.of(replacements.map(({ documented }) => documented.subject));
    const reflections = dependents.flatMap((each) => this.#reflections.get(each) ?? []);
    if (this.#mayChange(replacements, dependents, reflections)) return false;
    this.#apply(replacements, dependents);
    this.#dependents.register(dependents);
    return true;
  }

  /** Gives every subject its real comment back. */
  end(): void {
    for (const subject of this.#overridden) subject.overrideComment();
  }

  /** Whether replacements might change the docs of any of these reflections. They are taken back either way. */
  #mayChange(
    replacements: readonly Replacement[],
    dependents: readonly Subject[],
    reflections: readonly DocumentedReflection[],
  ): boolean {
    const isAnyIncomplete = (): boolean =>
      dependents.some((each) => this.composer.inheritance.of(each).isIncomplete);
    if (isAnyIncomplete()) return true;
    const before = reflections.map(this.#originalFingerprint);
    const undo = this.#apply(replacements, dependents);
    try {
      const differs = (documented: DocumentedReflection, index: number): boolean =>
        fingerprintOf(this.#site, this.composer, this.#editors, documented) !== before[index];
      return isAnyIncomplete() || reflections.some(differs);
    } finally {
      undo();
    }
  }

  /** Returns the function that undoes the replacements. */
  #apply(replacements: readonly Replacement[], dependents: readonly Subject[]): () => void {
    const before = replacements.map(({ host }) => ({
      host,
      wasOverridden: this.#overrides.has(host),
      comment: this.#overrides.get(host),
    }));
    const files = new Set(replacements.map(({ host }) => host.getSourceFile()));
    for (const { host, comment } of replacements) this.#overrides.set(host, comment);
    this.#reread(dependents, files);
    return () => {
      for (const { host, wasOverridden, comment } of before) {
        if (wasOverridden) this.#overrides.set(host, comment);
        else this.#overrides.delete(host);
      }
      this.#reread(dependents, files);
    };
  }

  #reread(dependents: readonly Subject[], files: ReadonlySet<ts.SourceFile>): void {
    for (const subject of dependents) {
      this.composer.inheritance.forget(subject);
      this.#editors.composer.inheritance.forget(subject);
      if (!files.has(subject.file)) continue;
      subject.overrideComment(this.#overrides);
      this.#overridden.add(subject);
    }
  }
}

/** The declarations of one symbol count as one: which overload or accessor is the source may itself depend on their comments. */
type SameSymbol = ts.Symbol | Subject;

/** Knows whose docs may change with a comment. It errs on the side of too many. */
class Dependents {
  readonly #inheritance: Inheritance;
  /** The subjects that depend on each symbol directly. */
  readonly #direct = new Map<SameSymbol, Set<Subject>>();
  readonly #known = new Set<Subject>();

  constructor(inheritance: Inheritance) {
    this.#inheritance = inheritance;
  }

  /** Records what some subjects depend on as their comments stand now, and what those depend on in turn. */
  register(subjects: Iterable<Subject>): void {
    const pending = new Set(subjects);
    for (const dependent of pending) {
      this.#known.add(dependent);
      for (const dependency of skipOnFault(dependent, () => this.#dependenciesOf(dependent)) ?? []) {
        if (!this.#known.has(dependency)) pending.add(dependency);
        const key = sameSymbolAs(dependency);
        if (!this.#direct.has(key))
          for (const each of dependency.compiler.subjects(dependency.symbol))
            if (!this.#known.has(each)) pending.add(each);
        this.#direct.set(key, (this.#direct.get(key) ?? new Set<Subject>()).add(dependent));
      }
    }
  }

  /** The subjects themselves, and then all that depend on them, however indirectly. */
  of(subjects: readonly Subject[]): Subject[] {
    const found = new Set(subjects);
    const visited = new Set<SameSymbol>();
    for (const each of found) {
      const key = sameSymbolAs(each);
      if (!visited.has(key)) for (const dependent of this.#direct.get(key) ?? []) found.add(dependent);
      visited.add(key);
    }
    return [...found];
  }

  #dependenciesOf(subject: Subject): Subject[] {
    const sources = this.#inheritance.of(subject).sourceList.sources.map((source) => source.subject);
    const parents = parentsOf(subject).flatMap(({ declarations }) =>
      declarations.filter((each, index) => !each.symbol || each.symbol !== declarations[index - 1]?.symbol),
    );
    return [...sources, ...parents, ...subjectsReading(subject)];
  }
}

function sameSymbolAs(subject: Subject): SameSymbol {
  return subject.symbol ?? subject;
}

/** The subject first. In `constructor(readonly size: number)`, the property and the constructor each read the other's comment. */
function subjectsReading(subject: Subject): Subject[] {
  const { node, compiler } = subject;
  const parameters = ts.isConstructorDeclaration(node)
    ? parametersOf(subject).flatMap(({ declaration }) => declaration ?? [])
    : [];
  return [node, ...parameters, ...(ts.isParameter(node) ? [node.parent] : [])].map((each) =>
    compiler.subject(each),
  );
}
