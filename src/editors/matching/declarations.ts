import { TypeScript as ts } from "typedoc";
import { hasModifier, nameNodeOf } from "../../source/nodes.js";
import { overloadsOf } from "../../source/overloads.js";
import type { Subject } from "../../source/subject.js";
import { sole, unique } from "../../util/lists.js";
import { asBuilt } from "./names.js";

type Role =
  "class" | "interface" | "alias" | "enum" | "namespace" | "getter" | "setter" | "signature" | "value";

/** What a build may make of a declaration: a private method becomes a property, an object in JavaScript a namespace. */
const BUILT_FROM: Partial<Record<Role, readonly Role[]>> = {
  value: ["signature", "getter", "setter"],
  signature: ["value"],
  getter: ["value"],
  setter: ["value"],
  class: ["value", "signature"],
  namespace: ["value"],
};

/** Pairs the built declarations of one name with the source's. One with no certain partner is left out. */
export function pairDeclarations(
  built: readonly ts.Node[],
  declared: readonly Subject[],
): [ts.Node, Subject][] {
  const sources = unique(declared).filter((each) => overloadsOf(each).implementation !== each);
  return built.flatMap((node): [ts.Node, Subject][] => {
    const role = roleOf(node);
    const siblings = built.filter((each) => roleOf(each) === role);
    const alike = sources.filter((each) => roleOf(each.node) === role);
    // Beside a function or class, a namespace only holds its properties.
    const others = role === "namespace" && built.length > siblings.length ? [] : (BUILT_FROM[role] ?? []);
    const source = alike.length
      ? partnerOf(node, siblings, alike)
      : documented(sources.filter((each) => others.includes(roleOf(each.node))));
    return source ? [[node, source]] : [];
  });
}

/** What tells a member from the others of its class, interface or type. */
export function keyOf(node: ts.Node): string {
  if (ts.isConstructorDeclaration(node) || ts.isConstructSignatureDeclaration(node)) return "new()";
  if (ts.isCallSignatureDeclaration(node)) return "()";
  const side = hasModifier(node, ts.SyntaxKind.StaticKeyword) ? "static " : "";
  if (ts.isIndexSignatureDeclaration(node)) return `${side}[]`;
  const name = nameNodeOf(node);
  if (name && (ts.isMemberName(name) || ts.isLiteralExpression(name))) return side + name.text;
  return side + asBuilt(name?.getText() ?? "");
}

function partnerOf(
  node: ts.Node,
  siblings: readonly ts.Node[],
  sources: readonly Subject[],
): Subject | undefined {
  // JavaScript declares a property with each assignment.
  if (roleOf(node) === "value") return documented(sources);
  if (siblings.length === 1 && sources.length === 1) return sources[0];
  const outline = outlineOf(node);
  // A build keeps the order of overloads, though it may trim some. A bundle may reorder declarations that merge.
  const inOrder = siblings.length === sources.length ? sources[siblings.indexOf(node)] : undefined;
  return sole(sources.filter((each) => outlineOf(each.node) === outline)) ?? inOrder;
}

function outlineOf(node: ts.Node): string {
  if (ts.isInterfaceDeclaration(node)) return node.members.map(keyOf).join();
  if (!ts.isFunctionLike(node)) return "";
  return asBuilt([...node.parameters, node.type].map((each) => each?.getText() ?? "").join("|"));
}

function documented(subjects: readonly Subject[]): Subject | undefined {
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
