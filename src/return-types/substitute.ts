import {
  ReflectionKind,
  UnionType,
  type ReferenceType,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import type { Entry, Site } from "../site/site.js";
import { locate } from "../source/locations.js";
import { overloadsOf } from "../source/overloads.js";
import type { Subject } from "../source/subject.js";
import { parseType } from "../source/type-syntax.js";
import type { Passage } from "../text/passage.js";
import { contentOf, sourceText } from "../text/text.js";
import { outwards, signatureOf } from "../typedoc/reflections.js";
import { sole } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { mapType } from "./map-type.js";
import { PageNames } from "./names.js";
import { buildType } from "./type-builder.js";

/** Shows the types that `@returnType` and `addendaReturnTypes` ask for. */
export class ReturnTypeSubstitution {
  /** Each signature whose type was replaced, and where that was asked for. */
  readonly replaced = new Map<SignatureReflection, Passage>();
  readonly #site: Site;
  readonly #seen = new Set<SignatureReflection>();
  readonly #parsed = new Map<string, ts.TypeNode | undefined>();

  constructor(site: Site) {
    this.#site = site;
  }

  /** Deals with the signatures that are new since the last call. */
  run(): void {
    const site = this.#site;
    const discarded: SomeType[] = [];
    for (const entry of site.settings.addenda.returnTypes ? site.entries() : []) {
      const signature = signatureOf(entry.reflection);
      if (!signature?.type || this.#seen.has(signature) || !site.switchesAt(signature).returnTypes) continue;
      this.#seen.add(signature);
      if (
        !signature.kindOf(ReflectionKind.CallSignature | ReflectionKind.GetSignature) ||
        isInReturnType(signature)
      )
        continue;
      const old = signature.type;
      signature.type =
        this.#fromTag(entry, signature, discarded) ?? this.#fromConfig(entry, signature, old, discarded);
    }
    // Together, as TypeDoc works out its references anew at the first removal after any addition.
    for (const type of discarded) {
      const { parent } = type.type === "reflection" ? type.declaration : {};
      const kept = parent?.isSignature() ? parent.type : undefined;
      site.project.removeTypeReflections(type);
      // Removing an object type resets its owner's type.
      if (parent?.isSignature()) parent.type = kept;
    }
  }

  #fromTag(entry: Entry, signature: SignatureReflection, discarded: SomeType[]): SomeType | undefined {
    const author = authorOfTag(entry);
    const tag = author?.comment?.getTag("@returnType");
    if (!author || !tag || !signature.type) return undefined;
    const warn = (cause: string, hint?: string): void =>
      this.#site.mistakes.add(signature, { cause, hint, location: locate(author, "@returnType") });
    const text = sourceText(contentOf(tag));
    const node = this.#parse(text);
    if (!node)
      return void warn(
        text ? `The @returnType "${text}" does not parse as a type.` : "@returnType needs a type.",
      );
    const names = new PageNames(this.#site, entry, false);
    const type = buildType(node, signature, names);
    const [unknown] = names.unknown;
    discarded.push(unknown ? type : signature.type);
    if (unknown) return void warn(`The name "${unknown.name}" in @returnType was not found.`, unknown.hint);
    this.replaced.set(signature, { subject: author, tag: "@returnType" });
    return type;
  }

  #fromConfig(
    entry: Entry,
    signature: SignatureReflection,
    shown: SomeType,
    discarded: SomeType[],
  ): SomeType {
    const { addendaReturnTypes: configured } = this.#site.settings;
    const replace = (type: SomeType): SomeType | undefined => {
      if (type.type !== "reference" || type.refersToTypeParameter) return undefined;
      const key = [type.qualifiedName, type.name].find((name) => Object.hasOwn(configured, name));
      const node = key === undefined ? undefined : this.#parse(configured[key] ?? "");
      if (!node) return undefined;
      const option = `addendaReturnTypes "${key ?? ""}"`;
      const names = new PageNames(this.#site, entry, true);
      const built = buildType(node, signature, names);
      const [unknown] = names.unknown;
      if (unknown) {
        discarded.push(built);
        const location = { file: entry.subject.file, position: entry.subject.node.getStart() };
        return void this.#site.mistakes.add(signature, {
          cause: `The name "${unknown.name}" was not found.`,
          hint: unknown.hint,
          within: option,
          location,
        });
      }
      if (takesTypeArguments(built) && type.typeArguments)
        built.typeArguments = type.typeArguments.map((each) => mapType(each, replace));
      else discarded.push(type);
      this.replaced.set(signature, { subject: entry.subject, option });
      return built;
    };
    return Object.keys(configured).length ? withoutRepeats(mapType(shown, replace)) : shown;
  }

  #parse(text: string): ts.TypeNode | undefined {
    if (!this.#parsed.has(text)) this.#parsed.set(text, parseType(text));
    return this.#parsed.get(text);
  }
}

/** The declaration itself, or the implementation, which speaks for every overload. A parent's tag does not count. */
function authorOfTag({ subject }: Entry): Subject | undefined {
  if (!mentionsTag(subject.file)) return undefined;
  return [subject, overloadsOf(subject).implementation].find((each) => each?.comment?.getTag("@returnType"));
}

const mentionsTag = memoize((file: ts.SourceFile) => file.text.includes("@returnType"));

/** Such a signature is dealt with as part of the return type that it stands in. */
function isInReturnType(signature: SignatureReflection): boolean {
  return [...outwards(signature)].some(
    (each) => each.kindOf(ReflectionKind.TypeLiteral) && each.parent?.isSignature(),
  );
}

/** With `{ "RawList": "List" }`, `RawList<User>` becomes `List<User>`, if `List` is generic. */
function takesTypeArguments(type: SomeType): type is ReferenceType {
  if (type.type !== "reference" || type.typeArguments?.length) return false;
  const { reflection } = type;
  return reflection?.isDeclaration() ? !!reflection.typeParameters?.length : !type.refersToTypeParameter;
}

/** Two classes that are both shown as one interface would give `Socket | Socket`. */
function withoutRepeats(type: SomeType): SomeType {
  return mapType(type, (each) => {
    if (each.type !== "union") return undefined;
    const members = each.types.filter(
      (member, index, all) =>
        member.type !== "reference" ||
        all.findIndex((other) => other.toString() === member.toString()) === index,
    );
    return members.length === each.types.length ? undefined : (sole(members) ?? new UnionType(members));
  });
}
