import { TypeScript as ts } from "typedoc";
import { hasOwnDescription } from "../docs/markers.js";
import { isClassLike } from "../source/heritage.js";
import { isHidden } from "../source/hidden.js";
import { hasModifier } from "../source/nodes.js";
import { isImplementation } from "../source/overloads.js";
import { typeOfSymbol } from "../source/scope.js";
import type { Compiler, Subject } from "../source/subject.js";
import type { Step } from "./reference.js";

type Selector = (subject: Subject) => boolean;

const isVariable: Selector = ({ node }) => ts.isVariableDeclaration(node) || ts.isBindingElement(node);

/** The keywords that tell apart the declarations of one name. */
const KINDS = new Map<string, Selector>([
  ["class", isClassLike],
  ["interface", ({ node }) => ts.isInterfaceDeclaration(node)],
  ["type", ({ node }) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)],
  ["enum", ({ node }) => ts.isEnumDeclaration(node)],
  ["namespace", ({ node }) => ts.isModuleDeclaration(node) || ts.isSourceFile(node)],
  ["function", (subject) => ts.isFunctionLike(subject.node) || isVariable(subject)],
  ["var", isVariable],
  ["variable", isVariable],
  ["getter", ({ node }) => ts.isGetAccessor(node)],
  ["setter", ({ node }) => ts.isSetAccessor(node)],
  ["static", ({ node }) => hasModifier(node, ts.SyntaxKind.StaticKeyword)],
  ["instance", ({ node }) => !hasModifier(node, ts.SyntaxKind.StaticKeyword)],
  ["member", () => true],
]);

/** The declarations of a symbol that the last step of a reference means. A hidden one must be named exactly. */
export function select(asker: Subject, symbol: ts.Symbol, step: Step | undefined): readonly Subject[] {
  const all = ofKind(asker.compiler, symbol, step?.keyword);
  const overloads = all.filter((each) => !isImplementation(each));
  const visible = overloads.filter((each) => !isHidden(each));
  if (!step?.overload) return visible.length ? all.filter((each) => !isHidden(each)) : all;

  const { number, countsFrom } = step.overload;
  const counted = countsFrom === 1 || !visible.length ? overloads : visible;
  const [fromZero, fromOne] = [counted[number], counted[number - 1]];
  const isFromZero =
    countsFrom === "either"
      ? !fromOne || (fromZero !== asker && hasOwnDescription(fromZero))
      : countsFrom === 0;
  const found = isFromZero ? fromZero : fromOne;
  return found ? [found] : [];
}

function ofKind(compiler: Compiler, symbol: ts.Symbol, keyword: string | undefined): readonly Subject[] {
  if (keyword === "call") return signaturesOf(compiler, symbol, ts.SignatureKind.Call);
  if (keyword === "constructor" || keyword === "new")
    return signaturesOf(compiler, symbol, ts.SignatureKind.Construct);
  const all = compiler.subjects(symbol);
  return keyword
    ? all.filter(KINDS.get(keyword) ?? (({ comment }) => comment?.label?.trim() === keyword))
    : all;
}

/** The declarations of the ways to call or construct a value or a type. */
export function signaturesOf(compiler: Compiler, symbol: ts.Symbol, kind: ts.SignatureKind): Subject[] {
  const signatures = compiler.checker.getSignaturesOfType(typeOfSymbol(compiler, symbol), kind);
  return signatures.flatMap(({ declaration }) => (declaration ? [compiler.subject(declaration)] : []));
}
