import { TypeScript as ts } from "typedoc";
import { overloadsOf } from "../../../analyzer/overloads.js";
import type { Subject } from "../../../analyzer/subject.js";
import { hasModifier, nameNodeOf } from "../../../analyzer/syntax.js";
import { groupBy, sole, unique } from "../../../utils/lists.js";
import { memoize } from "../../../utils/memoize.js";

type Role =
  "class" | "interface" | "alias" | "enum" | "namespace" | "getter" | "setter" | "signature" | "value";

/** The other roles that each may be built from: a private method becomes a property, a JavaScript object a namespace. */
const BUILT_FROM: Partial<Record<Role, readonly Role[]>> = {
  value: ["signature", "getter", "setter"],
  signature: ["value"],
  getter: ["value"],
  setter: ["value"],
  class: ["value", "signature"],
  namespace: ["value"],
};

/** Pairs the built declarations of one name with the authored ones. One with no certain partner is left out. */
export function pairDeclarations(
  built: readonly ts.Node[],
  declared: readonly Subject[],
): [ts.Node, Subject][] {
  const subjects = unique(declared).filter((each) => overloadsOf(each).implementation !== each);
  const builtByRole = groupBy(built, roleOf);
  const subjectsByRole = groupBy(subjects, ({ node }) => roleOf(node));
  return built.flatMap((node): [ts.Node, Subject][] => {
    const role = roleOf(node);
    const siblings = builtByRole.get(role) ?? [];
    const alike = subjectsByRole.get(role) ?? [];
    // Beside a function or class, a namespace only holds its properties.
    const otherRoles = role === "namespace" && built.length > siblings.length ? [] : (BUILT_FROM[role] ?? []);
    const partner = alike.length
      ? partnerOf(node, siblings, alike)
      : preferCommented(subjects.filter((each) => otherRoles.includes(roleOf(each.node))));
    return partner ? [[node, partner]] : [];
  });
}

/** What tells a member from the others of its class, interface or type. */
export function keyOf(node: ts.Node): string {
  return (hasModifier(node, ts.SyntaxKind.StaticKeyword) ? "static " : "") + nameKeyOf(node);
}

/** The same, among the members of one side of a class. */
export function nameKeyOf(node: ts.Node): string {
  if (ts.isConstructorDeclaration(node) || ts.isConstructSignatureDeclaration(node)) return "new()";
  if (ts.isCallSignatureDeclaration(node)) return "()";
  if (ts.isIndexSignatureDeclaration(node)) return "[]";
  const name = nameNodeOf(node);
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name))
    ? name.text
    : normalizeCode(name?.getText() ?? "");
}

function partnerOf(
  node: ts.Node,
  siblings: readonly ts.Node[],
  subjects: readonly Subject[],
): Subject | undefined {
  // JavaScript declares a property with each assignment.
  if (roleOf(node) === "value") return preferCommented(subjects);
  if (siblings.length === 1 && subjects.length === 1) return subjects[0];
  const outline = outlineOf(node);
  // A build keeps the order of overloads, though it may trim some. A bundle may reorder declarations that merge.
  const inOrder = siblings.length === subjects.length ? subjects[siblings.indexOf(node)] : undefined;
  return sole(subjects.filter((each) => outlineOf(each.node) === outline)) ?? inOrder;
}

/** What tells overloads, or merged interfaces, apart. */
const outlineOf = memoize((node: ts.Node): string => {
  if (ts.isInterfaceDeclaration(node)) return node.members.map(keyOf).join();
  if (!ts.isFunctionLike(node)) return "";
  return normalizeCode([...node.parameters, node.type].map((each) => each?.getText() ?? "").join("|"));
});

function preferCommented(subjects: readonly Subject[]): Subject | undefined {
  return subjects.length > 1 ? (subjects.find(({ comment }) => comment) ?? subjects[0]) : subjects[0];
}

function roleOf(node: ts.Node): Role {
  if (ts.isClassLike(node)) return "class";
  if (ts.isInterfaceDeclaration(node)) return "interface";
  if (ts.isTypeAliasDeclaration(node) || ts.isJSDocTypedefTag(node) || ts.isJSDocCallbackTag(node))
    return "alias";
  if (ts.isEnumDeclaration(node)) return "enum";
  if (ts.isModuleDeclaration(node) || ts.isSourceFile(node)) return "namespace";
  if (ts.isGetAccessor(node)) return "getter";
  if (ts.isSetAccessor(node)) return "setter";
  return ts.isFunctionLike(node) ? "signature" : "value";
}

/** Code without what a build changes: layout, quotes, and the suffix of a bundle's `Options$1`. */
function normalizeCode(text: string): string {
  return text.replace(/[$_]\d+\b|[\s;,]/g, "").replaceAll("'", '"');
}

/** A bundler names a default export as it likes. */
export function isNamedAlike(built: ts.Symbol, authored: ts.Symbol): boolean {
  return authored.name === "default" || normalizeCode(built.name) === normalizeCode(authored.name);
}

/** Rollup fills a namespace with stand-ins, as `declare const shapes_area: typeof area`. */
export function forwardedBy(node: ts.Node): ts.Identifier | undefined {
  if (!ts.isVariableDeclaration(node) && !ts.isTypeAliasDeclaration(node)) return undefined;
  const { type, name } = node;
  const target =
    type && (ts.isTypeQueryNode(type) ? type.exprName : ts.isTypeReferenceNode(type) && type.typeName);
  const isStandIn =
    target &&
    ts.isIdentifier(target) &&
    normalizeCode(name.getText()).endsWith(`_${normalizeCode(target.text)}`);
  return isStandIn ? target : undefined;
}

export type StatementContainer = ts.SourceFile | ts.ModuleBlock;

/** The declarations that no export leads to: globals and augmentations. */
export function unexportedIn(scope: StatementContainer): ts.Node[] {
  const isModule = ts.isSourceFile(scope) && ts.isExternalModule(scope);
  return scope.statements.flatMap((statement): readonly ts.Node[] => {
    if (isModule) return isAugmentation(statement) ? [statement] : [];
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    return nameNodeOf(statement) ? [statement] : [];
  });
}

export function blockOf(node: ts.Node): ts.ModuleBlock | undefined {
  const body = ts.isModuleDeclaration(node) ? node.body : undefined;
  return body && (ts.isModuleBlock(body) ? body : blockOf(body));
}

function isAugmentation(node: ts.Node): boolean {
  const isGlobal = (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
  return ts.isModuleDeclaration(node) && (isGlobal || ts.isStringLiteral(node.name));
}
