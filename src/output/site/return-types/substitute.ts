import {
  type ReferenceType,
  ReflectionKind,
  type SignatureReflection,
  type SomeType,
  UnionType,
} from "typedoc";
import { mentionsTag } from "../../../analyzer/comments/mentioned-tags.js";
import { overloadsOf } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { type Diagnostic, diagnosticAt } from "../../../model/diagnostics.js";
import { skipOnFault } from "../../../model/skip-on-fault.js";
import type { Origin } from "../../../model/text-origin.js";
import { splitInstruction, toMarkdown } from "../../../model/text.js";
import type { DocumentedReflection } from "../../../project/documented-reflection.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { mapType } from "../../../typedoc/map-type.js";
import { isOnSite, selfAndAncestors, signatureOf } from "../../../typedoc/reflections.js";
import { sole } from "../../../utils/lists.js";
import { parseType } from "../../../utils/parse-type.js";
import { buildType } from "./build-type.js";
import { TypeNameResolver } from "./resolve-type-names.js";

/** Shows the types that `@returnType` and `addendaReturnTypes` ask for. */
export class Substitution {
  readonly #site: SiteIndex;
  readonly #seen = new Set<SignatureReflection>();
  readonly #diagnostics: [SignatureReflection, Diagnostic][] = [];
  readonly #discarded: SomeType[] = [];

  constructor(site: SiteIndex) {
    this.#site = site;
  }

  /** Deals with the signatures that are new since the last call. */
  run(): void {
    const { addenda, addendaReturnTypes } = this.#site.conversion.settings;
    if (!addenda.returnTypes) return;
    const types = new Map<SignatureReflection, SomeType>();
    const isConfigured = Object.keys(addendaReturnTypes).length > 0;
    for (const documented of this.#site.all()) {
      if (!isConfigured && !mentionsTag(documented.subject.file, "@returnType")) continue;
      const signature = signatureOf(documented.reflection);
      const original = signature?.type;
      if (!original || this.#seen.has(signature)) continue;
      this.#seen.add(signature);
      skipOnFault(documented.subject, () => {
        if (!isConfigured && !ownerOfReturnTypeTag(documented)) return;
        if (!hasOwnReturnType(signature) || !this.#site.switchesAt(documented).returnTypes) return;
        types.set(
          signature,
          this.#fromTag(documented, signature, original) ?? this.#fromConfig(documented, signature, original),
        );
      });
    }
    // All at once, as TypeDoc rebuilds an index at the first removal after any addition. A removal resets the owner's type.
    for (const type of this.#discarded.splice(0)) this.#site.project.removeTypeReflections(type);
    for (const [signature, type] of types) signature.type = type;
  }

  /** Those about signatures that are still on the site. */
  diagnostics(): Diagnostic[] {
    return this.#diagnostics.filter(([signature]) => isOnSite(signature)).map(([, diagnostic]) => diagnostic);
  }

  #fromTag(
    documented: DocumentedReflection,
    signature: SignatureReflection,
    original: SomeType,
  ): SomeType | undefined {
    const commentOwner = ownerOfReturnTypeTag(documented);
    const tag = commentOwner?.comment?.getTag("@returnType");
    if (!commentOwner || !tag) return undefined;
    const text = toMarkdown(splitInstruction(tag).instruction);
    const type = this.#build(documented, signature, text, { subject: commentOwner, tag: tag.tag });
    if (type) this.#discarded.push(original);
    return type;
  }

  #fromConfig(
    documented: DocumentedReflection,
    signature: SignatureReflection,
    original: SomeType,
  ): SomeType {
    const configured = this.#site.conversion.settings.addendaReturnTypes;
    const replace = (type: SomeType): SomeType | undefined => {
      if (type.type !== "reference" || type.refersToTypeParameter) return undefined;
      const key = [type.qualifiedName, type.name].find((name) => Object.hasOwn(configured, name));
      if (key === undefined) return undefined;
      this.#site.matchedReturnTypes.add(key);
      const built = this.#build(documented, signature, configured[key] ?? "", {
        subject: documented.subject,
        option: `addendaReturnTypes "${key}"`,
      });
      if (built && takesTypeArguments(built))
        built.typeArguments = type.typeArguments?.map((each) => mapType(each, replace));
      else if (built) this.#discarded.push(type);
      return built;
    };
    const type = mapType(original, replace);
    return this.#site.replacedReturnTypes.has(signature) ? withoutRepeats(type) : type;
  }

  /** Gives nothing for a type that does not parse or has an unknown name, so that the real one stays. */
  #build(
    documented: DocumentedReflection,
    signature: SignatureReflection,
    text: string,
    origin: Origin,
  ): SomeType | undefined {
    const names = new TypeNameResolver(this.#site, documented, origin.option !== undefined);
    const node = parseType(text);
    const type = node && buildType(node, signature, names);
    const [unknown] = names.unknown;
    if (type && !unknown) {
      this.#site.replacedReturnTypes.set(signature, origin);
      return type;
    }
    if (type) this.#discarded.push(type);
    const cause = causeOfFailure(text, unknown?.name);
    if (origin.option || !origin.subject.isInDependency)
      this.#diagnostics.push([signature, diagnosticAt(origin, "@returnType", cause, unknown?.hint)]);
    return undefined;
  }
}

/** The declaration itself, or the implementation, which speaks for every overload. A parent's tag does not count. */
function ownerOfReturnTypeTag({ subject }: DocumentedReflection): Subject | undefined {
  if (!mentionsTag(subject.file, "@returnType")) return undefined;
  return [subject, overloadsOf(subject).implementation].find((each) => each?.comment?.getTag("@returnType"));
}

/**
 * A signature within another's return type is dealt with as part of that. A class's constructor always
 * returns the class.
 */
function hasOwnReturnType(signature: SignatureReflection): boolean {
  const isOfClass =
    signature.kindOf(ReflectionKind.ConstructorSignature) &&
    signature.parent.parent?.kindOf(ReflectionKind.Class);
  if (isOfClass || signature.kindOf([ReflectionKind.SetSignature, ReflectionKind.IndexSignature]))
    return false;
  return !selfAndAncestors(signature).some(
    (each) => each.kindOf(ReflectionKind.TypeLiteral) && each.parent?.isSignature(),
  );
}

function causeOfFailure(text: string, unknownName: string | undefined): string {
  if (unknownName !== undefined) return `The name "${unknownName}" in the return type was not found.`;
  return text ? `The @returnType "${text}" does not parse as a type.` : "@returnType needs a type.";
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
    const texts = each.types.map(String);
    const members = each.types.filter(
      (member, index) => member.type !== "reference" || texts.indexOf(String(member)) === index,
    );
    return members.length === each.types.length ? undefined : (sole(members) ?? new UnionType(members));
  });
}
