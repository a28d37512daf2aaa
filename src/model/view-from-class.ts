import type { SomeType, TypeScript as ts } from "typedoc";
import { isClassLike } from "../analyzer/heritage.js";
import { isOptedOut } from "../analyzer/is-under-no-addenda.js";
import type { Subject } from "../analyzer/subject.js";
import { ALL_OFF } from "../options/read-settings.js";
import type { AddendaFlags } from "../options/types.js";
import type { Docs } from "./docs.js";

/** A declaration as seen from somewhere. An inherited member reads differently from each subclass. */
export interface View {
  readonly subject: Subject;
  /** The name that it is documented under. */
  readonly name: string;
  /** The class or interface that it is seen from. */
  readonly seenFrom: { readonly name: string; readonly subject: Subject | undefined } | undefined;
  /** Whether `seenFrom` inherits it from a base without overriding it. */
  readonly isInherited: boolean;
  /** With the type arguments of `seenFrom` filled in. */
  readonly signature: ts.Signature | undefined;
  /** The return type that its reflection shows, if it has one, and whether that stands in for the real type. */
  readonly returns: { readonly type: SomeType; readonly isReplaced: boolean } | undefined;
  readonly switches: Readonly<AddendaFlags>;
  /** In a declaration file, all of a function's exports share one comment. */
  readonly isForEditors?: boolean;
}

/** A declaration as seen where it is written. */
export function ownViewOf(subject: Subject): View {
  const owner = isClassLike(subject) ? subject : subject.container;
  return {
    subject,
    name: subject.ownName,
    seenFrom: owner && { name: owner.name, subject: owner },
    isInherited: false,
    signature: subject.signature,
    returns: undefined,
    switches: isOptedOut(subject) ? ALL_OFF : subject.compiler.conversion.settings.addenda,
  };
}

/** What composing asks of the site, for the rules that defer to TypeDoc. The subject that asks need not be on the site. */
export interface SiteLookup {
  /** What TypeDoc takes a reference in a subject's comment to mean. */
  find(reference: string, from: Subject): FoundOnSite | undefined;
  shows(subject: Subject): boolean;
  /** What `@returnType` or `addendaReturnTypes` has put in place of a subject's return type. */
  replacedReturnTypeOf(subject: Subject): SomeType | undefined;
  exportedNames(): string[];
}

export interface FoundOnSite {
  readonly name: string;
  /** None, if another plugin made it. */
  readonly declarations: readonly Subject[];
  readonly hasComment: boolean;
  /** Whether TypeDoc could read only the start of the reference. */
  readonly isPartial: boolean;
}

/** Set where docs are composed for declaration files. Those have sources of their own, and must not get some others. */
export interface ForEditors {
  /** Whether a source's text must stay out of the declaration of `child`. */
  withholds(source: Subject, child: Subject): boolean;
  /** Undoes what TypeDoc's parser has done to the text of a subject's own docs. */
  asWritten(subject: Subject, own: Docs): Docs;
}
