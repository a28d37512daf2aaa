import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../../analyzer/subject.js";
import { documentedNode, valueExpressionOf } from "../../../analyzer/syntax.js";

/** What a module or namespace exports, by name. For CommonJS a build turns `export default` into `export =`. */
export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): Map<string, ts.Symbol> {
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  if (assigned) return new Map([["default", assigned]]);
  const exported = checker
    .getExportsOfModule(module)
    .filter(({ flags }) => !(flags & ts.SymbolFlags.ClassMember));
  return new Map(exported.map((symbol) => [symbol.name, symbol]));
}

/** The authored symbol of an export. From JavaScript, an object's properties are built as exports too. */
export function exportNamed(
  { checker, context }: Compiler,
  owner: ts.Symbol,
  name: string,
): ts.Symbol | undefined {
  const assigned = owner.exports?.get(ts.InternalSymbolName.ExportEquals);
  const exported =
    owner.flags & ts.SymbolFlags.Module ? checker.tryGetMemberInModuleExports(name, owner) : undefined;
  const found =
    (name === "default" ? assigned : undefined) ??
    exported ??
    owner.exports?.get(ts.escapeLeadingUnderscores(name)) ??
    checker.getTypeOfSymbol(assigned ?? owner).getProperty(name);
  return found && context.resolveAliasedSymbol(found);
}

/** The names for which {@link exportNamed} finds something in a module. */
export function exportNamesOf(checker: ts.TypeChecker, module: ts.Symbol): string[] {
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const symbols = [
    ...checker.getExportsOfModule(module),
    ...(module.exports?.values() ?? []),
    ...checker.getTypeOfSymbol(assigned ?? module).getProperties(),
  ];
  return [...(assigned ? ["default"] : []), ...symbols.map(({ name }) => name)];
}

/** From JavaScript, `Shape.FIRST = circle` and `{ circle }` are built as exports of `circle` itself. */
export function symbolNamedBy({ checker, context }: Compiler, property: ts.Symbol): ts.Symbol {
  const node = property.flags & ts.SymbolFlags.Property ? property.valueDeclaration : undefined;
  const value = node && valueExpressionOf(documentedNode(node));
  const named =
    node && ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : value && checker.getSymbolAtLocation(value);
  return named ? context.resolveAliasedSymbol(named) : property;
}
