import { Comment, CommentTag, type Reflection, type SomeType, type TagString } from "typedoc";
import { isBlank, type Text } from "../../text/text.js";
import { ensureComment } from "../../typedoc/reflections.js";
import type { Slot } from "../docs/docs.js";

/** What a page has for a list of slots: a reflection for each, or none at all, as when a property's type is an alias. */
export interface SlotList {
  readonly tag: TagString;
  readonly reflections: readonly Reflection[] | undefined;
  readonly own: readonly Slot[];
  readonly composed: readonly Slot[];
}

const TYPE_PARAMETER_TAGS = ["@typeParam", "@template"];

/**
 * Writes what changed straight to the parameters, and takes away the own tag that TypeDoc would write over it.
 * Going through tags instead would make TypeDoc warn of inherited ones that it cannot place.
 */
export function writeSlots(owner: Reflection, { tag, reflections, own, composed }: SlotList): void {
  composed.forEach(({ name, text, properties }, index) => {
    const [before, reflection] = [own[index], reflections?.[index]];
    const replace = (tagName: string, content: Text, write: (target: Reflection) => void): void => {
      removeTag(owner, tag, tagName);
      if (reflection) write(reflection);
      else if (!reflections && !isBlank(content))
        ensureComment(owner).blockTags.push(
          Object.assign(new CommentTag(tag, [...content]), { name: tagName }),
        );
    };
    if (name === undefined) return;
    if (reflection?.name === "__namedParameters") reflection.name = name;
    if (text !== before?.text) replace(name, text, (target) => (ensureComment(target).summary = [...text]));
    for (const [path, content] of properties) {
      if (content === before?.properties.get(path)) continue;
      replace(`${name}.${path}`, content, (target) =>
        writeProperty(target.isParameter() ? target.type : undefined, path, content),
      );
    }
  });
}

function removeTag({ comment }: Reflection, tag: TagString, name: string): void {
  const names: string[] = tag === "@param" ? [tag] : TYPE_PARAMETER_TAGS;
  if (comment)
    comment.blockTags = comment.blockTags.filter((each) => !names.includes(each.tag) || each.name !== name);
}

/** Places `@param options.limit` where TypeDoc would. */
function writeProperty(type: SomeType | undefined, path: string, text: Text): void {
  if (isBlank(text)) return;
  if (type?.type === "reflection") {
    const property = type.declaration.getChildOrTypePropertyByName(path.split("."));
    if (property) property.comment ??= new Comment([...text]);
  } else if (type?.type === "reference") {
    const { reflection } = type;
    const members =
      reflection?.isDeclaration() && reflection.type?.type === "reflection"
        ? reflection.type.declaration
        : reflection;
    if (!members || members.getChildByName([path]))
      (type.highlightedProperties ??= new Map()).set(path, [...text]);
  } else if (type?.type === "union" || type?.type === "intersection") {
    for (const member of type.types) writeProperty(member, path, text);
  }
}
