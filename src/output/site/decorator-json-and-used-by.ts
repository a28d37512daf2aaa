import {
  type Application,
  CommentTag,
  type JSONOutput,
  type ProjectReflection,
  Reflection,
  ReflectionKind,
} from "typedoc";
import { type Call, decoratedParametersOf } from "../../analyzer/decorator-and-wrapper-calls.js";
import { decoratorsAndWrappersOf } from "../../compose/addenda/append-from-calls-and-exports.js";
import { isListedDecorator } from "../../compose/addenda/decorator-lists.js";
import { isUndefined, literalSyntax, type Value } from "../../compose/evaluator/value.js";
import { bindingsOf } from "../../compose/values/from-arguments.js";
import type { Docs } from "../../model/docs.js";
import type { Part } from "../../model/text-origin.js";
import { bullets, isLink } from "../../model/text.js";
import type { AddendaValue } from "../../options/types.js";
import type { DocumentedReflection } from "../../project/documented-reflection.js";
import { parametersFor } from "../../project/parameter-and-property-reflections.js";
import type { CommentLayout } from "../../project/read-typedoc-result.js";
import { readExtraJson, writeExtraJson } from "../../typedoc/extra-json.js";
import { declarationOf, ensureComment, isInheritedCopy } from "../../typedoc/reflections.js";
import { unique } from "../../utils/lists.js";
import type { ListedDecorator } from "./types.js";

type WithDecorators = Partial<JSONOutput.Reflection> & { decorators?: ListedDecorator[] };

/** The lists by the reflection that they belong to. */
const listedDecorators = new WeakMap<Reflection, ListedDecorator[]>();

/** Writes `decorators` into the JSON, and reads it back when projects are merged. */
export function storeDecorators(app: Application): void {
  writeExtraJson(app, (reflection) =>
    listedDecorators.has(reflection) ? { decorators: listedDecorators.get(reflection) } : undefined,
  );
  readExtraJson(app, (reflection, { decorators }: WithDecorators) => {
    if (Array.isArray(decorators)) listedDecorators.set(reflection, decorators);
  });
}

/** Notes the listed decorators of a reflection and of its parameters. */
export function noteDecorators(
  { subject, reflection }: DocumentedReflection,
  { signature }: CommentLayout,
  { parameters }: Docs,
): void {
  const note = (
    owner: Reflection | undefined,
    calls: readonly Call[],
    others: ListedDecorator[] = [],
  ): void => {
    const listed = calls.filter(isListedDecorator).map(toListedDecorator);
    if (owner && listed.length) listedDecorators.set(owner, [...others, ...listed]);
  };
  const declaration = reflection.isSignature() ? reflection.parent : reflection;
  // Overloads share their decorators, but a getter and a setter each have their own.
  note(
    declaration,
    decoratorsAndWrappersOf(subject),
    reflection.kindOf(ReflectionKind.SetSignature) ? listedDecorators.get(declaration) : [],
  );
  for (const { index, decorators } of decoratedParametersOf(subject))
    note(signature && parametersFor(parameters, signature)[index], decorators);
}

function toListedDecorator(call: Call): ListedDecorator {
  return {
    name: call.callee.name,
    arguments: toJsonRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
  };
}

function toJsonRecord(values: Iterable<readonly [string, Value]>): Record<string, AddendaValue> {
  return Object.fromEntries(
    [...values].filter(([, value]) => !isUndefined(value)).map(([key, value]) => [key, toJson(value)]),
  );
}

function toJson(value: Value): AddendaValue {
  if (value.kind === "array") return value.items.map(toJson);
  if (value.kind === "object" && value.openCode === undefined) return toJsonRecord(value.properties);
  if (value.kind === "primitive") {
    const primitive = value.value ?? null;
    if (typeof primitive !== "bigint" && (typeof primitive !== "number" || Number.isFinite(primitive)))
      return primitive;
  }
  return [...literalSyntax(value)].join("");
}

/**
 * Gives each decorator a "Used By" section. It goes by the links in the "Decorators" sections, so it also
 * works on merged projects.
 */
export function listUses(project: ProjectReflection): void {
  const uses = new Map<Reflection, Reflection[]>();
  for (const reflection of Object.values(project.reflections)) {
    const links = reflection.comment?.getTags("@decorators").at(-1)?.content.filter(isLink) ?? [];
    const owner = reflection.isSignature() ? reflection.parent : reflection;
    if (!links.length || !listedDecorators.has(owner) || isRepeated(reflection)) continue;
    for (const { target } of links) {
      if (!(target instanceof Reflection)) continue;
      const decorator = declarationOf(target);
      const users = uses.get(decorator) ?? [];
      users.push(declarationOf(reflection));
      uses.set(decorator, users);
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

/** A list made before a merge says nothing that the new one does not. An author's own `@usedBy` does. */
function isEarlierList({ tag, content }: CommentTag, users: readonly Reflection[]): boolean {
  const isRedundant = (part: Part): boolean =>
    isLink(part) ? users.some((user) => user === part.target) : /^[\s-]*$/.test(part.text);
  return tag === "@usedBy" && content.every(isRedundant);
}
