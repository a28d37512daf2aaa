import type { TypeScript as ts } from "typedoc";
import type { Edit } from "../files/edits.js";
import { attempt } from "../mistakes/faults.js";
import type { Subject } from "../source/subject.js";
import { placeOf, replace } from "./built/places.js";
import { blocksOf, commentOf, isSameComment, type Block } from "./comments/blocks.js";
import { commentInSource } from "./comments/in-source.js";
import { factsOf, isParticular } from "./facts.js";
import {
  editorParentsOf,
  hoverOf,
  joined,
  NO_HOVER,
  shielded,
  showsAlready,
  type Hover,
} from "./inherited.js";
import type { Matches } from "./matching/matches.js";
import type { Wording } from "./wording.js";

interface Outcome {
  readonly hover: Hover;
  /** None, if the comment as it was built has nothing to gain. */
  readonly edit?: Edit;
}

/** Decides the comment of each built declaration, after that of the parent from which editors would inherit. */
export class Rewriter {
  readonly #matches: Matches;
  readonly #wording: Wording;
  readonly #modifiers: ReadonlySet<string>;
  readonly #built: ReadonlyMap<Subject, ts.Node>;
  readonly #outcomes = new Map<ts.Node, Outcome>();

  constructor(matches: Matches, wording: Wording, modifiers: ReadonlySet<string>) {
    this.#matches = matches;
    this.#wording = wording;
    this.#modifiers = modifiers;
    this.#built = new Map([...matches.subjects].map(([node, subject]) => [subject, node]));
  }

  editFor(node: ts.Node): Edit | undefined {
    return this.#outcomeOf(node).edit;
  }

  #outcomeOf(node: ts.Node): Outcome {
    const subject = this.#matches.subjects.get(node);
    if (subject && !this.#outcomes.has(node)) {
      // A class may, by mistake, extend itself.
      this.#outcomes.set(node, { hover: NO_HOVER });
      const outcome = attempt(subject, () => this.#decide(node, subject));
      if (outcome) this.#outcomes.set(node, outcome);
    }
    return this.#outcomes.get(node) ?? { hover: NO_HOVER };
  }

  #decide(node: ts.Node, subject: Subject): Outcome {
    const inSource = commentInSource(subject);
    const place = placeOf(node, (comment) => isSameComment(comment, inSource ?? ""));
    if (!place) return { hover: NO_HOVER };
    // A build may have dropped the comment, or be older than the source.
    const isAsBuilt = inSource === undefined || isSameComment(inSource, place.original);
    const written = this.#blocksOf(inSource ?? place.original);
    const inherited = this.#inheritedBy(subject);
    const blocks = shielded(this.#wording.of(node, subject, written), inherited);
    const facts = factsOf(this.#wording, subject);
    const hover = hoverOf(blocks, isParticular(facts), inherited);

    // Other packages learn of a decorator's text from the comment, even where a parent's says the same.
    const isEnough =
      isAsBuilt && showsAlready(blocks, written, facts.appended?.length ? NO_HOVER : inherited);
    if (isEnough || isSameComment(commentOf(blocks), place.original)) return { hover };
    return { hover, edit: replace(node.getSourceFile().text, place, commentOf(blocks), facts) };
  }

  #inheritedBy(subject: Subject): Hover {
    return joined(editorParentsOf(subject).map((parent) => this.#hoverOf(parent)));
  }

  #hoverOf(subject: Subject): Hover {
    const node = this.#built.get(subject);
    if (node) return this.#outcomeOf(node).hover;
    if (!subject.file.isDeclarationFile) return NO_HOVER;
    const { kept, file } = subject;
    const comment = kept
      ? file.text.slice(kept.replacement.pos, kept.replacement.end)
      : commentInSource(subject);
    return hoverOf(
      this.#blocksOf(comment ?? ""),
      isParticular(kept?.facts ?? {}),
      this.#inheritedBy(subject),
    );
  }

  #blocksOf(comment: string): Block[] {
    return comment ? blocksOf(comment, this.#modifiers).filter(({ source }) => source) : [];
  }
}
