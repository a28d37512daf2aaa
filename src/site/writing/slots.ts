import { Comment, type Reflection } from "typedoc";
import type { Docs, Slot } from "../../docs/docs.js";
import { isBlank } from "../../text/text.js";
import { ensureComment } from "../../typedoc/reflections.js";
import { removePluginTags } from "../../typedoc/tags.js";
import { parametersFor, propertyText, setPropertyText } from "../parameters.js";
import type { Pen } from "./pen.js";
import { commentTagsFor } from "./tags.js";

/** Writes to the reflections of parameters and type parameters. */
export function writeSlots(pen: Pen, { parameters, typeParameters }: Docs): void {
  const { layout } = pen.shown;
  const reflections = layout.signature ? parametersFor(parameters, layout.signature) : [];
  parameters.forEach((slot, index) => writeSlot(pen, slot, reflections[index]));
  typeParameters.forEach((slot, index) => writeSlot(pen, slot, layout.typeParameters?.[index]));
}

function writeSlot(
  pen: Pen,
  { name, text, properties, tags = [] }: Slot,
  reflection: Reflection | undefined,
): void {
  if (!reflection) return;
  if (name && reflection.name === "__namedParameters") reflection.name = name;
  if (reflection.comment) removePluginTags(reflection.comment);
  if (pen.differs(text, reflection.comment?.summary ?? [])) {
    // A new comment, as TypeDoc may share the text of one between reflections.
    reflection.comment = Object.assign(reflection.comment?.clone() ?? new Comment(), {
      summary: pen.parts(text),
    });
  }
  if (tags.length) ensureComment(reflection).blockTags.push(...commentTagsFor(pen, tags, []));
  for (const [path, each] of properties)
    if (!isBlank(each) && pen.differs(each, propertyText(reflection, path)))
      setPropertyText(reflection, path, pen.parts(each));
}
