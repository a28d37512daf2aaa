// The plugin's one shortcut: most declarations have nothing to compose, and every writer passes over those.
// A reason that is missing here drops docs in silence, so a test compares the output with `ADDENDA_SHORTCUT=off`.

import { type Reflection, ReflectionKind, TypeScript as ts } from "typedoc";
import { mentionsTag, tagsMentionedIn } from "../analyzer/comments/mentioned-tags.js";
import { hasCommentBelowDecorator } from "../analyzer/comments/read-comment.js";
import { tagsWithColonIn, valueTagsInBackticks } from "../analyzer/comments/tags-taken-for-text.js";
import type { Conversion } from "../analyzer/conversion-settings.js";
import { isClassLike, parentsOf } from "../analyzer/heritage.js";
import type { Subject } from "../analyzer/subject.js";
import { isAppendedTo } from "../compose/addenda/append-from-calls-and-exports.js";
import { addendaFromClass } from "../compose/addenda/from-class-decorators.js";
import type { Composer } from "../compose/composer.js";
import type { Inheritance } from "../compose/inheritance/inheritance.js";
import { hasImplicitSource } from "../compose/inheritance/sources/find-sources.js";
import { isAddendum, textsOf } from "../model/docs.js";
import { hasOwnDescription } from "../model/inherit-doc-markers.js";
import { isMarker, isPluginTag } from "../model/text.js";
import { isReviewing, type Settings } from "../options/read-settings.js";
import { resemblesTag, TAGS, usesPluginTags, withPluginTags } from "../typedoc/plugin-tags.js";
import { declarationOf, isInheritedCopy, selfAndAncestors, signatureOf } from "../typedoc/reflections.js";
import { memoize } from "../utils/memoize.js";
import type { DocumentedReflection } from "./documented-reflection.js";
import type { SiteIndex } from "./site-index.js";

/** An included file may have the plugin's tags too. */
const TAGS_TO_FINISH = [...Object.values(TAGS).flat(), "@include"];

/** A mistyped `{@wehn staff}` counts, as it withholds its text. */
const mayHaveTags = memoize(
  (file: ts.SourceFile): boolean =>
    mentionsTag(file, ...TAGS_TO_FINISH) ||
    [...tagsMentionedIn(file)].some((word) => resemblesTag(word, ["@when"])),
);

/** Whether TypeDoc's result stands for every declaration: all is switched off, and no file has a tag to take out. */
export function isIdle({ takesShortcut, settings, context }: Conversion): boolean {
  const hasTags = (program: ts.Program): boolean =>
    program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && mayHaveTags(file));
  return (
    takesShortcut &&
    isSwitchedOff(settings) &&
    !settings.addendaDeclarations.length &&
    settings.addendaCopies === "ignore" &&
    !isReviewing(settings) &&
    !context.programs.some(hasTags)
  );
}

/** Tells the subjects that need composing from the rest, for one composer. */
export class Shortcut {
  readonly #site: SiteIndex;
  readonly #inheritance: Inheritance;
  #aroundPluginTags: ReadonlySet<Reflection> | undefined;

  constructor(site: SiteIndex, { inheritance }: Composer) {
    this.#site = site;
    this.#inheritance = inheritance;
  }

  /** Whether a subject's docs may differ from its own comment. With `documented`, also on that one reflection. */
  needsComposing(subject: Subject, documented?: DocumentedReflection): boolean {
    const { takesShortcut, settings } = this.#site.conversion;
    if (!takesShortcut) return true;
    // With `addenda: false` the plugin's tags still vanish, also from a comment that TypeDoc has copied.
    if (isSwitchedOff(settings))
      return this.#hasTags(subject) || (documented !== undefined && this.#showsPluginTags(documented));
    return this.#hasReason(subject) || (documented !== undefined && this.#hasReasonOn(documented));
  }

  /** The reasons that hold wherever a subject is shown, which an inherited member is once for each subclass. */
  readonly #hasReason = memoize(
    (subject: Subject): boolean =>
      // `@retry(3) run() {}`
      isAppendedTo(subject) ||
      // `@retry(3) /** Runs. */ run() {}`, or a stored comment in a `.d.ts` file: TypeDoc reads neither.
      hasCommentBelowDecorator(subject.node) ||
      subject.stored !== undefined ||
      // `@addendum Slowly.`
      this.#hasTags(subject) ||
      this.#mayInherit(subject),
  );

  #hasReasonOn(documented: DocumentedReflection): boolean {
    const { subject, reflection } = documented;
    return (
      // `@Component({ inputs: ["size"] }) class B extends A {}`
      addendaFromClass(this.#site.classOf(documented), subject).length > 0 ||
      // `const log = logger.log.bind(logger)` shows the comment of `logger.log`, which may have tags.
      usesPluginTags(reflection.comment) ||
      // TypeDoc makes a property of a getter that both a mixin and its base have, and reads neither comment.
      (reflection.kindOf(ReflectionKind.Property) && ts.isAccessor(subject.node)) ||
      // `class Users extends Table<User> {}` shows the "@returns A T" of `Table.get`.
      this.#returnsAnotherType(documented)
    );
  }

  #hasTags(subject: Subject): boolean {
    if (!mayHaveTags(subject.file) && !mentionsTag(subject.file, "@inheritDoc", "@inheritdoc")) return false;
    const parts = textsOf(this.#inheritance.of(subject).own).flat();
    return (
      usesPluginTags(subject.comment) ||
      tagsWithColonIn(subject).length + valueTagsInBackticks(subject).length > 0 ||
      parts.some((part) => isMarker(part) || isPluginTag(part) || isAddendum(part))
    );
  }

  #mayInherit(subject: Subject): boolean {
    // `class B extends A { run() {} }`, though not `B` itself if it has a description: a class then takes nothing.
    if (parentsOf(subject).length) return !isClassLike(subject) || !hasOwnDescription(subject);
    // `const stop = close`
    return hasImplicitSource(this.#site, subject, this.#inheritance.forEditors);
  }

  #returnsAnotherType({ subject, reflection, instantiated }: DocumentedReflection): boolean {
    const signature = signatureOf(reflection);
    if (!signature?.comment?.getTag("@returns") || !isInheritedCopy(reflection)) return false;
    return (
      this.#site.replacedReturnTypes.has(signature) ||
      instantiated?.getReturnType() !== subject.signature?.getReturnType()
    );
  }

  /** Anywhere in its declaration, as TypeDoc moves the text of a `@param` to the parameter. */
  #showsPluginTags({ reflection }: DocumentedReflection): boolean {
    this.#aroundPluginTags ??= new Set(withPluginTags(this.#site.project).flatMap(selfAndAncestors));
    return this.#aroundPluginTags.has(declarationOf(reflection));
  }
}

/** A report counts the uses of each template, whatever the switches say. */
function isSwitchedOff({ addenda: { append, inherit, returnTypes }, addendaReport }: Settings): boolean {
  return !(append || inherit || returnTypes || addendaReport);
}
