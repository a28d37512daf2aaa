import { CommentTag, Reflection, ReflectionKind, type ProjectReflection } from "typedoc";
import { linkTo } from "../site/links.js";
import type { Site } from "../site/site.js";
import type { Call } from "../source/calls.js";
import { codeSpan } from "../text/markdown.js";
import { mark, type Part } from "../text/passage.js";
import { isLink, plain, type Text } from "../text/text.js";
import { declarationOf, ensureComment, isInheritedCopy } from "../typedoc/reflections.js";
import { unique } from "../util/lists.js";
import { foldList } from "../values/constants/fold.js";
import { bindingsOf } from "../values/names/arguments.js";
import { shortLiteral } from "../values/printing/print.js";
import type { Applied } from "./applied.js";
import { listedDecorators, toJsonRecord, type ListedDecorator } from "./decorator-json.js";

export function isListed({ settings }: Site, { callee }: Call): boolean {
  return settings.addendaListDecorators.some((key) => key === "*" || callee.keys.includes(key));
}

/** Gives a reflection its "Decorators" section, and its declaration the `decorators` of the JSON. */
export function listDecorators(site: Site, { reflection, decorators }: Applied): void {
  const listed = decorators.filter((call) => isListed(site, call));
  if (!listed.length) return;
  ensureComment(reflection).blockTags.push(
    new CommentTag("@decorators", bullets(listed.map((call) => describe(site, reflection, call)))),
  );
  const holder = reflection.isSignature() ? reflection.parent : reflection;
  // Overloads share their decorators, but a getter and a setter each have their own.
  const others = reflection.kindOf(ReflectionKind.SetSignature) ? (listedDecorators.get(holder) ?? []) : [];
  listedDecorators.set(holder, [...others, ...listed.map(toJson)]);
}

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

function describe(site: Site, page: Reflection, call: Call): Text {
  const { callee, compiler, expression, node } = call;
  const name = linkTo(site, callee.name, site.context.createSymbolId(callee.symbol), page);
  const written = expression?.arguments.map((argument) => foldList(compiler, [argument]));
  const printed = written?.flatMap((each) => (each.kind === "array" ? each.items : [each])).map(shortLiteral);
  const passage = { subject: compiler.subject(node), option: "addendaListDecorators", call };
  return [
    name,
    mark(plain(printed?.length ? " " : ""), passage),
    ...(printed?.length ? [codeSpan(`(${printed.join(", ")})`)] : []),
  ];
}

function toJson(call: Call): ListedDecorator {
  return {
    name: call.callee.name,
    arguments: toJsonRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
  };
}

function bullets(items: readonly Text[]): Part[] {
  return items.flatMap((item, index) => [plain(index ? "\n- " : "- "), ...item]);
}
