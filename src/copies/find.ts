import { fieldsOf } from "../docs/docs.js";
import { ownViewOf } from "../docs/view.js";
import type { Edit } from "../files/edits.js";
import { attempt } from "../mistakes/faults.js";
import type { Page } from "../site/pages.js";
import type { Site } from "../site/site.js";
import type { Written } from "../source/comments.js";
import { holdsKept } from "../source/kept.js";
import type { Location } from "../source/locations.js";
import { isImplementation } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { passageOf, type Passage } from "../text/passage.js";
import { firstOf } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { Eraser } from "./erasing/eraser.js";
import type { Block } from "./erasing/outline.js";
import { proseIn } from "./fields.js";
import { Trial } from "./trial.js";

/** Own text that equals what would be inherited, and whose deletion changes nothing else. */
export interface Copy {
  readonly page: Page;
  readonly field: string;
  readonly source: Passage;
  readonly location: Location;
}

/** The copies in one comment, and the edits that delete them. */
export interface CopiedComment {
  readonly subject: Subject;
  readonly copies: readonly Copy[];
  readonly edits: readonly Edit[];
}

interface Candidate {
  readonly page: Page;
  readonly written: Written;
  readonly eraser: Eraser;
  readonly fields: ReadonlyMap<string, readonly Block[]>;
  readonly erased: Set<string>;
  edits: readonly Edit[];
}

/** The copies in the project's own comments. All can be deleted at once, and then none is left. */
export const copiesOn = memoize((site: Site): CopiedComment[] => {
  const trial = new Trial(site);
  try {
    const candidates = trial
      .homes()
      .flatMap((page) => attempt(page.subject, () => candidateOn(site, trial, page)) ?? []);
    // One deletion may make another harmless, in the same comment or in one that has been looked at already.
    let gains: (boolean | undefined)[];
    do gains = candidates.map((each) => attempt(each.page.subject, () => eraseMore(trial, each)));
    while (gains.includes(true));
    return candidates.filter(({ erased }) => erased.size).map((each) => copiesIn(trial, each));
  } finally {
    trial.end();
  }
});

function candidateOn(site: Site, { composer }: Trial, page: Page): Candidate | undefined {
  const { subject } = page;
  if (!composer.isConnected(subject) || !site.switchesAt(page).inherit || !isInProject(site, subject))
    return undefined;
  // TypeDoc shows the comment behind overloads as it is written, also in subclasses.
  const written = isImplementation(subject) ? undefined : subject.written;
  const eraser = written && Eraser.for(subject, written);
  if (!eraser) return undefined;
  const fields = [...proseIn(subject, composer.inheritance.of(subject).own)].filter(([, blocks]) =>
    blocks.every((block) => eraser.positionOf(block) !== undefined),
  );
  return { page, written, eraser, fields: new Map(fields), erased: new Set(), edits: [] };
}

/** Not a dependency, a built file or a sibling package, even if it is exported from here. */
function isInProject({ project, conversion }: Site, subject: Subject): boolean {
  const { program } = subject.compiler.context;
  if (
    subject.isInDependency ||
    holdsKept(subject.file) ||
    program.isSourceFileFromExternalLibrary(subject.file)
  )
    return false;
  if (subject.packageName === project.packageName) return true;
  return !conversion.isPackage && program.getRootFileNames().includes(subject.file.fileName);
}

/** Tries all fields at once, and then each. The description is last, so that it is what stays if something must. */
function eraseMore(trial: Trial, candidate: Candidate): boolean {
  const { page, written, eraser, fields, erased } = candidate;
  const tryErasing = (more: readonly string[]): boolean => {
    const erasure = eraser.erase([...erased, ...more].flatMap((field) => fields.get(field) ?? []));
    if (!erasure) return false;
    const replacement = { host: written.host, comment: erasure.left };
    if (!trial.allows(page, replacement) || !erasure.isConfirmed()) return false;
    trial.keep(page, replacement);
    for (const field of more) erased.add(field);
    candidate.edits = erasure.edits;
    return true;
  };
  const left = [...fields.keys()].filter((field) => !erased.has(field)).reverse();
  if (left.length > 1 && tryErasing(left)) return true;
  return left.map((field) => tryErasing([field])).includes(true);
}

function copiesIn({ composer }: Trial, { page, eraser, fields, erased, edits }: Candidate): CopiedComment {
  const { subject } = page;
  const inherited = new Map(fieldsOf(composer.compose(ownViewOf(subject)).docs).reverse());
  const copies = [...fields]
    .filter(([field]) => erased.has(field))
    .map(([field, [block = ""]]) => ({
      page,
      field,
      source: firstOf(inherited.get(field) ?? [], passageOf) ?? { subject },
      location: { file: subject.file, position: eraser.positionOf(block) ?? subject.node.pos },
    }));
  return { subject, copies, edits };
}
