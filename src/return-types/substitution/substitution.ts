import {
  ReflectionKind,
  type ReferenceType,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import { mistakeIn } from "../../mistakes/mistakes.js";
import type { Entry, Site } from "../../site/site.js";
import { mentionTest } from "../../source/mentions.js";
import { overloadsOf } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { parseType } from "../../source/type-syntax.js";
import type { Passage } from "../../text/passage.js";
import { sourceText, splitInstruction } from "../../text/text.js";
import { outwards, signatureOf } from "../../typedoc/reflections.js";
import { mapType, withoutRepeats } from "./map-type.js";
import { PageNames } from "./names.js";
import { buildType } from "./type-builder.js";

const mentionsTag = mentionTest("@returnType");

/** Shows the types that `@returnType` and `addendaReturnTypes` ask for. */
export class Substitution {
  /** Each signature whose type was replaced, and where that was asked for. */
  readonly replaced = new Map<SignatureReflection, Passage>();
  readonly #site: Site;
  readonly #seen = new Set<SignatureReflection>();
  readonly #parsed = new Map<string, ts.TypeNode | undefined>();
  readonly #discarded: SomeType[] = [];

  constructor(site: Site) {
    this.#site = site;
  }

  /** Deals with the signatures that are new since the last call. */
  run(): void {
    const types = new Map<SignatureReflection, SomeType>();
    const isConfigured = Object.keys(this.#site.settings.addendaReturnTypes).length > 0;
    for (const entry of this.#site.entriesWith("returnTypes")) {
      const signature =
        isConfigured || mentionsTag(entry.subject.file) ? signatureOf(entry.reflection) : undefined;
      if (!signature?.type || this.#seen.has(signature)) continue;
      this.#seen.add(signature);
      if ((!isConfigured && !authorOfTag(entry)) || !hasOwnReturnType(signature)) continue;
      types.set(
        signature,
        this.#fromTag(entry, signature, signature.type) ?? this.#fromConfig(entry, signature, signature.type),
      );
    }
    // All at once, as TypeDoc rebuilds an index at the first removal after any addition. A removal resets the owner's type.
    if (this.#discarded.length) this.#site.refresh();
    for (const type of this.#discarded.splice(0)) this.#site.project.removeTypeReflections(type);
    for (const [signature, type] of types) signature.type = type;
  }

  #fromTag(entry: Entry, signature: SignatureReflection, shown: SomeType): SomeType | undefined {
    const author = authorOfTag(entry);
    const tag = author?.comment?.getTag("@returnType");
    const type =
      tag &&
      author &&
      this.#build(entry, signature, sourceText(splitInstruction(tag).instruction), {
        subject: author,
        tag: tag.tag,
      });
    if (type) this.#discarded.push(shown);
    return type;
  }

  #fromConfig(entry: Entry, signature: SignatureReflection, shown: SomeType): SomeType {
    const configured = this.#site.settings.addendaReturnTypes;
    const replace = (type: SomeType): SomeType | undefined => {
      if (type.type !== "reference" || type.refersToTypeParameter) return undefined;
      const key = [type.qualifiedName, type.name].find((name) => Object.hasOwn(configured, name));
      if (key === undefined) return undefined;
      const built = this.#build(entry, signature, configured[key] ?? "", {
        subject: entry.subject,
        option: `addendaReturnTypes "${key}"`,
      });
      if (built && takesTypeArguments(built))
        built.typeArguments = type.typeArguments?.map((each) => mapType(each, replace));
      else if (built) this.#discarded.push(type);
      return built;
    };
    const type = mapType(shown, replace);
    return this.replaced.has(signature) ? withoutRepeats(type) : type;
  }

  /** Gives nothing for a type with a mistake in it, so that the real one stays. */
  #build(entry: Entry, signature: SignatureReflection, text: string, passage: Passage): SomeType | undefined {
    if (!this.#parsed.has(text)) this.#parsed.set(text, parseType(text));
    const node = this.#parsed.get(text);
    const names = new PageNames(this.#site, entry, passage.option !== undefined);
    const type = node && buildType(node, signature, names);
    const [unknown] = names.unknown;
    if (type && !unknown) {
      this.replaced.set(signature, passage);
      return type;
    }
    if (type) this.#discarded.push(type);
    const cause = unknown
      ? `The name "${unknown.name}" in the return type was not found.`
      : text
        ? `The @returnType "${text}" does not parse as a type.`
        : "@returnType needs a type.";
    if (passage.option || !passage.subject.isInDependency)
      this.#site.mistakes.add(signature, mistakeIn(passage, "@returnType", cause, unknown?.hint));
    return undefined;
  }
}

/** The declaration itself, or the implementation, which speaks for every overload. A parent's tag does not count. */
function authorOfTag({ subject }: Entry): Subject | undefined {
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
