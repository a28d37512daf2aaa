import { TypeScript as ts } from "typedoc";

/** Looks through parentheses and type assertions. */
export function unwrap(expression: ts.Expression): ts.Expression {
  while (isTransparent(expression)) expression = expression.expression;
  return expression;
}

/** `this.save.bind(this)` is still `save`. With more arguments it takes other parameters. */
export function withoutBind(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const callee = ts.isCallExpression(node) && node.arguments.length === 1 ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) && callee.name.text === "bind"
    ? unwrap(callee.expression)
    : node;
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

/** `Object.assign(menu, { Item })` is still `menu`. */
export function withoutObjectAssign(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  const [target] =
    ts.isCallExpression(node) && node.expression.getText() === "Object.assign" ? node.arguments : [];
  return target ? withoutObjectAssign(target) : node;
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

/** What a declaration holds or a `return` gives, less parentheses and assertions. */
export function valueExpressionOf(node: ts.Node): ts.Expression | undefined {
  const value = ts.isReturnStatement(node) ? node.expression : initializerOf(node);
  return value && unwrap(value);
}

/** The annotation of a variable or property, or in JavaScript a `@type` tag. */
export function declaredTypeOf(node: ts.Node): ts.TypeNode | undefined {
  const annotation = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) ? node.type : undefined;
  return annotation ?? (isJavaScript(node) ? ts.getJSDocTypeTag(node)?.typeExpression.type : undefined);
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

/** In JavaScript, a function's `@overload` tags declare its signatures. These come first, and then the function. */
export function withJsDocOverloads(declarations: readonly ts.Node[]): readonly ts.Node[] {
  if (!declarations.some(isJavaScript)) return declarations;
  return declarations.flatMap((node) => {
    const tags =
      isJavaScript(node) && ts.isFunctionLike(node) ? ts.getAllJSDocTags(node, ts.isJSDocOverloadTag) : [];
    return [...tags.map(({ typeExpression }) => typeExpression), node];
  });
}

export function isJavaScript({ flags }: ts.Node): boolean {
  return (flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** The declaration that has a node's name and modifiers: for an `@overload` tag, the function below it. */
function namedNode(node: ts.Node): ts.Node {
  return ts.isJSDocSignature(node) && ts.isJSDocOverloadTag(node.parent) ? node.parent.parent.parent : node;
}

export function nameNodeOf(declaration: ts.Node): ts.Node | undefined {
  const node = namedNode(declaration);
  if (isAssignment(node)) return ts.isPropertyAccessExpression(node.left) ? node.left.name : undefined;
  return isDeclaration(node) ? ts.getNameOfDeclaration(node) : undefined;
}

/** The statement around a name in `export { name }` or `export * as name`. */
export function exportStatementOf(node: ts.Node): ts.ExportDeclaration | undefined {
  if (ts.isExportSpecifier(node)) return node.parent.parent;
  return ts.isNamespaceExport(node) ? node.parent : undefined;
}

export type ClassOrInterface = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

export function isClassOrInterface(node: ts.Node): node is ClassOrInterface {
  return ts.isClassLike(node) || ts.isInterfaceDeclaration(node);
}

/** The class or interface that a node declares a member of. */
export function containerOf(declaration: ts.Node): ClassOrInterface | undefined {
  const node = namedNode(declaration);
  if (ts.isSourceFile(node)) return undefined;
  if (isAssignment(node))
    return isThisProperty(node.left) ? ts.findAncestor(node, ts.isClassLike) : undefined;
  if (ts.isParameterPropertyDeclaration(node, node.parent)) return node.parent.parent;
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
  return isMember && isClassOrInterface(node.parent) ? node.parent : undefined;
}

export function hasModifier(declaration: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  const node = namedNode(declaration);
  return ts.canHaveModifiers(node) && (node.modifiers?.some((modifier) => modifier.kind === kind) ?? false);
}

export function decoratorsOf(node: ts.Node): readonly ts.Decorator[] {
  return ts.canHaveDecorators(node) ? (node.modifiers?.filter(ts.isDecorator) ?? []) : [];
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

/** The members of a union other than `null` and `undefined`, or else the type itself. */
export function withoutNullish(type: ts.TypeNode): ts.TypeNode[] {
  const members = ts.isUnionTypeNode(type) ? type.types : [type];
  return members.filter((each) => !["null", "undefined"].includes(each.getText()));
}

/** Whether a function's body opens with a `throw` statement. */
export function onlyThrows(declaration: ts.Node): boolean {
  const node = valueExpressionOf(declaration) ?? declaration;
  const body = ts.isFunctionLike(node) && "body" in node ? node.body : undefined;
  const [first] = body && ts.isBlock(body) ? body.statements : [];
  return first !== undefined && ts.isThrowStatement(first);
}
