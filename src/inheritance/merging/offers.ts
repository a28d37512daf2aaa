import { mapSlot, mapTags, type Docs } from "../../docs/docs.js";
import { isClassLike } from "../../source/heritage.js";
import type { Subject } from "../../source/subject.js";
import type { Text } from "../../text/text.js";
import { areCalledAlike } from "../grants.js";
import type { Source } from "../sources/source.js";
import { byTypeArguments, type Matches } from "./matching.js";
import { rename, renamesIn } from "./renames.js";

/** A source's docs in a subject's terms: its parameters in the subject's order, and under the subject's names. */
export interface Offer
  extends Pick<Source, "subject" | "kind" | "grant">, Omit<Docs, "parameters" | "typeParameters"> {
  readonly parameters: Matches;
  readonly typeParameters: Matches;
}

export function offerOf(heir: Subject, own: Docs, source: Source, whole: Docs): Offer {
  const { subject, kind, grant, match, via, narrow } = source;
  const docs = narrow?.(whole) ?? whole;
  const parameters =
    kind === "inheritParams" || areCalledAlike(heir, subject) ? match(own.parameters, docs.parameters) : [];
  const typeParameters = (via && isClassLike(heir) ? byTypeArguments(via) : match)(
    own.typeParameters,
    docs.typeParameters,
  );
  const renames = new Map([
    ...renamesIn(own.parameters, parameters),
    ...renamesIn(own.typeParameters, typeParameters),
  ]);
  const renamed = (text: Text): Text => rename(text, renames);
  const inSlots = (matches: Matches): Matches =>
    renames.size ? matches.map((slot) => slot && mapSlot(slot, renamed)) : matches;
  return {
    subject,
    kind,
    grant,
    description: renamed(docs.description),
    parameters: inSlots(parameters),
    typeParameters: inSlots(typeParameters),
    tags: mapTags(docs.tags, renamed),
    modifiers: docs.modifiers,
  };
}
