import {
  ReflectionKind,
  type ProjectReflection,
  type Reflection,
  type SignatureReflection,
  type SomeType,
  type TypeScript as ts,
} from "typedoc";
import type { FoundOnSite, SiteIndex, View } from "../docs/view.js";
import { ALL_OFF } from "../options/settings.js";
import type { AddendaFlags } from "../options/types.js";
import type { Conversion } from "../source/conversion.js";
import { isOptedOut } from "../source/opt-out.js";
import type { Subject } from "../source/subject.js";
import type { Passage } from "../text/passage.js";
import { findOnSite } from "../typedoc/references.js";
import {
  classOf,
  declarationOf,
  isInheritedCopy,
  isInType,
  isOnSite,
  outwards,
  signatureOf,
} from "../typedoc/reflections.js";
import { unique } from "../util/lists.js";
import { pageOfDeclaration, pageOfSignature, type Page } from "./pages.js";

/** The project being converted: ties TypeDoc's reflections to the subjects that they show. */
export class Site implements SiteIndex {
  readonly conversion: Conversion;
  readonly project: ProjectReflection;
  /** Each signature whose return type was replaced, and where that was asked for. */
  readonly replaced = new Map<SignatureReflection, Passage>();
  readonly #pages = new Map<Reflection, Page>();
  readonly #optedOut = new Set<Reflection>();
  #homes: Map<Subject, Page> | undefined;

  constructor(conversion: Conversion) {
    this.conversion = conversion;
    this.project = conversion.context.project;
  }

  /** Takes note of a reflection that TypeDoc has just made. */
  add(reflection: Reflection, node?: ts.Node, instantiated?: ts.Signature): Page | undefined {
    const { conversion } = this;
    const { comment, parent } = reflection;
    if (comment?.hasModifier("@noAddenda") && !comment.inheritedFromParentDeclaration)
      this.#optedOut.add(reflection);
    if (reflection.kindOf(ReflectionKind.Project | ReflectionKind.Module) && !parent?.parent) {
      const module = conversion.context.getSymbolFromReflection(reflection);
      if (module) conversion.entryModules.push(module);
    }
    const page = reflection.isSignature()
      ? pageOfSignature(conversion, reflection, node, instantiated)
      : pageOfDeclaration(conversion, reflection);
    if (page) this.#pages.set(reflection, page);
    this.#homes = undefined;
    return page;
  }

  /** Those that are on the site now. */
  pages(): Page[] {
    this.#homes = undefined;
    return [...this.#pages.values()].filter((page) => isOnSite(page.reflection) && !this.#repeatsOwner(page));
  }

  pageOf(reflection: Reflection): Page | undefined {
    return this.#pages.get(reflection);
  }

  /** The page whose comment gives a reflection its text: a parameter's is its function. */
  pageAround(reflection: Reflection): Page | undefined {
    const [signature] =
      reflection.isDeclaration() && reflection.name !== "__type" ? reflection.getNonIndexSignatures() : [];
    const page = this.#pages.get(reflection) ?? (signature && this.#pages.get(signature));
    return page ?? (reflection.parent && this.pageAround(reflection.parent));
  }

  /** Where a subject is shown in its own right, rather than as a member that some other type takes over. */
  homeOf(subject: Subject): Page | undefined {
    this.#homes ??= new Map(
      this.pages()
        .filter((page) => this.#isHome(page))
        .reverse()
        .map((page) => [page.subject, page]),
    );
    return this.#homes.get(subject);
  }

  switchesAt({ subject, reflection }: Page): Readonly<AddendaFlags> {
    const isInside = this.#optedOut.size > 0 && outwards(reflection).some((each) => this.#optedOut.has(each));
    return isInside || isOptedOut(subject) ? ALL_OFF : this.conversion.settings.addenda;
  }

  /** The pages under `@noAddenda`, whether or not they are still on the site. */
  optedOutPages(): Page[] {
    return this.#optedOut.size
      ? [...this.#pages.values()].filter((page) => this.switchesAt(page) === ALL_OFF)
      : [];
  }

  viewOf(page: Page): View {
    const { subject, reflection, instantiated } = page;
    const [owner, signature] = [classOf(reflection), signatureOf(reflection)];
    return {
      subject,
      name: declarationOf(reflection).name,
      owner: owner && { name: owner.name, subject: this.pageOf(owner)?.subject },
      isInherited: isInheritedCopy(reflection),
      signature: instantiated ?? subject.signature,
      returns: signature?.type && { type: signature.type, isReplaced: this.replaced.has(signature) },
      switches: this.switchesAt(page),
    };
  }

  find(reference: string, from: Subject): FoundOnSite | undefined {
    const { found, isPartial } =
      findOnSite(
        this.conversion.context.converter,
        reference,
        this.homeOf(from)?.reflection ?? this.project,
      ) ?? {};
    if (!found) return undefined;
    const shown = [...(found.isDeclaration() ? found.getNonIndexSignatures() : []), found];
    return {
      name: declarationOf(found).getFriendlyFullName(),
      declarations: unique(shown.flatMap((each) => this.pageOf(each)?.subject ?? [])),
      hasComment: [...shown, signatureOf(found)].some((each) => each?.comment),
      isPartial: isPartial === true,
    };
  }

  shows(subject: Subject): boolean {
    return this.homeOf(subject) !== undefined;
  }

  replacedTypeOf(subject: Subject): SomeType | undefined {
    const home = this.replaced.size ? this.homeOf(subject) : undefined;
    const signature = home && signatureOf(home.reflection);
    return signature && this.replaced.has(signature) ? signature.type : undefined;
  }

  exportedNames(): string[] {
    return this.project.getReflectionsByKind(ReflectionKind.SomeExport).map(({ name }) => name);
  }

  /** In `handler: Handler = () => {}` the property and the signature in its type are one subject. */
  #repeatsOwner({ reflection: { parent }, subject }: Page): boolean {
    const owner = parent?.kindOf(ReflectionKind.TypeLiteral) ? parent.parent : undefined;
    return owner !== undefined && this.#pages.get(owner)?.subject === subject;
  }

  #isHome({ reflection, subject: { container } }: Page): boolean {
    if (isInheritedCopy(reflection) || isInType(reflection)) return false;
    const owner = container && classOf(reflection);
    return !container || (owner !== undefined && this.#pages.get(owner)?.subject.symbol === container.symbol);
  }
}
