import { TypeScript as ts } from "typedoc";
import { wrappingOf } from "../../addenda/wrappers.js";
import { summaryOf, textsOf, type Docs } from "../../docs/docs.js";
import { hasOwnDescription, targetOf } from "../../docs/markers.js";
import type { SiteIndex } from "../../docs/view.js";
import type { Mistake } from "../../mistakes/mistakes.js";
import { exportOf } from "../../source/exports.js";
import { isClassLike } from "../../source/heritage.js";
import { mentionTest } from "../../source/mentions.js";
import { declaredTypeOf, valueOf } from "../../source/nodes.js";
import { isOverload } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { isBlank, isMarker } from "../../text/text.js";
import { Grant } from "../grants.js";
import { byName } from "../merging/matching.js";
import { findNamed, type Named } from "./named.js";
import { firstOverload, spreadOverload } from "./overloads.js";
import { parents } from "./parents.js";
import type { Heir, Source } from "./source.js";
import { declaredFunctionType, omittedMember, satisfiedMember } from "./types.js";
import { aliasedValue, factoryResult, wrappedFunction } from "./values.js";

/** Where a subject's blanks are filled from, in order. */
export interface Plan extends Omit<Named, "mistakes"> {
  readonly isUncommented: boolean;
  readonly mistakes: Mistake[];
}

/** Every answer to "what is this declaration's source?", in the order of lookup. Those that a tag names come first. */
const FINDERS: readonly ((heir: Heir, site: SiteIndex) => Source[])[] = [
  exportStatement,
  wrappedFunction,
  spreadOverload("before parents"),
  parents,
  spreadOverload("after parents"),
  omittedMember,
  firstOverload,
  aliasedValue,
  factoryResult,
  satisfiedMember,
  declaredFunctionType,
];

export function planFor(site: SiteIndex, subject: Subject, own: Docs): Plan {
  const isUncommented = !subject.comment;
  const named = findNamed(site, subject, own);
  const heir = heirOf(subject, own, named, isUncommented);
  const sources = [...named.sources];
  for (const find of FINDERS) sources.push(...find(heir, site).filter((each) => each.subject !== subject));
  return {
    ...named,
    sources,
    isUncommented,
    mistakes: [...named.mistakes, ...wrappingOf(subject).mistakes],
  };
}

/** Spares most declarations the reading of their comment. */
export function mayHaveSources(subject: Subject): boolean {
  const { node, file } = subject;
  if (isOverload(subject) || exportOf(subject) || (mayAsk(file) && subject.comment)) return true;
  if (file.isDeclarationFile || ts.isSourceFile(node)) return false;
  const value = valueOf(node);
  const isDerived =
    value !== undefined && !ts.isLiteralExpression(value) && !ts.isObjectLiteralExpression(value);
  return (
    isDerived ||
    ts.isBindingElement(node) ||
    ts.isObjectLiteralExpression(node.parent) ||
    (declaredTypeOf(node) !== undefined && ts.isFunctionDeclaration(node))
  );
}

/** Whether a comment says all that it could inherit unasked: beside a description, that is only about a signature. */
export function leavesNoBlank(subject: Subject): boolean {
  if (!hasOwnDescription(subject)) return false;
  if (isClassLike(subject)) return true;
  return !subject.compiler.conversion.settings.addendaInheritTags.length && !subject.signature;
}

const mayAsk = mentionTest(/@inherit|@addendum|@function/i);

function heirOf(subject: Subject, own: Docs, { main }: Named, isUncommented: boolean): Heir {
  const marker = own.description.find(isMarker);
  // A comment that names its own declaration means the same as a bare tag.
  const isBare = marker !== undefined && (!targetOf(marker) || main?.subject === subject);
  const isDescribed = !isBlank(summaryOf(own));
  const asks = isBare || (!isDescribed && own.description.length > 0);
  const holdsOnlyAddenda =
    asks && !own.modifiers.length && !own.tags.length && textsOf(own).slice(1).every(isBlank);

  const grant = (): Grant => {
    if (isBare || holdsOnlyAddenda) return Grant.Everything;
    if (ts.isConstructorDeclaration(subject.node)) return Grant.Parameters;
    if (isClassLike(subject)) return Grant.Nothing;
    return isDescribed ? Grant.Signature : Grant.Everything;
  };
  return { subject, isUncommented, asks, grant: grant() };
}

/** TypeDoc shows the comment on an `export` where the declaration has none. Its addenda are added in any case. */
function exportStatement({ subject, isUncommented }: Heir): Source[] {
  const statement = isUncommented ? exportOf(subject) : undefined;
  const narrow = (docs: Docs): Docs => ({ ...docs, description: summaryOf(docs) });
  return statement
    ? [{ subject: statement, kind: "other", grant: Grant.Everything, match: byName, narrow }]
    : [];
}
