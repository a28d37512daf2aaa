import { TypeScript as ts } from "typedoc";
import type { Subject } from "../../analyzer/subject.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { groupBy } from "../../utils/lists.js";
import type { Edit } from "../../utils/text-edits.js";
import { isDeclarationSpecific, storedDataOf } from "./comments/build-stored-data.js";
import type { DtsCommentBuilder } from "./comments/comment-builder.js";
import {
  type BuiltComment,
  builtCommentOf,
  hasOwnComment,
  rawCommentOf,
  replaceComment,
  type StandaloneComment,
  standaloneCommentsIn,
} from "./comments/locate-comments.js";
import { areSameBlocks, type Block, blocksOf, isSameComment, printComment } from "./comments/parse-blocks.js";
import {
  blockEditorInheritance,
  editorParentsOf,
  type Hover,
  hoverOf,
  joinHovers,
  NO_HOVER,
  showsAlready,
  withThrownTypes,
} from "./comments/predict-hover.js";
import type { DeclarationMatches } from "./matching/match-declarations.js";

interface Outcome {
  readonly hover: Hover;
  readonly place?: BuiltComment;
  /** None, if the comment as it was built says it all. */
  readonly edit?: Edit;
  /** Whether editors would inherit all that the edit adds. */
  readonly isSpare?: boolean;
}

const NO_OUTCOME: Outcome = { hover: NO_HOVER };

/** Decides the comment of each built declaration, after that of the parent from which editors would inherit. */
export class Rewriter {
  /** The matched declarations, by their file. */
  readonly declarations: ReadonlyMap<ts.SourceFile, readonly ts.Node[]>;
  readonly #matches: DeclarationMatches;
  readonly #wording: DtsCommentBuilder;
  readonly #modifiers: ReadonlySet<string>;
  readonly #built = new Map<Subject, ts.Node>();
  readonly #outcomes = new Map<ts.Node, Outcome>();

  constructor(matches: DeclarationMatches, wording: DtsCommentBuilder, modifiers: ReadonlySet<string>) {
    this.declarations = groupBy(matches.subjects.keys(), (node) => node.getSourceFile());
    this.#matches = matches;
    this.#wording = wording;
    this.#modifiers = modifiers;
    // A parameter property is built twice, and only the property is inherited from.
    for (const [node, subject] of matches.subjects) if (!ts.isParameter(node)) this.#built.set(subject, node);
  }

  editsTo(file: ts.SourceFile): Edit[] {
    const nodes = this.declarations.get(file) ?? [];
    const taken = new Set(nodes.map((node) => this.#outcomeOf(node).place?.start));
    const loose = standaloneCommentsIn(file, this.#matches.subjects, taken);
    return [
      ...nodes.flatMap((node) => this.#editFor(node) ?? []),
      ...loose.flatMap((each) => skipOnFault(each.subject, () => this.#finish(each)) ?? []),
    ];
  }

  #editFor(node: ts.Node): Edit | undefined {
    const { edit, isSpare } = this.#outcomeOf(node);
    // A getter and its setter have one hover, which inherits only while both are blank.
    const isSpokenFor = (): boolean =>
      this.#accessorsBeside(node)
        .map((each) => this.#outcomeOf(each))
        .some((other) => Boolean(other.place?.original) || (other.edit && !other.isSpare));
    return !isSpare || isSpokenFor() ? edit : undefined;
  }

  #accessorsBeside(node: ts.Node): ts.Node[] {
    const symbol = ts.isAccessor(node) ? this.#matches.checker.getSymbolAtLocation(node.name) : undefined;
    return symbol?.declarations?.filter((each) => each !== node) ?? [];
  }

  #outcomeOf(node: ts.Node): Outcome {
    const subject = this.#matches.subjects.get(node);
    if (subject && !this.#outcomes.has(node)) {
      // A class may, by mistake, extend itself.
      this.#outcomes.set(node, NO_OUTCOME);
      this.#outcomes.set(node, skipOnFault(subject, () => this.#decide(node, subject)) ?? NO_OUTCOME);
    }
    return this.#outcomes.get(node) ?? NO_OUTCOME;
  }

  #decide(node: ts.Node, subject: Subject): Outcome {
    if (ts.isParameter(node)) return this.#decideParameter(node, subject);
    const inSource = rawCommentOf(subject);
    const place = builtCommentOf(node, (comment) => isSameComment(comment, inSource ?? ""));
    if (!place) return NO_OUTCOME;
    // A build may have dropped the comment, or be older than the source.
    const isAsBuilt = inSource === undefined || isSameComment(inSource, place.original);
    const written = this.#blocksOf(inSource ?? place.original);
    const inherited = this.#inheritedBy(subject);
    const worded = this.#wording.forDeclaration(node, subject, written);
    const blocks = blockEditorInheritance(withThrownTypes(worded, written, inherited), inherited);
    const data = storedDataOf(this.#wording, node, subject, written);
    const hover = hoverOf(blocks, isDeclarationSpecific(data), inherited);
    if (isAsBuilt && areSameBlocks(blocks, written)) return { hover, place };

    const comment = printComment(blocks);
    if (isSameComment(comment, place.original)) return { hover, place };
    // Other packages learn of a decorator's text from the comment, even where a parent's says the same.
    const isSpare = isAsBuilt && !data.appended?.length && showsAlready(blocks, written, inherited);
    return { hover, place, edit: replaceComment(node.getSourceFile().text, place, comment, data), isSpare };
  }

  /** A parameter gets no comment but the one that it has, since its function's `@param` speaks for it. */
  #decideParameter(node: ts.ParameterDeclaration, subject: Subject): Outcome {
    if (!hasOwnComment(node) || subject.authored?.host !== subject.node) return NO_OUTCOME;
    const place = builtCommentOf(node, () => true);
    if (!place) return NO_OUTCOME;
    const written = this.#blocksOf(place.original);
    const comment = printComment(this.#wording.forParameter(node, subject, written));
    if (isSameComment(comment, printComment(written))) return { hover: NO_HOVER, place };
    const { results } = storedDataOf(this.#wording, node, subject, written);
    return {
      hover: NO_HOVER,
      place,
      edit: replaceComment(node.getSourceFile().text, place, comment, { results }),
    };
  }

  #finish({ place, node, subject }: StandaloneComment): Edit | undefined {
    const written = this.#blocksOf(place.original);
    const comment = printComment(this.#wording.forStandalone(node, subject, written));
    if (isSameComment(comment, printComment(written))) return undefined;
    return replaceComment(node.getSourceFile().text, place, comment, { isFinal: true });
  }

  #inheritedBy(subject: Subject): Hover {
    const parents = editorParentsOf(subject);
    return parents.length ? joinHovers(parents.map((parent) => this.#hoverOf(parent))) : NO_HOVER;
  }

  #hoverOf(subject: Subject): Hover {
    const node = this.#built.get(subject);
    if (node) return this.#outcomeOf(node).hover;
    if (!subject.file.isDeclarationFile) return NO_HOVER;
    const { stored, file } = subject;
    const comment = stored
      ? file.text.slice(stored.replacement.pos, stored.replacement.end)
      : rawCommentOf(subject);
    return hoverOf(
      this.#blocksOf(comment ?? ""),
      isDeclarationSpecific(stored?.data ?? {}),
      this.#inheritedBy(subject),
    );
  }

  #blocksOf(comment: string): Block[] {
    return comment ? blocksOf(comment, this.#modifiers).filter(({ source }) => source) : [];
  }
}
