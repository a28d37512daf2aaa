// The plugin's one shortcut: most declarations have nothing to compose, and every writer passes over those.
// A reason that is missing here drops docs in silence, so a test compares the output with `ADDENDA_SHORTCUT=off`.

import { ReflectionKind, TypeScript as ts } from "typedoc";
import { mentionsTag } from "../analyzer/comments/mentioned-tags.js";
import { hasCommentBelowDecorator } from "../analyzer/comments/read-comment.js";
import { parentsOf } from "../analyzer/heritage.js";
import type { Subject } from "../analyzer/subject.js";
import { isAppendedTo } from "../compose/addenda/append-from-calls-and-exports.js";
import { addendaFromClass } from "../compose/addenda/from-class-decorators.js";
import type { Composer } from "../compose/composer.js";
import { hasImplicitSource } from "../compose/inheritance/sources/find-sources.js";
import { isAddendum, textsOf } from "../model/docs.js";
import { isMarker, isPluginTag } from "../model/text.js";
import { TAGS, usesPluginTags } from "../typedoc/plugin-tags.js";
import { isInheritedCopy, signatureOf } from "../typedoc/reflections.js";
import type { DocumentedReflection } from "./documented-reflection.js";
import type { SiteIndex } from "./site-index.js";

const TAGS_TO_READ = [...Object.values(TAGS).flat(), "@inheritDoc", "@inheritdoc", "@include"];

/** Whether a subject's docs may differ from its own comment. With `documented`, also on that one reflection. */
export function needsComposing(
  site: SiteIndex,
  composer: Composer,
  subject: Subject,
  documented?: DocumentedReflection,
): boolean {
  return (
    !site.conversion.takesShortcut ||
    // `class B extends A { run() {} }`
    parentsOf(subject).length > 0 ||
    // `@retry(3) run() {}`
    isAppendedTo(subject) ||
    // `@Component({ inputs: ["size"] }) class B extends A {}`
    (documented !== undefined && addendaFromClass(site.classOf(documented), subject).length > 0) ||
    // `@retry(3) /** Runs. */ run() {}`, or a stored comment in a `.d.ts` file: TypeDoc reads neither.
    hasCommentBelowDecorator(subject.node) ||
    subject.stored !== undefined ||
    // `@addendum Slowly.`
    hasTagsToCompose(composer, subject) ||
    // `const stop = close`
    hasImplicitSource(site, subject, composer.inheritance.forEditors) ||
    // `const log = logger.log.bind(logger)` shows the comment of `logger.log`, which may have tags.
    usesPluginTags(documented?.reflection.comment) ||
    // TypeDoc makes a property of a getter that both a mixin and its base have, and reads neither comment.
    (ts.isAccessor(subject.node) && documented?.reflection.kindOf(ReflectionKind.Property) === true) ||
    // `class Users extends Table<User> {}` shows the "@returns A T" of `Table.get`.
    (documented !== undefined && returnsAnotherType(site, documented))
  );
}

function hasTagsToCompose({ inheritance }: Composer, subject: Subject): boolean {
  if (!mentionsTag(subject.file, ...TAGS_TO_READ)) return false;
  const parts = textsOf(inheritance.of(subject).own).flat();
  return (
    usesPluginTags(subject.comment) ||
    parts.some((part) => isMarker(part) || isPluginTag(part) || isAddendum(part))
  );
}

function returnsAnotherType(
  site: SiteIndex,
  { subject, reflection, instantiated }: DocumentedReflection,
): boolean {
  const signature = isInheritedCopy(reflection) ? signatureOf(reflection) : undefined;
  if (!signature?.comment?.getTag("@returns")) return false;
  return (
    site.replacedReturnTypes.has(signature) ||
    instantiated?.getReturnType() !== subject.signature?.getReturnType()
  );
}
