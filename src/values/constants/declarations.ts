import { TypeScript as ts } from "typedoc";
import { hasModifier, initializerOf, isFunctionLiteral, unwrap } from "../../source/nodes.js";
import type { Compiler } from "../../source/subject.js";
import { sole } from "../../util/lists.js";
import type { Named } from "../value.js";

const { SymbolFlags, SyntaxKind } = ts;

/** The value of a symbol that prints as its name. */
export function namedValue(compiler: Compiler, symbol: ts.Symbol): Named | undefined {
  const { valueDeclaration: node, flags } = symbol;
  if (node && ts.isEnumMember(node)) {
    const name = `${node.parent.name.text}.${symbol.name}`;
    return { kind: "named", name, symbol, compiler, constant: compiler.checker.getConstantValue(node) };
  }
  const initializer = node && initializerOf(node);
  const isCallable = initializer
    ? isFunctionLiteral(unwrap(initializer)) || ts.isClassExpression(unwrap(initializer))
    : compiler.isBuiltIn(symbol) &&
      compiler.checker.getTypeOfSymbol(symbol).getProperty("prototype") !== undefined;
  const isNamed =
    flags & (SymbolFlags.Class | SymbolFlags.Function | SymbolFlags.Enum | SymbolFlags.ValueModule);
  if (!isNamed && !isCallable && !(node && ts.isMethodDeclaration(node) && ts.isClassLike(node.parent)))
    return undefined;
  const hasOwnName = node && !ts.isSourceFile(node) && !ts.isExportAssignment(node);
  return { kind: "named", name: hasOwnName ? compiler.subject(node).name : symbol.name, symbol, compiler };
}

/** In a static property's initializer, `this` is the class. */
export function staticThis(compiler: Compiler, node: ts.Node): Named | undefined {
  const member = ts.findAncestor(node, (each) => ts.isClassElement(each) || ts.isFunctionLike(each));
  const isStatic =
    member && ts.isPropertyDeclaration(member) && hasModifier(member, SyntaxKind.StaticKeyword);
  const symbol = isStatic ? compiler.subject(member).container?.symbol : undefined;
  return symbol && namedValue(compiler, symbol);
}

/** Whether a declaration's value can never be assigned again. */
export function isConstant(node: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    return (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
  }
  const isStaticReadonly =
    hasModifier(node, SyntaxKind.StaticKeyword) && hasModifier(node, SyntaxKind.ReadonlyKeyword);
  return isStaticReadonly || ts.isExportAssignment(node);
}

/** What gives a declaration its value. In a `.d.ts` file, a literal type may be all that is left of it. */
export function definitionOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBindingElement(node)) return node;
  if (ts.isGetAccessor(node)) {
    const statement = sole(node.body?.statements);
    return statement && ts.isReturnStatement(statement) ? statement.expression : undefined;
  }
  const type = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? node.type : undefined;
  return initializerOf(node) ?? (type && isLiteralType(type) ? type : undefined);
}

function isLiteralType(node: ts.Node): boolean {
  if (ts.isTypeOperatorNode(node))
    return node.operator === SyntaxKind.ReadonlyKeyword && isLiteralType(node.type);
  if (ts.isTupleTypeNode(node)) return node.elements.every(isLiteralType);
  if (ts.isTypeLiteralNode(node)) return node.members.every(isLiteralType);
  if (ts.isPropertySignature(node))
    return !node.questionToken && node.type !== undefined && isLiteralType(node.type);
  return ts.isLiteralTypeNode(node);
}
