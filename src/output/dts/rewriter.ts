import { TypeScript as ts } from "typedoc";
import { isMarkedInternal } from "../../analyzer/comments/kept-in-declaration-files.js";
import { deprecatingCommentOf } from "../../analyzer/comments/on-export-statements.js";
import { type Block, blocksOf, rawCommentOf } from "../../analyzer/comments/raw-blocks.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import type { Subject } from "../../analyzer/subject.js";
import { skipOnFault } from "../../model/skip-on-fault.js";
import { withoutMargins } from "../../typedoc/lex-raw-comment.js";
import { groupBy } from "../../utils/lists.js";
import type { Edit } from "../../utils/text-edits.js";
import { isDeclarationSpecific, storedDataOf } from "./comments/build-stored-data.js";
import type { DtsCommentBuilder } from "./comments/comment-builder.js";
import {
  type BuiltComment,
  builtCommentOf,
  hasOwnComment,
  hostFor,
  replaceComment,
  type StandaloneComment,
  standaloneCommentsIn,
} from "./comments/locate-comments.js";
import { areSameBlocks, isSameComment, printComment, printText } from "./comments/parse-blocks.js";
import {
  editorParentsOf,
  type Hover,
  hoverOf,
  joinHovers,
  NO_HOVER,
  preventEditorInheritance,
} from "./comments/predict-hover.js";
import { functionTypeOf, textsForSignature } from "./comments/signature-help.js";
import type { DeclarationMatches } from "./matching/match-declarations.js";

/** What becomes of one place for a comment. */
interface Change {
  readonly location: BuiltComment;
  /** Absent if the comment is to be as it was built. */
  readonly edit?: Edit;
}

/** What becomes of one built declaration. */
interface Outcome {
  /** What editors will show, and so what an override may inherit. */
  readonly hover: Hover;
  /** Its doc comment from now on. */
  readonly comment: string;
  readonly change?: Change;
}

