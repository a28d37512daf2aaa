import { TypeScript as ts } from "typedoc";
import type { TemplateCall, TemplateDeclaration, TemplateUse } from "../../options/types.js";
import { decoratorCallsOn, type Call } from "../../source/calls.js";
import { isClassLike, parentsOf } from "../../source/heritage.js";
import { containerOf, nameNodeOf } from "../../source/nodes.js";
import { memberOf } from "../../source/scope.js";
import type { Compiler, Subject } from "../../source/subject.js";
import { argumentsOf, bindingsOf } from "../../values/names/arguments.js";
import { withParts } from "../made-of.js";
import { toData, toRecord } from "./values.js";

/** A declaration that something is applied to, on the page of one class. */
export interface Target {
  /** Where its decorators are written. */
  readonly node: ts.Node;
  /** Tells the two sides of a parameter property apart. */
  readonly isParameter: boolean;
  readonly owner: Subject | undefined;
}

/** Made anew for each call of a function, so that one which changes its data harms no other. */
export function toUse(call: Call, peers: readonly Call[], { node, isParameter, owner }: Target): TemplateUse {
  const { compiler } = call;
  const method = isParameter ? node.parent : undefined;
  const container = containerOf(method ?? node);
  const declaration = toDeclaration(compiler, node, isParameter);
  const isInherited = container !== undefined && owner !== undefined && compiler.subject(container) !== owner;
  return {
    ...toCall(call),
    declaration:
      isInherited && !isParameter
        ? { ...declaration, isOptional: isOptionalIn(owner, declaration.name) }
        : declaration,
    method: method && toDeclaration(compiler, method),
    classes: lineOf(owner).map((each) => ({ ...toDeclaration(each.compiler, each.node), kind: "class" })),
    isInherited,
    peers: peers.map(toCall),
  };
}

function toCall(call: Call): TemplateCall {
  return {
    name: call.callee.name,
    keys: [...call.callee.keys],
    args: argumentsOf(call).map(toData),
    named: toRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
  };
}

function toDeclaration(compiler: Compiler, node: ts.Node, isParameter = false): TemplateDeclaration {
  const parameters = ts.isFunctionLike(node) ? node.parameters : [];
  return {
    name: nameOf(node),
    kind: isParameter ? "parameter" : kindOf(node),
    isOptional: isOptional(node, isParameter),
    decorators: withParts(decoratorCallsOn(compiler, node)).map(toCall),
    parameters: parameters.map((each) => toDeclaration(compiler, each, true)),
  };
}

function isOptional(node: ts.Node, isParameter: boolean): boolean {
  const hasDefault = isParameter && ts.isParameter(node) && node.initializer !== undefined;
  return hasDefault || ("questionToken" in node && node.questionToken !== undefined);
}

function isOptionalIn({ compiler, symbol }: Subject, name: string): boolean {
  const member = symbol && memberOf(compiler, symbol, name, true);
  return member !== undefined && (member.flags & ts.SymbolFlags.Optional) !== 0;
}

function nameOf(node: ts.Node): string {
  const name = nameNodeOf(node);
  if (!name) return ts.isConstructorDeclaration(node) ? "constructor" : "default";
  return ts.isStringLiteralLike(name) ? name.text : name.getText();
}

function kindOf(node: ts.Node): TemplateDeclaration["kind"] {
  if (ts.isClassLike(node)) return "class";
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (ts.isMethodDeclaration(node)) return "method";
  if (ts.isAccessor(node)) return "accessor";
  return ts.isVariableDeclaration(node) || ts.isExportAssignment(node) ? "variable" : "property";
}

/** A class, and then its bases. */
function lineOf(owner: Subject | undefined): Subject[] {
  const line = new Set(owner ? [owner] : []);
  for (const each of line)
    for (const { via, declarations } of parentsOf(each))
      if (!via.isImplements) declarations.filter(isClassLike).forEach((base) => line.add(base));
  return [...line].filter((each) => each === owner || !ts.isInterfaceDeclaration(each.node));
}
