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
  editorParentsOf,
  type Hover,
  hoverOf,
  isHoverUnchanged,
  isSureToInherit,
  joinHovers,
  NO_HOVER,
  preventEditorInheritance,
  withThrownTypes,
} from "./comments/predict-hover.js";
import type { DeclarationMatches } from "./matching/match-declarations.js";

/** What becomes of the comment of one built declaration. */
interface Outcome {
  /** What editors will show, and so what an override may inherit. */
  readonly hover: Hover;
  readonly location?: BuiltComment;
  /** Absent if the built comment needs no change. */
  readonly edit?: Edit;
  /** Whether editors inherit all that the edit adds, so that it can be skipped. */
  readonly isRedundant?: boolean;
}

const NO_OUTCOME: Outcome = { hover: NO_HOVER };

/** Works out the edits to built files. A parent is decided before its overrides, as editors inherit from it. */
export class Rewriter {
  /** The matched declarations, by their file. */
  readonly declarations: ReadonlyMap<ts.SourceFile, readonly ts.Node[]>;
  readonly #matches: DeclarationMatches;
  readonly #builder: DtsCommentBuilder;
  readonly #modifierTags: ReadonlySet<string>;

  readonly #outcomes = new Map<ts.Node, Outcome>();

  constructor(matches: DeclarationMatches, builder: DtsCommentBuilder, modifierTags: ReadonlySet<string>) {
    this.declarations = groupBy(matches.subjects.keys(), (node) => node.getSourceFile());
    this.#matches = matches;
    this.#builder = builder;
    this.#modifierTags = modifierTags;
  }