const NO_OUTCOME: Outcome = { hover: NO_HOVER, comment: "" };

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
    // Of two changes to one place, the later stands.
    const changes = [
      ...nodes.flatMap((node) => this.#statementOf(node) ?? []),
      ...nodes.flatMap((node) => this.#outcomeOf(node).change ?? []),
      ...nodes.flatMap((node) => this.#changesInFunctionType(node)),
    ];
    const starts = new Set(changes.map(({ location }) => location.start));
    for (const each of standaloneCommentsIn(file, this.#matches.subjects, starts))
      changes.push({
        location: each.location,
        edit: skipOnFault(each.subject, () => this.#editForStandalone(each)),
      });

    return [...new Map(changes.map((each) => [each.location.start, each])).values()].flatMap(
      ({ location: { start, end, original }, edit }) =>
        edit ?? (file.text.slice(start, end) === original ? [] : { start, end, text: original }),
    );
  }

  /** An earlier release put the comment of the first of several variables on their statement. */
  #statementOf(node: ts.Node): Change | undefined {
    const location = ts.isVariableDeclaration(node) ? builtCommentOf(node, () => true) : undefined;
    return location && !location.original ? { location } : undefined;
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
    if (ts.isParameter(node)) return { ...NO_OUTCOME, change: this.#decideParameter(node, subject) };
    if (ts.isExportSpecifier(node)) return { ...NO_OUTCOME, change: this.#decideExport(node, subject) };

    // The build may have dropped the comment, or be out of date, so start from the one in the source file.
    const authoredComment = rawCommentOf(subject);
    const isOwn = (comment: string): boolean => isSameComment(comment, authoredComment ?? "");
    const location = builtCommentOf(node, isOwn, hostFor(node, subject));
    if (!location) return NO_OUTCOME;
    const { original } = location;
    const unchanged = { hover: NO_HOVER, comment: original, change: { location } };
    if (this.#isSecret(node, subject, original)) return unchanged;

    const written = this.#blocksOf(authoredComment ?? original);
    // `removeComments` has kept `@privateRemarks` out of the file, so those do not come back.
    const authored = written.filter(({ tag }) => tag !== "@privateRemarks" || original.includes(tag));
    const isBuiltAsAuthored = authoredComment === undefined || isOwn(original);
    // In an inferred type, a member has no parent to get docs from either.
    const hasOwnDocsInFile =
      (!subject.comment && !this.#matches.isInferred(node)) || (isBuiltAsAuthored && original !== "");

    const inherited = this.#inheritedHoverOf(subject);
    const blocks = preventEditorInheritance(this.#builder.forDeclaration(node, subject, authored), inherited);
    const data = storedDataOf(this.#builder, { built: node, subject, authored, hasOwnDocsInFile });
    const hover = hoverOf(blocks, isDeclarationSpecific(data), inherited);
    if ((isBuiltAsAuthored && areSameBlocks(blocks, authored)) || (!blocks.length && !original))
      return { ...unchanged, hover };

    const isAsWritten = authoredComment !== undefined && areSameBlocks(blocks, written);
    const comment = isAsWritten ? printText(withoutMargins(authoredComment).trim()) : printComment(blocks);
    if (isSameComment(comment, original)) return { ...unchanged, hover };
    return {
      hover,
      comment,
      change: { location, edit: replaceComment(node.getSourceFile().text, location, comment, data) },
    };
  }

  /**
   * A `// note` that the site does not show must not be published here. Nor must the comment of an `@internal` member,
   * which `stripInternal` leaves in an inferred type, or that of a hidden function behind one.
   */
  #isSecret(node: ts.Node, subject: Subject, builtComment: string): boolean {
    if (this.#builder.editors.hasUnpublishedComment(subject)) return true;
    if (builtComment || !this.#matches.isInferred(node)) return false;
    return isMarkedInternal(subject) || (ts.isTypeNode(node) && isHidden(subject));
  }

  /** A parameter's comment is updated but never added, since its function's `@param` has the text. */
  #decideParameter(node: ts.ParameterDeclaration, subject: Subject): Change | undefined {
    const isAuthored = hasOwnComment(node) && subject.authored?.host === subject.node;
    const location = isAuthored ? builtCommentOf(node, () => true) : undefined;
    if (!location) return undefined;
    const authored = this.#blocksOf(location.original);
    const comment = printComment(this.#builder.forParameter(node, subject, authored));
    if (isSameComment(comment, printComment(authored))) return { location };
    const { results } = storedDataOf(this.#builder, {
      built: node,
      subject,
      authored,
      hasOwnDocsInFile: true,
    });
    return { location, edit: replaceComment(node.getSourceFile().text, location, comment, { results }) };
  }

  /** A bundler drops the `@deprecated` from `export { weigh as getWeight }`. */
  #decideExport(node: ts.ExportSpecifier, subject: Subject): Change | undefined {
    const isKept = hasOwnComment(node) || hasOwnComment(node.parent.parent);
    const location = isKept ? undefined : builtCommentOf(node, () => true);
    if (!location) return undefined;
    const deprecated = this.#blocksOf(deprecatingCommentOf(subject.node) ?? "").filter(
      ({ tag }) => tag === "@deprecated",
    );
    if (!deprecated.length) return { location };
    const comment = printComment(this.#builder.forStandalone(node, subject, deprecated));
    return {
      location,
      edit: replaceComment(node.getSourceFile().text, location, comment, { isFinal: true }),
    };
  }

  /** These take the place of what the function type would get for itself, unless the holder has no comment. */
  #changesInFunctionType(holder: ts.Node): Change[] {
    const type = functionTypeOf(holder);
    if (!type) return [];
    const { comment } = this.#outcomeOf(holder);
    // In the sources, a function type that is written out has no description in signature help either.
    const isInferred = this.#matches.subjects.has(type);
    const hasText = isInferred ? comment !== "" : comment.includes("@param");
    const texts = hasText ? textsForSignature(comment, type) : new Map<ts.Node, string>();
    const places = [...(isInferred && !comment ? [] : [type]), ...type.parameters];
    return places.flatMap((node) => {
      const location = builtCommentOf(node, () => true);
      if (!location || location.original) return [];
      const text = node !== type || isInferred ? texts.get(node) : undefined;
      const edit =
        text && replaceComment(node.getSourceFile().text, location, printText(text), {}, node !== type);
      return edit ? { location, edit } : { location };
    });
  }

  #editForStandalone({ location, node, subject }: StandaloneComment): Edit | undefined {
    const authored = this.#blocksOf(location.original);
    const comment = printComment(this.#builder.forStandalone(node, subject, authored));
    if (isSameComment(comment, printComment(authored))) return undefined;
    return replaceComment(node.getSourceFile().text, location, comment, { isFinal: true });
  }

  #inheritedHoverOf(subject: Subject): Hover {
    const parents = editorParentsOf(subject);
    return parents.length ? joinHovers(parents.map((parent) => this.#hoverOf(parent))) : NO_HOVER;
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
