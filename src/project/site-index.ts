import {
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import type { Conversion } from "../analyzer/conversion-settings.js";
import { isOptedOut } from "../analyzer/is-under-no-addenda.js";
import type { Subject } from "../analyzer/subject.js";
import type { Origin } from "../model/text-origin.js";
import type { FoundOnSite, SiteLookup, View } from "../model/view-from-class.js";
import { ALL_OFF } from "../options/read-settings.js";
import type { AddendaFlags } from "../options/types.js";
import {
  classOf,
  declarationOf,
  findOnSite,
  isInheritedCopy,
  isInType,
  isOnSite,
  selfAndAncestors,
  signatureOf,
} from "../typedoc/reflections.js";
import { unique } from "../utils/lists.js";
import {
  documentedDeclaration,
  type DocumentedReflection,
  documentedSignature,
} from "./documented-reflection.js";

/** The project being converted: ties TypeDoc's reflections to the subjects that they show. */
export class SiteIndex implements SiteLookup {
  readonly conversion: Conversion;
  readonly project: ProjectReflection;
  /** Each signature whose return type was replaced, and where that was asked for. */
  readonly replacedReturnTypes = new Map<SignatureReflection, Origin>();
  /** The keys of `addendaReturnTypes` that some return type has. */
  readonly matchedReturnTypes = new Set<string>();
  readonly #documented = new Map<Reflection, DocumentedReflection>();
  readonly #optedOut = new Set<Reflection>();
  #primaries: Map<Subject, DocumentedReflection> | undefined;
  #subjects: Set<Subject> | undefined;

  constructor(conversion: Conversion) {
    this.conversion = conversion;
    this.project = conversion.context.project;
  }

  /** Takes note of a reflection that TypeDoc has just made. */
  add(reflection: Reflection, node?: ts.Node, instantiated?: ts.Signature): DocumentedReflection | undefined {
    const { conversion } = this;
    const { comment, parent } = reflection;
    if (comment?.hasModifier("@noAddenda") && !comment.inheritedFromParentDeclaration)
      this.#optedOut.add(reflection);
    if (reflection.kindOf(ReflectionKind.Project | ReflectionKind.Module) && !parent?.parent) {
      const module = conversion.context.getSymbolFromReflection(reflection);
      if (module) conversion.entryModules.push(module);
    }
    const documented = reflection.isSignature()
      ? documentedSignature(conversion, reflection, node, instantiated)
      : documentedDeclaration(conversion, reflection);
    if (documented) this.#documented.set(reflection, documented);
    this.#primaries = undefined;
    return documented;
  }

  /** The documented reflections that are on the site now. */
  all(): DocumentedReflection[] {
    this.#primaries = undefined;
    return [...this.#documented.values()].filter(
      (documented) => isOnSite(documented.reflection) && !this.#repeatsOwner(documented),
    );
  }

  get(reflection: Reflection): DocumentedReflection | undefined {
    return this.#documented.get(reflection);
  }

  /** The nearest documented reflection at or around a reflection: for a parameter, its function. */
  enclosing(reflection: Reflection): DocumentedReflection | undefined {
    const [signature] =
      reflection.isDeclaration() && reflection.name !== "__type" ? reflection.getNonIndexSignatures() : [];
    const documented = this.#documented.get(reflection) ?? (signature && this.#documented.get(signature));
    return documented ?? (reflection.parent && this.enclosing(reflection.parent));
  }

  /** Where a subject is shown in its own right: `A.run` for the `run` that `class B extends A {}` shows too. */
  primaryOf(subject: Subject): DocumentedReflection | undefined {
    this.#primaries ??= new Map(
      this.all()
        .filter((documented) => this.#isPrimary(documented))
        .reverse()
        .map((documented) => [documented.subject, documented]),
    );
    return this.#primaries.get(subject);
  }

  /** The class or interface that shows a member, and may have inherited it. */
  classOf({ reflection }: DocumentedReflection): Subject | undefined {
    const owner = classOf(reflection);
    return owner && this.get(owner)?.subject;
  }

  switchesAt({ subject, reflection }: DocumentedReflection): Readonly<AddendaFlags> {
    const isInside =
      this.#optedOut.size > 0 && selfAndAncestors(reflection).some((each) => this.#optedOut.has(each));
    return isInside || isOptedOut(subject) ? ALL_OFF : this.conversion.settings.addenda;
  }

  /** The documented reflections under `@noAddenda`, whether or not they are still on the site. */
  optedOut(): DocumentedReflection[] {
    return this.#optedOut.size
      ? [...this.#documented.values()].filter((documented) => this.switchesAt(documented) === ALL_OFF)
      : [];
  }

  viewOf(documented: DocumentedReflection): View {
    const { subject, reflection, instantiated } = documented;
    const [owner, signature] = [classOf(reflection), signatureOf(reflection)];
    return {
      subject,
      name: declarationOf(reflection).name,
      seenFrom: owner && { name: owner.name, subject: this.get(owner)?.subject },
      isInherited: isInheritedCopy(reflection),
      signature: instantiated ?? subject.signature,
      returns: signature?.type && {
        type: signature.type,
        isReplaced: this.replacedReturnTypes.has(signature),
      },
      switches: this.switchesAt(documented),
    };
  }

  find(reference: string, from: Subject): FoundOnSite | undefined {
    const { found, isPartial } =
      findOnSite(
        this.conversion.context.converter,
        reference,
        this.primaryOf(from)?.reflection ?? this.project,
      ) ?? {};
    if (!found) return undefined;
    const candidates = [...(found.isDeclaration() ? found.getNonIndexSignatures() : []), found];
    return {
      name: declarationOf(found).getFriendlyFullName(),
      declarations: unique(candidates.flatMap((each) => this.get(each)?.subject ?? [])),
      hasComment: [...candidates, signatureOf(found)].some((each) => each?.comment),
      isPartial: isPartial === true,
    };
  }

  shows(subject: Subject): boolean {
    return this.primaryOf(subject) !== undefined;
  }

  /** Also where a subject is only a member that a subclass inherits, or the signature in a type. */
  showsAnywhere(subject: Subject): boolean {
    this.#subjects ??= new Set(this.all().map((documented) => documented.subject));
    return this.#subjects.has(subject);
  }

  replacedReturnTypeOf(subject: Subject): SomeType | undefined {
    const primary = this.replacedReturnTypes.size ? this.primaryOf(subject) : undefined;
    const signature = primary && signatureOf(primary.reflection);
    return signature && this.replacedReturnTypes.has(signature) ? signature.type : undefined;
  }

  exportedNames(): string[] {
    return this.project.getReflectionsByKind(ReflectionKind.SomeExport).map(({ name }) => name);
  }

  /** In `handler: Handler = () => {}` the property and the signature in its type are one subject. */
  #repeatsOwner({ reflection: { parent }, subject }: DocumentedReflection): boolean {
    const owner = parent?.kindOf(ReflectionKind.TypeLiteral) ? parent.parent : undefined;
    return owner !== undefined && this.#documented.get(owner)?.subject === subject;
  }

  #isPrimary({ reflection, subject: { container } }: DocumentedReflection): boolean {
    if (isInheritedCopy(reflection) || isInType(reflection)) return false;
    const owner = container && classOf(reflection);
    return (
      !container || (owner !== undefined && this.#documented.get(owner)?.subject.symbol === container.symbol)
    );
  }
}
