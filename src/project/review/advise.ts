import { qualifiedNameOf } from "../../analyzer/qualified-name.js";
import type { Inheritance } from "../../compose/inheritance/inheritance.js";
import { type Docs, fieldsOf, withParameterNames } from "../../model/docs.js";
import { originOf, type Part, withOrigin } from "../../model/text-origin.js";
import type { View } from "../../model/view-from-class.js";
import { isTagName } from "../../typedoc/modifier-and-exclusion-rules.js";
import { unique } from "../../utils/lists.js";
import type { SiteIndex } from "../site-index.js";
import { joined } from "./shown-docs.js";
import type { Missing } from "./trace-docs.js";
import { targetFor } from "./write-target.js";

/** What to do to get missing text, as a sentence. A tag is offered only if trying it out brings that very text. */
export function adviceFor(site: SiteIndex, inheritance: Inheritance, view: View, missing: Missing): string {
  const { subject, switches } = view;
  const { field, origin } = missing;
  if (!switches.inherit) return "To get it, switch inheriting on.";
  if (subject.isInDependency) return "Its comment is in a dependency, where you cannot add a tag.";
  const { own, docs } = inheritance.of(subject);
  const brings = ([place, target]: readonly [string, string]): boolean => {
    const marked = withMarker(
      own,
      docs,
      place,
      withOrigin({ kind: "inline-tag", tag: "@inheritDoc", text: target }, { subject }),
    );
    const text =
      joined(fieldsOf(withParameterNames(inheritance.tryOut(subject, marked), docs))).get(field) ?? [];
    return text.some(
      (part) => originOf(part)?.subject === origin.subject && originOf(part)?.tag === origin.tag,
    );
  };
  const source = targetFor(site, origin.subject, [subject]);
  const parameter =
    origin.tag === "@param" && origin.subject.comment?.getTags("@param")[origin.occurrence ?? 0]?.name;
  const targets = [
    "",
    ...(source ? [source] : []),
    ...(source && parameter ? [`${source}.${parameter}`] : []),
  ];
  // An `@inheritDoc` for the whole comment brings the description too, so it is the last resort.
  const attempts = unique([field, "description"]).flatMap((place) =>
    targets.map((target) => [place, target] as const),
  );
  const [place, target] = attempts.find(brings) ?? [];
  if (place === undefined) return "No tag brings it here, so write it by hand.";
  const tag = `@inheritDoc ${target ?? ""}`.trim();
  const line = place === "description" ? tag : `${place}${place.includes(" ") ? " -" : ""} {${tag}}`;
  return `To get it, add this line to the comment of ${qualifiedNameOf(subject)}: ${line}`;
}

/** Own docs with a marker at the start of one field. `named` has the names by which parameters are known. */
function withMarker(own: Docs, named: Docs, field: string, marker: Part): Docs {
  if (field === "description") return { ...own, description: [marker, ...own.description] };
  const [tag = "", name] = field.split(" ");
  if (name === undefined)
    return isTagName(tag)
      ? { ...own, tags: [{ tag, text: [marker] }, ...own.tags.filter((each) => each.tag !== tag)] }
      : own;
  const list = tag === "@param" ? "parameters" : "typeParameters";
  const [parameter, ...path] = name.split(".");
  const marked = own[list].map((each, index) => {
    if (named[list][index]?.name !== parameter) return each;
    return path.length
      ? { ...each, name: parameter, properties: new Map(each.properties).set(path.join("."), [marker]) }
      : { ...each, name: parameter, text: [marker] };
  });
  return { ...own, [list]: marked };
}
