// What the build hides, by the rules of TypeDoc's `CommentPlugin.isHidden`. Unexported or protected is not hidden.
import { Comment, TypeScript as ts } from "typedoc";
import { memoize } from "../utils/memoize.js";
import { overloadsOf } from "./overloads.js";
import { declarationAround, type Subject } from "./subject.js";
import { hasModifier, nameNodeOf } from "./syntax.js";

/** Whether the build hides a subject itself. Only a target that names it exactly may take its text. */
export function isHidden(subject: Subject): boolean {
  return (
    hasHidingTag(subject) ||
    isExcludedAsPrivate(subject) ||
    isHiddenConstructor(subject) ||
    isInExcludedCategory(subject)
  );
}

/** Whether `child` must not show a source's text. A hidden class or namespace keeps nothing from what is inside it. */
export function isHiddenFrom(child: Subject, source: Subject): boolean {
  return isHidden(source) || hiddenAround(source).some((each) => !hiddenAround(child).includes(each));
}

const hiddenAround = memoize((subject: Subject): readonly Subject[] => {
  const around = declarationAround(subject);
  if (!around) return [];
  return isHidden(around) ? [around, ...hiddenAround(around)] : hiddenAround(around);
});

/** A tag on the implementation hides all of its overloads. */
function hasHidingTag(subject: Subject): boolean {
  const { rules } = subject.compiler.conversion;
  return rules.hides(subject.comment) || rules.hides(overloadsOf(subject).implementation?.comment);
}

function isExcludedAsPrivate({ node, compiler }: Subject): boolean {
  const { options } = compiler.conversion.app;
  const name = nameNodeOf(node);
  if (name && ts.isPrivateIdentifier(name))
    return options.getValue("excludePrivate") || options.getValue("excludePrivateClassFields");
  return hasModifier(node, ts.SyntaxKind.PrivateKeyword) && options.getValue("excludePrivate");
}

function isHiddenConstructor(subject: Subject): boolean {
  if (!ts.isConstructorDeclaration(subject.node)) return false;
  const owners = [subject, overloadsOf(subject).implementation, subject.container];
  return owners.some((each) => each?.comment?.hasModifier("@hideconstructor"));
}

/** As in TypeDoc's `CategoryPlugin.getCategories`, a `@category` on one overload or accessor holds for all. */
function isInExcludedCategory(subject: Subject): boolean {
  const { node, compiler } = subject;
  const { options } = compiler.conversion.app;
  const excluded = options.getValue("excludeCategories");
  const isPlainParameter = ts.isParameter(node) && !subject.container;
  if (!excluded.length || ts.isSourceFile(node) || isPlainParameter || !subject.symbol) return false;
  const signatures = ts.isFunctionLike(node) ? compiler.subjects(subject.symbol) : [];
  const categories = [subject, ...signatures.filter((each) => ts.isFunctionLike(each.node))]
    .flatMap(({ comment }) => comment?.getTags("@category") ?? [])
    .map(({ content }) => Comment.combineDisplayParts(content).trim());
  return (categories.length ? categories : [options.getValue("defaultCategory")]).some((each) =>
    excluded.includes(each),
  );
}
