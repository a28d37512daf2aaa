import {
  ReflectionKind,
  type ReferenceType,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import { attempt } from "../../mistakes/faults.js";
import { mistakeIn, type Mistake } from "../../mistakes/mistakes.js";
import { mentionTest } from "../../source/mentions.js";
import { overloadsOf } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import type { Passage } from "../../text/passage.js";
import { sourceText, splitInstruction } from "../../text/text.js";
import { isOnSite, outwards, signatureOf } from "../../typedoc/reflections.js";
import { parseType } from "../../util/type-syntax.js";
import type { Page } from "../pages.js";
import type { Site } from "../site.js";
import { mapType, withoutRepeats } from "./map-type.js";
import { PageNames } from "./names.js";
import { buildType } from "./type-builder.js";

const mentionsTag = mentionTest(/@returnType/);

/** Shows the types that `@returnType` and `addendaReturnTypes` ask for. */
export class Substitution {
  readonly #site: Site;
  readonly #seen = new Set<SignatureReflection>();
  readonly #parsed = new Map<string, ts.TypeNode | undefined>();
  readonly #mistakes: [SignatureReflection, Mistake][] = [];
  readonly #discarded: SomeType[] = [];

  constructor(site: Site) {
    this.#site = site;
  }

  /** Deals with the signatures that are new since the last call. */
  run(): void {
    const types = new Map<SignatureReflection, SomeType>();
    const isConfigured = Object.keys(this.#site.conversion.settings.addendaReturnTypes).length > 0;
    for (const page of this.#site.pages()) {
      const signature =
        isConfigured || mentionsTag(page.subject.file) ? signatureOf(page.reflection) : undefined;
      const shown = signature?.type;
      if (!shown || this.#seen.has(signature)) continue;
      this.#seen.add(signature);
      attempt(page.subject, () => {
        if (
          (!isConfigured && !authorOfTag(page)) ||
          !hasOwnReturnType(signature) ||
          !this.#site.switchesAt(page).returnTypes
        )
          return;
        types.set(
          signature,
          this.#fromTag(page, signature, shown) ?? this.#fromConfig(page, signature, shown),
        );
      });
    }
    // All at once, as TypeDoc rebuilds an index at the first removal after any addition. A removal resets the owner's type.
    for (const type of this.#discarded.splice(0)) this.#site.project.removeTypeReflections(type);
    for (const [signature, type] of types) signature.type = type;
  }

  /** Those on pages that are still on the site. */
  mistakes(): Mistake[] {
    return this.#mistakes.filter(([signature]) => isOnSite(signature)).map(([, mistake]) => mistake);
  }

  #fromTag(page: Page, signature: SignatureReflection, shown: SomeType): SomeType | undefined {
    const author = authorOfTag(page);
    const tag = author?.comment?.getTag("@returnType");
    const type =
      tag &&
      author &&
      this.#build(page, signature, sourceText(splitInstruction(tag).instruction), {
        subject: author,
        tag: tag.tag,
      });
    if (type) this.#discarded.push(shown);
    return type;
  }

  #fromConfig(page: Page, signature: SignatureReflection, shown: SomeType): SomeType {
    const configured = this.#site.conversion.settings.addendaReturnTypes;
    const replace = (type: SomeType): SomeType | undefined => {
      if (type.type !== "reference" || type.refersToTypeParameter) return undefined;
      const key = [type.qualifiedName, type.name].find((name) => Object.hasOwn(configured, name));
      if (key === undefined) return undefined;
      const built = this.#build(page, signature, configured[key] ?? "", {
        subject: page.subject,
        option: `addendaReturnTypes "${key}"`,
      });
      if (built && takesTypeArguments(built))
        built.typeArguments = type.typeArguments?.map((each) => mapType(each, replace));
      else if (built) this.#discarded.push(type);
      return built;
    };
    const type = mapType(shown, replace);
    return this.#site.replaced.has(signature) ? withoutRepeats(type) : type;
  }

  /** Gives nothing for a type with a mistake in it, so that the real one stays. */
  #build(page: Page, signature: SignatureReflection, text: string, passage: Passage): SomeType | undefined {
    const names = new PageNames(this.#site, page, passage.option !== undefined);
    const type = this.#typeOf(text, signature, names);
    const [unknown] = names.unknown;
    if (type && !unknown) {
      this.#site.replaced.set(signature, passage);
      return type;
    }
    if (type) this.#discarded.push(type);
    const cause = unknown
      ? `The name "${unknown.name}" in the return type was not found.`
      : text
        ? `The @returnType "${text}" does not parse as a type.`
        : "@returnType needs a type.";
    if (passage.option || !passage.subject.isInDependency)
      this.#mistakes.push([signature, mistakeIn(passage, "@returnType", cause, unknown?.hint)]);
    return undefined;
  }

  #typeOf(text: string, signature: SignatureReflection, names: PageNames): SomeType | undefined {
    // Most are just a name, and starting the parser costs more than all the rest. No keyword has a capital.
    if (/^[A-Z]\w*$/.test(text)) return names.type(text, signature);
    if (!this.#parsed.has(text)) this.#parsed.set(text, parseType(text));
    const node = this.#parsed.get(text);
    return node && buildType(node, signature, names);
  }
}

/** The declaration itself, or the implementation, which speaks for every overload. A parent's tag does not count. */
function authorOfTag({ subject }: Page): Subject | undefined {
  if (!mentionsTag(subject.file)) return undefined;
  return [subject, overloadsOf(subject).implementation].find((each) => each?.comment?.getTag("@returnType"));
}

/** A signature within another's return type is dealt with as part of that. A class's constructor has no choice. */
function hasOwnReturnType(signature: SignatureReflection): boolean {
  const isOfClass =
    signature.kindOf(ReflectionKind.ConstructorSignature) &&
    signature.parent.parent?.kindOf(ReflectionKind.Class);
  if (isOfClass || signature.kindOf([ReflectionKind.SetSignature, ReflectionKind.IndexSignature]))
    return false;
  return !outwards(signature).some(
    (each) => each.kindOf(ReflectionKind.TypeLiteral) && each.parent?.isSignature(),
  );
}

/** With `{ "RawList": "List" }`, `RawList<User>` becomes `List<User>`, if `List` is generic. */
function takesTypeArguments(type: SomeType): type is ReferenceType {
  if (type.type !== "reference" || type.typeArguments?.length) return false;
  const { reflection } = type;
  return reflection?.isDeclaration() ? !!reflection.typeParameters?.length : !type.refersToTypeParameter;
}
