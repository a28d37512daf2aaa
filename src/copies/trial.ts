import type { Comment, TypeScript as ts } from "typedoc";
import { Composer } from "../composer/composer.js";
import type { Page } from "../site/pages.js";
import type { Site } from "../site/site.js";
import type { Subject } from "../source/subject.js";
import { groupBy } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { appearanceOf } from "./appearance.js";
import { Readers } from "./readers.js";

/** Another comment for a node, or none. */
export interface Replacement {
  readonly host: ts.Node;
  readonly comment: Comment | undefined;
}

/** Tries edits of comments out, one on top of another, and keeps those that no reader could tell. */
export class Trial {
  /** Gives the docs as they are with the edits kept so far. */
  readonly composer: Composer;
  readonly #site: Site;
  readonly #pages: ReadonlyMap<Subject, readonly Page[]>;
  readonly #readers: Readers;
  readonly #supposed = new Map<ts.Node, Comment | undefined>();
  readonly #touched = new Set<Subject>();
  /** No edit that is kept changes it, so it may be taken at any time between trials. */
  readonly #appearance = memoize((page: Page) => appearanceOf(this.#site, this.composer, page));

  constructor(site: Site) {
    this.composer = new Composer(site);
    this.#site = site;
    this.#pages = groupBy(site.pages(), ({ subject }) => subject);
    this.#readers = new Readers(this.composer.inheritance);
    this.#readers.note(this.#pages.keys());
  }

  /** One page for each subject on the site. A member of an object or of an unexported base has none of its own. */
  homes(): Page[] {
    return [...this.#pages].flatMap(([subject, [first]]) => this.#site.homeOf(subject) ?? first ?? []);
  }

  /** Whether the comment of a page's subject could be replaced. */
  allows(home: Page, replacement: Replacement): boolean {
    const readers = this.#readers.of(home.subject);
    const family = readers.filter((each) => each.container === home.subject.container);
    const pages = readers.flatMap((each) => this.#pages.get(each) ?? []);
    // Most edits show on their own page, which spares a look at all the others.
    return !this.#shows(replacement, family, [home]) && !this.#shows(replacement, readers, pages);
  }

  /** Makes a replacement that is allowed. */
  keep({ subject }: Page, replacement: Replacement): void {
    const readers = this.#readers.of(subject);
    this.#apply(replacement, readers);
    this.#readers.note(readers);
  }

  /** Gives every subject its real comment back. */
  end(): void {
    for (const subject of this.#touched) subject.suppose();
  }

  /** Whether a replacement might show on some pages. It is taken back either way. */
  #shows(replacement: Replacement, readers: readonly Subject[], pages: readonly Page[]): boolean {
    const isUnsure = (): boolean => readers.some((each) => this.composer.inheritance.of(each).isCutShort);
    if (isUnsure()) return true;
    const before = pages.map(this.#appearance);
    const undo = this.#apply(replacement, readers);
    try {
      const differs = (page: Page, index: number): boolean =>
        appearanceOf(this.#site, this.composer, page) !== before[index];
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
      subject.suppose(this.#supposed);
      this.#touched.add(subject);
    }
  }
}
