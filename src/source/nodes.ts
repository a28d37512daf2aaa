import { TypeScript as ts } from "typedoc";

/** Looks through parentheses and type assertions. */
export function unwrap(expression: ts.Expression): ts.Expression {
  while (isTransparent(expression)) expression = expression.expression;
  return expression;
}

export function isTransparent(
  node: ts.Node,
): node is
  ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function isFunctionLiteral(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** The expression that gives a variable, property or default export its value. */
export function initializerOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isExportAssignment(node)) return node.expression;
  if (isAssignment(node)) return node.right;
  const holdsValue =
    ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node);
  return holdsValue ? node.initializer : undefined;
}

export function holdsCall(node: ts.Node): boolean {
  const initializer = initializerOf(node);
  return initializer !== undefined && ts.isCallExpression(unwrap(initializer));
}

/** The node that a declaration's comment is about: `const f = () => {}` is one thing, not a variable and a function. */
export function documentedNode(declaration: ts.Node): ts.Node {
  if (ts.isPropertyAccessExpression(declaration) && isAssignment(declaration.parent))
    return declaration.parent;
  if (!isFunctionLiteral(declaration) && !ts.isClassExpression(declaration)) return declaration;
  let value: ts.Node = declaration;
  while (isTransparent(value.parent)) value = value.parent;
  return initializerOf(value.parent) === value ? value.parent : declaration;
}

export function nameNodeOf(node: ts.Node): ts.Node | undefined {
  if (isAssignment(node)) return ts.isPropertyAccessExpression(node.left) ? node.left.name : undefined;
  return isDeclaration(node) ? ts.getNameOfDeclaration(node) : undefined;
}

export type ClassOrInterface = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

export function isClassOrInterface(node: ts.Node): node is ClassOrInterface {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

/** The class or interface that a node declares a member of. */
export function containerOf(node: ts.Node): ClassOrInterface | undefined {
  if (ts.isSourceFile(node)) return undefined;
  if (isAssignment(node))
    return isThisProperty(node.left) ? ts.findAncestor(node, ts.isClassLike) : undefined;
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return node.parent.parent;
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  return isMember && isClassOrInterface(node.parent) ? node.parent : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

export function decoratorsOf(node: ts.Node | undefined): readonly ts.Decorator[] {
  return node && ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [];
}

export function isDependency({ fileName }: ts.SourceFile): boolean {
  return fileName.includes("/node_modules/");
}

function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

function isThisProperty(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

function isDeclaration(node: ts.Node): node is ts.NamedDeclaration {
  return "name" in node;
}