  /** Also undoes what an earlier run did to a comment that now needs no change. Unmatched declarations stay as they are. */
  editsTo(file: ts.SourceFile): Edit[] {
    const nodes = this.declarations.get(file) ?? [];
    const locations = nodes.flatMap((node) => this.#outcomeOf(node).location ?? []);
    const standalone = standaloneCommentsIn(
      file,
      this.#matches.subjects,
      new Set(locations.map(({ start }) => start)),
    );
    const restoring = [...locations, ...standalone.map(({ location }) => location)]
      .filter(({ start, end, original }) => file.text.slice(start, end) !== original)
      .map(({ start, end, original }) => ({ start, end, text: original }));
    const edits = [
      ...restoring,
      ...nodes.flatMap((node) => this.#editFor(node) ?? []),
      ...standalone.flatMap((each) => skipOnFault(each.subject, () => this.#editForStandalone(each)) ?? []),
    ];
    return [...new Map(edits.map((edit) => [edit.start, edit])).values()];
  }

  #editFor(node: ts.Node): Edit | undefined {
    const { edit, isRedundant } = this.#outcomeOf(node);
    // `get size()` and `set size()` share one hover, which inherits only while neither has a comment.
    const isOtherAccessorCommented = (): boolean =>
      this.#otherAccessorsOf(node)
        .map((each) => this.#outcomeOf(each))
        .some((other) => Boolean(other.location?.original) || (other.edit && !other.isRedundant));
    return !isRedundant || isOtherAccessorCommented() ? edit : undefined;
  }

  #otherAccessorsOf(node: ts.Node): ts.Node[] {
    const symbol = ts.isAccessor(node) ? this.#matches.checker.getSymbolAtLocation(node.name) : undefined;
    return symbol?.declarations?.filter((each) => each !== node) ?? [];
  }

  #outcomeOf(node: ts.Node): Outcome {
    const subject = this.#matches.subjects.get(node);
    if (subject && !this.#outcomes.has(node)) {
      // The placeholder ends the recursion for `class A extends A`.
      this.#outcomes.set(node, NO_OUTCOME);
      this.#outcomes.set(node, skipOnFault(subject, () => this.#decide(node, subject)) ?? NO_OUTCOME);
    }
    return this.#outcomes.get(node) ?? NO_OUTCOME;
  }

  #decide(node: ts.Node, subject: Subject): Outcome {
    if (ts.isParameter(node)) return this.#decideParameter(node, subject);

    // The build may have dropped the comment, or be out of date, so start from the one in the source file.
    const authoredComment = rawCommentOf(subject);
    const location = builtCommentOf(node, (comment) => isSameComment(comment, authoredComment ?? ""));
    if (!location) return NO_OUTCOME;
    const isBuiltAsAuthored =
      authoredComment === undefined || isSameComment(authoredComment, location.original);
    // A `// note` that the site does not show must not be published here.
    if (this.#builder.editors.hasUnpublishedComment(subject)) return { hover: NO_HOVER, location };
    // `removeComments` has kept `@privateRemarks` out of the file, so those do not come back.
    const authored = this.#blocksOf(authoredComment ?? location.original).filter(
      ({ tag }) => tag !== "@privateRemarks" || location.original.includes(tag),
    );
    const hasOwnDocsInFile = !subject.comment || (isBuiltAsAuthored && location.original !== "");

    // Compose the comment, and adapt it to what editors inherit by themselves.
    const inherited = this.#inheritedHoverOf(subject);
    const composed = this.#builder.forDeclaration(node, subject, authored);
    const blocks = preventEditorInheritance(withThrownTypes(composed, authored, inherited), inherited);
    const data = storedDataOf(this.#builder, { built: node, subject, authored, hasOwnDocsInFile });
    const hover = hoverOf(blocks, isDeclarationSpecific(data), inherited);

    // No edit if the built file has that comment already.
    if ((isBuiltAsAuthored && areSameBlocks(blocks, authored)) || (!blocks.length && !location.original))
      return { hover, location };
    const comment = printComment(blocks);
    if (isSameComment(comment, location.original)) return { hover, location };

    const edit = replaceComment(node.getSourceFile().text, location, comment, data);
    // `@retry(3) run() {}`: other packages need the stored text of `retry`, even if the hover stays the same.
    const isRequired = !isBuiltAsAuthored || Boolean(data.appended?.length) || !inherited.isCertain;
    return {
      hover,
      location,
      edit,
      isRedundant: !isRequired && isHoverUnchanged(blocks, authored, inherited),
    };
  }

  /** A parameter's comment is updated but never added, since its function's `@param` has the text. */
  #decideParameter(node: ts.ParameterDeclaration, subject: Subject): Outcome {
    if (!hasOwnComment(node) || subject.authored?.host !== subject.node) return NO_OUTCOME;
    const location = builtCommentOf(node, () => true);
    if (!location) return NO_OUTCOME;
    const authored = this.#blocksOf(location.original);
    const comment = printComment(this.#builder.forParameter(node, subject, authored));
    if (isSameComment(comment, printComment(authored))) return { hover: NO_HOVER, location };
    const { results } = storedDataOf(this.#builder, {
      built: node,
      subject,
      authored,
      hasOwnDocsInFile: true,
    });
    return {
      hover: NO_HOVER,
      location,
      edit: replaceComment(node.getSourceFile().text, location, comment, { results }),
    };
  }

  #editForStandalone({ location, node, subject }: StandaloneComment): Edit | undefined {
    const authored = this.#blocksOf(location.original);
    const comment = printComment(this.#builder.forStandalone(node, subject, authored));
    if (isSameComment(comment, printComment(authored))) return undefined;
    return replaceComment(node.getSourceFile().text, location, comment, { isFinal: true });
  }

  #inheritedHoverOf(subject: Subject): Hover {
    const parents = editorParentsOf(subject);
    if (!parents.length) return NO_HOVER;
    const hover = joinHovers(parents.map((parent) => this.#hoverOf(parent)));
    return { ...hover, isCertain: hover.isCertain && isSureToInherit(subject, parents) };
  }

  /** The hover of a parent: as decided here, or as it stands in another package's declaration file. */
  #hoverOf(subject: Subject): Hover {
    const node = this.#matches.builtNodeOf(subject);
    if (node) return this.#outcomeOf(node).hover;
    if (!subject.file.isDeclarationFile) return NO_HOVER;
    const { stored, file } = subject;
    const comment = stored
      ? file.text.slice(stored.replacement.pos, stored.replacement.end)
      : rawCommentOf(subject);
    return hoverOf(
      this.#blocksOf(comment ?? ""),
      isDeclarationSpecific(stored?.data ?? {}),
      this.#inheritedHoverOf(subject),
    );
  }

  #blocksOf(comment: string): Block[] {
    return comment ? blocksOf(comment, this.#modifierTags).filter(({ rawText }) => rawText) : [];
  }
}
