// Where exports say nothing, names are all there is to go by.
import { TypeScript as ts } from "typedoc";
import { nameNodeOf } from "../../source/nodes.js";

export type Scope = ts.SourceFile | ts.ModuleBlock;

/** Source text less what a build changes: its layout, and the numbers that keep a bundle's names apart. */
export function asBuilt(text: string): string {
  return text.replace(/[$_]\d+\b|[\s;,]/g, "").replaceAll("'", '"');
}

/** A bundler names a default export as it likes. */
export function isNamedAlike(built: ts.Symbol, source: ts.Symbol): boolean {
  return source.name === "default" || asBuilt(built.name) === asBuilt(source.name);
}

/** Rollup fills a namespace with stand-ins, as `declare const shapes_area: typeof area`. */
export function forwardedBy(node: ts.Node): ts.Identifier | undefined {
  if (!ts.isVariableDeclaration(node) && !ts.isTypeAliasDeclaration(node)) return undefined;
  const { type, name } = node;
  const target =
    type && (ts.isTypeQueryNode(type) ? type.exprName : ts.isTypeReferenceNode(type) && type.typeName);
  const isStandIn =
    target && ts.isIdentifier(target) && asBuilt(name.getText()).endsWith(`_${asBuilt(target.text)}`);
  return isStandIn ? target : undefined;
}

/** What has a comment and is no export: a global or an augmentation. */
export function unexportedIn(scope: Scope): ts.Node[] {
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
