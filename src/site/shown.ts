import { ReflectionKind, type Comment, type Reflection, type SignatureReflection } from "typedoc";
import { propertiesFrom, type Docs, type Slot } from "../docs/docs.js";
import { descriptionIn, takeApart } from "../docs/take-apart.js";
import { exportOf } from "../source/exports.js";
import { parentsOf } from "../source/heritage.js";
import { overloadsOf } from "../source/overloads.js";
import { parametersOf, typeParameterNamesOf } from "../source/parameters.js";
import type { Subject } from "../source/subject.js";
import { markAll } from "../text/passage.js";
import { identityOf } from "../typedoc/comment-identity.js";
import { signatureOf } from "../typedoc/reflections.js";
import type { Page } from "./pages.js";
import { parametersFor, propertyText } from "./parameters.js";
import type { Site } from "./site.js";

/** Where on a page TypeDoc keeps what. */
export interface Layout {
  /** The reflection whose comment has the description. */
  readonly holder: Reflection;
  /** The other of a declaration and its signature. It may show a description too, such as that of a property which a getter implements. */
  readonly twin: Reflection | undefined;
  /** For a property that is a function, TypeDoc moves `@returns` to the signature. */
  readonly returns: Reflection;
  readonly signature: SignatureReflection | undefined;
  readonly typeParameters: readonly Reflection[] | undefined;
}

/** What TypeDoc alone shows on a page. */
export interface Shown {
  readonly layout: Layout;
  readonly docs: Docs;
  /** Whose comment that is, if it is known. */
  readonly author: Subject | undefined;
}

export function layoutOf(site: Site, { reflection, subject }: Page): Layout {
  const signature = signatureOf(reflection);
  const declaration =
    reflection.isSignature() && isOnlyWayToCall(reflection) && !site.pageOf(reflection.parent)
      ? reflection.parent
      : undefined;
  const identity = declaration?.comment && identityOf(subject.comment);
  const holder =
    declaration && identity !== undefined && identity === identityOf(declaration.comment)
      ? declaration
      : reflection;
  return {
    holder,
    twin: holder === signature ? declaration : signature,
    returns: holder.comment?.getTag("@returns") ? holder : (signature ?? holder),
    signature,
    typeParameters: (signature ?? (reflection.isDeclaration() ? reflection : undefined))?.typeParameters,
  };
}

export function readShown(site: Site, page: Page, own: Docs): Shown {
  const { subject } = page;
  const layout = layoutOf(site, page);
  const { holder, returns, signature, typeParameters } = layout;
  const author = authorOf(subject, holder.comment);
  const origin = { subject: author ?? subject, isShown: true };
  const inTags = takeApart(
    holder.comment,
    origin,
    signature ? [] : parametersOf(subject),
    typeParameters ? [] : typeParameterNamesOf(subject),
  );
  const read = (slot: Slot, reflection: Reflection | undefined, tag: string): Slot => ({
    ...slot,
    text: reflection?.comment ? descriptionIn(reflection.comment, { ...origin, tag }) : [],
    properties: propertiesFrom(
      [...slot.properties.keys()].map((path) => [
        path,
        markAll(propertyText(reflection, path), { ...origin, tag }),
      ]),
    ),
  });
  const parameters = signature && parametersFor(own.parameters, signature);
  const moved = returns !== holder && returns.comment?.getTag("@returns");
  const docs: Docs = {
    ...inTags,
    parameters: parameters
      ? own.parameters.map((slot, index) => read(slot, parameters[index], "@param"))
      : inTags.parameters,
    typeParameters: typeParameters
      ? own.typeParameters.map((slot, index) => read(slot, typeParameters[index], "@typeParam"))
      : inTags.typeParameters,
    tags: moved
      ? [
          ...inTags.tags,
          {
            tag: "@returns",
            text: markAll(moved.content, {
              ...origin,
              subject: authorOf(subject, returns.comment) ?? origin.subject,
              tag: "@returns",
            }),
          },
        ]
      : inTags.tags,
  };
  return { layout, docs, author };
}

/** TypeDoc may give a reflection a parent's comment, its first overload's or that of an `export`. */
export function authorOf(subject: Subject, comment: Comment | undefined): Subject | undefined {
  const identity = identityOf(comment);
  if (identity === undefined) return undefined;
  if (identity === identityOf(subject.comment)) return subject;
  const { authors } = subject.compiler;
  const related = new Set([subject, exportOf(subject), ...overloadsOf(subject).signatures]);
  for (const each of related) {
    if (authors.has(identity) || identityOf(each?.comment) === identity) break;
    for (const { declarations } of each ? parentsOf(each) : [])
      declarations.forEach((parent) => related.add(parent));
  }
  return authors.get(identity);
}

function isOnlyWayToCall({ parent }: SignatureReflection): boolean {
  return (
    parent.kindOf(ReflectionKind.Accessor) ||
    (parent.kindOf(ReflectionKind.FunctionOrMethod) && parent.signatures?.length === 1)
  );
}
