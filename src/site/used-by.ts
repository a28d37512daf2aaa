import { CommentTag, Reflection, ReflectionKind, type ProjectReflection } from "typedoc";
import type { Part } from "../text/passage.js";
import { bullets, isLink } from "../text/text.js";
import { declarationOf, ensureComment, isInheritedCopy } from "../typedoc/reflections.js";
import { unique } from "../util/lists.js";
import { listedDecorators } from "./decorator-json.js";

/** Gives each decorator a "Used By" section. It goes by the links in the "Decorators" sections, so it also works on merged projects. */
export function listUses(project: ProjectReflection): void {
  const uses = new Map<Reflection, Reflection[]>();
  for (const reflection of Object.values(project.reflections)) {
    const links = reflection.comment?.getTags("@decorators").at(-1)?.content.filter(isLink) ?? [];
    const holder = reflection.isSignature() ? reflection.parent : reflection;
    if (!links.length || !listedDecorators.has(holder) || isRepeated(reflection)) continue;
    for (const { target } of links) {
      if (!(target instanceof Reflection)) continue;
      const decorator = declarationOf(target);
      if (!uses.get(decorator)?.push(declarationOf(reflection)))
        uses.set(decorator, [declarationOf(reflection)]);
    }
  }
  for (const [decorator, users] of uses) {
    const [signature] = decorator.isDeclaration() ? decorator.getNonIndexSignatures() : [];
    const comment = ensureComment(signature ?? decorator);
    const links = unique(users)
      .map(linkToUser)
      .sort((first, second) => (first.text < second.text ? -1 : 1));
    comment.blockTags = comment.blockTags.filter((tag) => !isEarlierList(tag, users));
    comment.blockTags.push(new CommentTag("@usedBy", bullets(links.map((link) => [link]))));
  }
}

/** A list made before a merge says nothing that the new one does not. An author's own `@usedBy` does. */
function isEarlierList({ tag, content }: CommentTag, users: readonly Reflection[]): boolean {
  const isRedundant = (part: Part): boolean =>
    isLink(part) ? users.some((user) => user === part.target) : /^[\s-]*$/.test(part.text);
  return tag === "@usedBy" && content.every(isRedundant);
}

/** A subclass's copy of a member counts only where the class that declares it is not on the site. */
function isRepeated(reflection: Reflection): boolean {
  const declaration = declarationOf(reflection);
  return (
    isInheritedCopy(reflection) &&
    declaration.isDeclaration() &&
    declaration.inheritedFrom?.reflection !== undefined
  );
}

function linkToUser(user: Reflection): Part {
  const text = user.parent?.kindOf(ReflectionKind.ClassOrInterface)
    ? `${user.parent.name}.${user.name}`
    : user.name;
  return { kind: "inline-tag", tag: "@link", text, target: user };
}
