import {
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import type { Conversion } from "../analyzer/conversion.js";
import { isOptedOut } from "../analyzer/no-addenda-tag.js";
import type { Subject } from "../analyzer/subject.js";
import type { Origin } from "../model/text-origin.js";
import type { FoundOnSite, SiteLookup, View } from "../model/view.js";
import { ALL_OFF } from "../options/read-settings.js";
import type { AddendaFlags } from "../options/types.js";
import {
  classOf,
  declarationOf,
  findOnSite,
  isInheritedCopy,
  isInType,
  isOnSite,
  outwards,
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
  readonly #pages = new Map<Reflection, DocumentedReflection>();
  readonly #optedOut = new Set<Reflection>();
  #homes: Map<Subject, DocumentedReflection> | undefined;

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
    if (documented) this.#pages.set(reflection, documented);
    this.#homes = undefined;
    return documented;
  }

  /** Those that are on the site now. */
  all(): DocumentedReflection[] {
    this.#homes = undefined;
    return [...this.#pages.values()].filter(
      (documented) => isOnSite(documented.reflection) && !this.#repeatsOwner(documented),
    );
  }

  get(reflection: Reflection): DocumentedReflection | undefined {
    return this.#pages.get(reflection);
  }

  /** The page whose comment gives a reflection its text: a parameter's is its function. */
  enclosing(reflection: Reflection): DocumentedReflection | undefined {
    const [signature] =
      reflection.isDeclaration() && reflection.name !== "__type" ? reflection.getNonIndexSignatures() : [];
    const documented = this.#pages.get(reflection) ?? (signature && this.#pages.get(signature));
    return documented ?? (reflection.parent && this.enclosing(reflection.parent));
  }

  /** Where a subject is shown in its own right, rather than as a member that some other type takes over. */
  primaryOf(subject: Subject): DocumentedReflection | undefined {
    this.#homes ??= new Map(
      this.all()
        .filter((documented) => this.#isHome(documented))
        .reverse()
        .map((documented) => [documented.subject, documented]),
    );
    return this.#homes.get(subject);
  }

  switchesAt({ subject, reflection }: DocumentedReflection): Readonly<AddendaFlags> {
    const isInside = this.#optedOut.size > 0 && outwards(reflection).some((each) => this.#optedOut.has(each));
    return isInside || isOptedOut(subject) ? ALL_OFF : this.conversion.settings.addenda;
  }

  /** The pages under `@noAddenda`, whether or not they are still on the site. */
  optedOut(): DocumentedReflection[] {
    return this.#optedOut.size
      ? [...this.#pages.values()].filter((documented) => this.switchesAt(documented) === ALL_OFF)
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
    const shown = [...(found.isDeclaration() ? found.getNonIndexSignatures() : []), found];
    return {
      name: declarationOf(found).getFriendlyFullName(),
      declarations: unique(shown.flatMap((each) => this.get(each)?.subject ?? [])),
      hasComment: [...shown, signatureOf(found)].some((each) => each?.comment),
      isPartial: isPartial === true,
    };
  }

  shows(subject: Subject): boolean {
    return this.primaryOf(subject) !== undefined;
  }

  replacedTypeOf(subject: Subject): SomeType | undefined {
    const home = this.replacedReturnTypes.size ? this.primaryOf(subject) : undefined;
    const signature = home && signatureOf(home.reflection);
    return signature && this.replacedReturnTypes.has(signature) ? signature.type : undefined;
  }

  exportedNames(): string[] {
    return this.project.getReflectionsByKind(ReflectionKind.SomeExport).map(({ name }) => name);
  }

  /** In `handler: Handler = () => {}` the property and the signature in its type are one subject. */
  #repeatsOwner({ reflection: { parent }, subject }: DocumentedReflection): boolean {
    const owner = parent?.kindOf(ReflectionKind.TypeLiteral) ? parent.parent : undefined;
    return owner !== undefined && this.#pages.get(owner)?.subject === subject;
  }

  #isHome({ reflection, subject: { container } }: DocumentedReflection): boolean {
    if (isInheritedCopy(reflection) || isInType(reflection)) return false;
    const owner = container && classOf(reflection);
    return !container || (owner !== undefined && this.#pages.get(owner)?.subject.symbol === container.symbol);
  }
}
