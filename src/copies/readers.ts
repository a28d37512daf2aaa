import { TypeScript as ts } from "typedoc";
import type { Inheritance } from "../inheritance/inheritance.js";
import { attempt } from "../mistakes/faults.js";
import { parentsOf } from "../source/heritage.js";
import { parametersOf } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";

/** Knows whose docs may change with a comment. It errs on the side of too many. */
export class Readers {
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
      for (const source of attempt(reader, () => this.#sourcesOf(reader)) ?? []) {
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
    const planned = this.#inheritance.of(subject).plan.sources.map((source) => source.subject);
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
