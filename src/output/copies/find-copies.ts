import { OptionDefaults } from "typedoc";
import type { AuthoredComment } from "../../analyzer/comments/read-comment.js";
import { hasStoredComments } from "../../analyzer/comments/stored-comments.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import { type Docs, fieldsOf, isAddendum } from "../../model/docs.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { originOf } from "../../model/text-origin.js";
import { isBlank, isMarker } from "../../model/text.js";
import { ownViewOf } from "../../model/view.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { needsComposing } from "../../project/needs-composing.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { Copy } from "../../project/writer-results.js";
import { isPluginBlockTag } from "../../typedoc/plugin-tags.js";
import { firstOf } from "../../utils/lists.js";
import type { Edit } from "../../utils/text-edits.js";
import { CommentEditor } from "./delete/comment-editor.js";
import { type BlockKey, blockKeyOf } from "./delete/locate-blocks.js";
import { DeletionTrial } from "./deletion-trial.js";

/** The copies in one comment, and the edits that delete them. */
export interface CopiedComment {
  readonly subject: Subject;
  readonly copies: readonly Copy[];
  readonly edits: readonly Edit[];
}

/** A comment that may hold copies, and what has been found in it so far. */
interface Candidate {
  readonly documented: DocumentedReflection;
  readonly authored: AuthoredComment;
  readonly editor: CommentEditor;
  /** The fields that could be copies, each with its blocks. */
  readonly fields: ReadonlyMap<string, readonly BlockKey[]>;
  readonly deletedFields: Set<string>;
  edits: readonly Edit[];
}

/** The copies in the project's own comments. All can be deleted at once, and then none is left. */
export function findCopies(site: SiteIndex): CopiedComment[] {
  const trial = new DeletionTrial(site);
  try {
    const candidates = trial
      .onePerSubject()
      .flatMap(
        (documented) => skipOnFault(documented.subject, () => candidateFor(site, trial, documented)) ?? [],
      );
    // One deletion may make another harmless, in the same comment or in one that has been looked at already.
    let progress: (boolean | undefined)[];
    do
      progress = candidates.map((each) =>
        skipOnFault(each.documented.subject, () => deleteMore(trial, each)),
      );
    while (progress.includes(true));
    return candidates.filter(({ deletedFields }) => deletedFields.size).map((each) => copiesIn(trial, each));
  } finally {
    trial.end();
  }
}

function candidateFor(
  site: SiteIndex,
  { composer }: DeletionTrial,
  documented: DocumentedReflection,
): Candidate | undefined {
  const { subject } = documented;
  if (
    !needsComposing(site, composer, subject) ||
    !site.switchesAt(documented).inherit ||
    !isInProject(site, subject)
  )
    return undefined;
  // TypeDoc shows the comment on the implementation of overloads as it stands, also in subclasses.
  const authored = isImplementation(subject) ? undefined : subject.authored;
  const editor = authored && CommentEditor.for(subject, authored);
  if (!editor) return undefined;
  const fields = [...proseFieldsOf(subject, composer.inheritance.of(subject).own)].filter(([, blocks]) =>
    blocks.every((block) => editor.positionOf(block) !== undefined),
  );
  return { documented, authored, editor, fields: new Map(fields), deletedFields: new Set(), edits: [] };
}

/** Not a dependency, a built file or a sibling package, even if it is exported from here. */
function isInProject({ project, conversion }: SiteIndex, subject: Subject): boolean {
  const { program } = subject.compiler.context;
  if (
    subject.isInDependency ||
    hasStoredComments(subject.file) ||
    program.isSourceFileFromExternalLibrary(subject.file)
  )
    return false;
  if (subject.packageName === project.packageName) return true;
  return !conversion.isPackage && program.getRootFileNames().includes(subject.file.fileName);
}

/** The fields of a comment that could be copies, each with its blocks. Tags of one name are inherited as one. */
function proseFieldsOf(subject: Subject, own: Docs): Map<string, BlockKey[]> {
  const fields = new Map<string, BlockKey[]>();
  const withMarker = new Set<string>();
  for (const [field, whole] of fieldsOf(own)) {
    const text = whole.filter((part) => !isAddendum(part));
    const origin = text[0] && originOf(text[0]);
    if (text.some(isMarker)) withMarker.add(field);
    if (origin?.subject === subject && !isBlank(text) && isProse(subject, origin.tag))
      fields.set(field, [...(fields.get(field) ?? []), blockKeyOf(origin.tag, origin.occurrence)]);
  }
  for (const field of withMarker) fields.delete(field);
  return fields;
}

/** Tags that are only read by people. Any other may mean something to a compiler, a linter or TypeDoc. */
const PROSE_TAGS = new Set(
  [
    "@param @typeParam @template @returns @remarks @summary @example @throws @see @default @defaultValue",
    "@since @author @yields",
  ].flatMap((line) => line.split(" ")),
);

/** The description has no tag. A custom tag, such as `@rationale`, is prose if `addendaInheritTags` lists it. */
function isProse({ compiler: { conversion } }: Subject, tag: string | undefined): boolean {
  if (tag === undefined || PROSE_TAGS.has(tag)) return true;
  const isKnown = OptionDefaults.blockTags.some((each) => each === tag) || isPluginBlockTag(tag);
  return !isKnown && conversion.settings.addendaInheritTags.includes(tag);
}

/**
 * Tries all fields at once and then one by one, and tells whether any could go.
 * The description is tried last, so that it is what stays if something must.
 */
function deleteMore(trial: DeletionTrial, candidate: Candidate): boolean {
  const { documented, authored, editor, fields, deletedFields } = candidate;
  const tryDeleting = (more: readonly string[]): boolean => {
    const deletion = editor.delete([...deletedFields, ...more].flatMap((field) => fields.get(field) ?? []));
    if (!deletion) return false;
    const replacement = { host: authored.host, comment: deletion.remainingComment };
    if (!trial.allows(documented, replacement) || !deletion.isConfirmed()) return false;
    trial.accept(documented, replacement);
    for (const field of more) deletedFields.add(field);
    candidate.edits = deletion.edits;
    return true;
  };
  const remaining = [...fields.keys()].filter((field) => !deletedFields.has(field)).reverse();
  if (remaining.length > 1 && tryDeleting(remaining)) return true;
  return remaining.map((field) => tryDeleting([field])).includes(true);
}

function copiesIn(
  { composer }: DeletionTrial,
  { documented, editor, fields, deletedFields, edits }: Candidate,
): CopiedComment {
  const { subject } = documented;
  // Reversed, so that the first of several tags of one name wins.
  const inherited = new Map(fieldsOf(composer.compose(ownViewOf(subject)).docs).reverse());
  const copies = [...fields]
    .filter(([field]) => deletedFields.has(field))
    .map(([field, [block = ""]]) => ({
      documented,
      field,
      origin: firstOf(inherited.get(field) ?? [], originOf) ?? { subject },
      location: { file: subject.file, position: editor.positionOf(block) ?? subject.node.pos },
    }));
  return { subject, copies, edits };
}
