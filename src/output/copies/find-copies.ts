import { OptionDefaults } from "typedoc";
import type { AuthoredComment } from "../../analyzer/comments/read-comment.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Subject } from "../../analyzer/subject.js";
import { type Docs, fieldsOf, isAddendum } from "../../model/docs.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { originOf } from "../../model/text-origin.js";
import { isBlank, isMarker } from "../../model/text.js";
import { ownViewOf } from "../../model/view-from-class.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { canBeRewritten } from "../../project/editor-composer.js";
import { Shortcut } from "../../project/needs-composing.js";
import type { SiteIndex } from "../../project/site-index.js";
import type { Copy } from "../../project/types-shared-by-writers.js";
import { isPluginBlockTag } from "../../typedoc/plugin-tags.js";
import { firstOf, groupBy } from "../../utils/lists.js";
import type { Edit } from "../../utils/text-edits.js";
import { CommentEditor } from "./delete/comment-editor.js";
import { type BlockKey, blockKeyOf } from "./delete/locate-blocks.js";
import { DeletionTrial, type Replacement } from "./deletion-trial.js";
import { handWrittenAmong } from "./hand-written-files.js";

/** The copies in one comment, and the edits that delete them. */
export interface CopiedComment {
  readonly subject: Subject;
  readonly copies: readonly Copy[];
  readonly edits: readonly Edit[];
  /** Whether some of the comment stays. */
  readonly isPartial: boolean;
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
  isPartial: boolean;
}

/** The copies in the project's own comments. All can be deleted at once, and then none is left. */
export function findCopies(site: SiteIndex): { comments: CopiedComment[]; gitFailure: string | undefined } {
  const trial = new DeletionTrial(site);
  const shortcut = new Shortcut(site, trial.composer);
  try {
    const found = trial
      .onePerSubject()
      .flatMap(
        (documented) =>
          skipOnFault(documented.subject, () => candidateFor(site, trial, shortcut, documented)) ?? [],
      );
    const { files, gitFailure } = handWrittenAmong(
      site,
      found.map(({ documented }) => documented.subject),
    );
    const candidates = found.filter(({ documented }) => files.has(documented.subject.file));

    // One deletion may make another harmless, in the same comment or in one that has been looked at already.
    while (deleteMore(trial, candidates));
    const copied = candidates.filter(({ deletedFields }) => deletedFields.size);
    return { comments: copied.map((each) => copiesIn(trial, each)), gitFailure };
  } finally {
    trial.end();
  }
}

function candidateFor(
  site: SiteIndex,
  trial: DeletionTrial,
  shortcut: Shortcut,
  documented: DocumentedReflection,
): Candidate | undefined {
  const { composer } = trial;
  const { subject } = documented;
  if (!canBeRewritten(subject) || !site.switchesAt(documented).inherit || !shortcut.needsComposing(subject))
    return undefined;
  // TypeDoc shows the comment on the implementation of overloads as it stands, also in subclasses.
  const authored = isImplementation(subject) ? undefined : subject.authored;
  const editor = authored && CommentEditor.for(subject, authored);
  if (!editor) return undefined;
  const fields = [...proseFieldsOf(subject, composer.inheritance.of(subject).own)].filter(([, blocks]) =>
    blocks.every((block) => editor.positionOf(block) !== undefined),
  );
  // Most text is no copy, and one look at the docs with all of it gone tells which.
  const all = fields.length ? editor.delete(fields.flatMap(([, blocks]) => blocks)) : undefined;
  const inherited =
    all && trial.fieldsThatStay({ documented, host: authored.host, comment: all.remainingComment });
  const likely = fields.filter(([field]) => inherited?.has(field) ?? true);
  if (!likely.length) return undefined;
  return {
    documented,
    authored,
    editor,
    fields: new Map(likely),
    deletedFields: new Set(),
    edits: [],
    isPartial: true,
  };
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
    "@since @author @yields @description",
  ].flatMap((line) => line.split(" ")),
);

