import type { Subject } from "../../source/subject.js";
import type { Docs, Slot } from "../docs/docs.js";
import type { Source } from "../sources/plan.js";
import { matchParameters, matchTypeParameters, type Matches } from "./matching.js";
import { rename, renamesIn } from "./renames.js";

/** A source's docs in a subject's terms: its parameters in the subject's order, and under the subject's names. */
export interface Offer
  extends Pick<Source, "subject" | "kind" | "grant">, Omit<Docs, "parameters" | "typeParameters"> {
  readonly parameters: Matches;
  readonly typeParameters: Matches;
}

export function offerOf(subject: Subject, own: Docs, source: Source, docs: Docs): Offer {
  const parameters = matchParameters(subject, source, own.parameters, docs.parameters);
  const typeParameters = matchTypeParameters(subject, source, own.typeParameters, docs.typeParameters);
  const renames = new Map([
    ...renamesIn(own.parameters, parameters),
    ...renamesIn(own.typeParameters, typeParameters),
  ]);
  const inSlot = (slot: Slot | undefined): Slot | undefined =>
    slot && renames.size
      ? {
          ...slot,
          text: rename(slot.text, renames),
          properties: new Map([...slot.properties].map(([path, text]) => [path, rename(text, renames)])),
        }
      : slot;
  const rest = source.kind === "inheritParams" ? { description: [], tags: [], modifiers: [] } : docs;
  return {
    subject: source.subject,
    kind: source.kind,
    grant: source.grant,
    description: rename(rest.description, renames),
    parameters: parameters.map(inSlot),
    typeParameters: typeParameters.map(inSlot),
    tags: renames.size ? rest.tags.map((tag) => ({ ...tag, text: rename(tag.text, renames) })) : rest.tags,
    modifiers: rest.modifiers,
  };
}