/** The description has no tag. A custom tag, such as `@rationale`, is prose if `addendaInheritTags` lists it. */
function isProse({ compiler: { conversion } }: Subject, tag: string | undefined): boolean {
  if (tag === undefined || PROSE_TAGS.has(tag)) return true;
  const isKnown = OptionDefaults.blockTags.some((each) => each === tag) || isPluginBlockTag(tag);
  return !isKnown && conversion.settings.addendaInheritTags.includes(tag);
}

/** Some more fields to delete from a comment. */
interface Proposal extends Replacement {
  readonly candidate: Candidate;
  readonly fields: readonly string[];
  readonly edits: readonly Edit[];
}

/**
 * Tries all the fields of each comment at once and then one by one, and tells whether any could go. The description is
 * tried last, so that it is what stays if something must.
 */
function deleteMore(trial: DeletionTrial, candidates: readonly Candidate[]): boolean {
  const remainingIn = ({ fields, deletedFields }: Candidate): string[] =>
    [...fields.keys()].filter((field) => !deletedFields.has(field)).reverse();
  const tryDeleting = (attempts: readonly (readonly [Candidate, readonly string[]])[]): boolean =>
    accept(
      trial,
      attempts.flatMap(
        ([each, fields]) => skipOnFault(each.documented.subject, () => propose(trial, each, fields)) ?? [],
      ),
    );
  const progress = [tryDeleting(candidates.map((each) => [each, remainingIn(each)]))];

  // A comment with one field left has just been tried.
  const open = candidates
    .map((each) => [each, remainingIn(each)] as const)
    .filter(([, fields]) => fields.length > 1);
  const singles = open.flatMap(([each, fields]) =>
    fields.map((field, turn) => ({ turn, attempt: [each, [field]] as const })),
  );
  for (const inTurn of groupBy(singles, ({ turn }) => turn).values())
    progress.push(tryDeleting(inTurn.map(({ attempt }) => attempt)));
  return progress.includes(true);
}

/** Gives nothing if the deletion would show in the declaration's own docs, as most do. */
function propose(
  trial: DeletionTrial,
  candidate: Candidate,
  fields: readonly string[],
): Proposal | undefined {
  const { documented, authored, editor, deletedFields } = candidate;
  const deletion = fields.length
    ? editor.delete([...deletedFields, ...fields].flatMap((field) => candidate.fields.get(field) ?? []))
    : undefined;
  if (
    !deletion ||
    (deletion.remainingComment && documented.subject.compiler.conversion.settings.addendaWholeCopies)
  )
    return undefined;
  const proposal = {
    documented,
    host: authored.host,
    comment: deletion.remainingComment,
    candidate,
    fields,
    edits: deletion.edits,
  };
  return trial.keepsOwnDocs(proposal) && deletion.isConfirmed() ? proposal : undefined;
}

/**
 * Accepts all if it can, and otherwise what it can of each half. Tells whether there was any. One by one, each of many
 * overloads, or of a long chain of overrides, would be checked against all the others.
 */
function accept(trial: DeletionTrial, proposals: readonly Proposal[]): boolean {
  const [first] = proposals;
  if (!first) return false;
  if (skipOnFault(first.documented.subject, () => trial.tryOut(proposals))) {
    for (const { candidate, fields, edits, comment } of proposals) {
      for (const field of fields) candidate.deletedFields.add(field);
      candidate.edits = edits;
      candidate.isPartial = comment !== undefined;
    }
    return true;
  }
  const half = Math.floor(proposals.length / 2);
  return (
    half > 0 &&
    [proposals.slice(0, half), proposals.slice(half)].map((each) => accept(trial, each)).includes(true)
  );
}

function copiesIn(
  { composer }: DeletionTrial,
  { documented, editor, fields, deletedFields, edits, isPartial }: Candidate,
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
  return { subject, copies, edits, isPartial };
}
