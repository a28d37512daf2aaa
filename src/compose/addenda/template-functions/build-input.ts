import { TypeScript as ts } from "typedoc";
import {
  classAndBases,
  instanceMembersOf,
  mixinCallsOf,
  overriddenBy,
} from "../../../analyzer/class-members.js";
import { type Call, decoratorCallsOn } from "../../../analyzer/decorator-and-wrapper-calls.js";
import { isClassLike } from "../../../analyzer/heritage.js";
import { isHidden } from "../../../analyzer/hidden-declarations.js";
import { memberOf } from "../../../analyzer/name-resolution.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { containerOf, nameNodeOf } from "../../../analyzer/syntax.js";
import { unionMembersOf } from "../../../analyzer/type-queries.js";
import type {
  TemplateCall,
  TemplateDeclaration,
  TemplateUse,
  TemplateValue,
} from "../../../options/template-function-types.js";
import { memoize, once } from "../../../utils/memoize.js";
import { argumentsOf, bindingsOf } from "../../values/from-arguments.js";
import { inOrderApplied, withComponents } from "../composed-decorators.js";
import { toData, toRecord, valuesByData } from "./convert-values.js";

/** The declaration that a decorator or wrapper is applied to. */
export interface AppliedTo {
  /** Where its decorators are written. */
  readonly node: ts.Node;
  /** For `constructor(@Inject() readonly db: Db)`, whether the parameter is meant or the property. */
  readonly isParameter: boolean;
  /** The class that it is documented in, which may have inherited it. */
  readonly owner: Subject | undefined;
}

/**
 * A template function's argument. It is built anew each time, as a user's function may change it. A preset does not,
 * so with `isShared` all uses in a class get the same `classes`.
 */
export function toUse(
  call: Call,
  peers: readonly Call[],
  { node, isParameter, owner }: AppliedTo,
  isShared: boolean,
): TemplateUse {
  const { compiler } = call;
  const method = isParameter ? node.parent : undefined;
  const container = ts.isClassLike(node) ? node : containerOf(method ?? node);
  const declaration = toDeclaration(compiler, node, isParameter);
  const isInherited = container !== undefined && owner !== undefined && compiler.subject(container) !== owner;
  const isInheritedMember = isInherited && !isParameter && container !== node;
  const applied = inOrderApplied(decoratorCallsOn(compiler, node));
  return {
    ...toCall(call, applied),
    declaration: isInheritedMember
      ? Object.assign(declaration, { isOptional: isOptionalIn(owner, declaration.name) })
      : declaration,
    method: method && toDeclaration(compiler, method),
    classes: owner ? (isShared ? sharedClassesOf : classesOf)(owner) : [],
    declaredIn: container && (isShared ? sharedClassOf : classOf)(compiler.subject(container)),

    isInherited,
    peers: peers.map((each) => toCall(each, applied)),
  };
}

function classOf({ compiler, node }: Subject): TemplateDeclaration {
  return Object.assign(toDeclaration(compiler, node), { kind: "class" });
}

function classesOf(owner: Subject): TemplateDeclaration[] {
  return classAndBases(owner).map(classOf);
}

const sharedClassOf = memoize(classOf);
const sharedClassesOf = memoize((owner: Subject) => classAndBases(owner).map((each) => sharedClassOf(each)));

/** `applied` has the declaration's decorators, in the order that they are applied. A wrapper is none of them. */
function toCall(call: Call, applied: readonly Call[] = []): TemplateCall {
  return {
    name: call.callee.name,
    keys: [...call.callee.keys],
    args: argumentsOf(call).map(toData).map(withDeclarations),
    named: toRecord(bindingsOf(call).map(({ name, value }) => [name, value])),
    order: Math.max(0, applied.indexOf(call)),
  };
}

/** Entities refer to each other, so these are worked out only if they are read, and JSON leaves them out. */
function withDeclarations(data: TemplateValue | undefined): TemplateValue | undefined {
  const value = data?.kind === "declaration" ? valuesByData.get(data) : undefined;
  if (!data || value?.kind !== "named") return data;
  const { compiler, symbol } = value;
  const get = once((): TemplateDeclaration[] => {
    const subject = symbol.valueDeclaration && compiler.subject(symbol.valueDeclaration);
    if (!subject) return [];
    return isClassLike(subject)
      ? classesOf(subject)
      : [subject, ...overriddenBy(subject)].map(({ node }) => toDeclaration(compiler, node));
  });
  return Object.defineProperty(data, "declarations", { get });
}

function toDeclaration(compiler: Compiler, node: ts.Node, isParameter = false): TemplateDeclaration {
  const subject = compiler.subject(node);
  const parameters = ts.isFunctionLike(node) ? node.parameters : [];
  const decorators = decoratorCallsOn(compiler, node);
  const applied = inOrderApplied(decorators);
  const toDeclarations = (subjects: readonly Subject[]): TemplateDeclaration[] =>
    subjects.map((each) => toDeclaration(compiler, each.node));
  const members = once(() => toDeclarations(instanceMembersOf(subject)));
  const declaration: TemplateDeclaration = {
    name: nameOf(node),
    kind: isParameter ? "parameter" : kindOf(node),
    isOptional: isOptional(node, isParameter),
    hasInitializer: "initializer" in node && node.initializer !== undefined,
    decorators: withComponents(decorators).map((each) => toCall(each, applied)),
    parameters: parameters.map((each) => toDeclaration(compiler, each, true)),
    // These are worked out only if they are read. A class's members would otherwise be built once for each member.
    get isHidden() {
      return isHidden(subject);
    },
    get isArray() {
      return typesOf(subject).every(
        (type) => compiler.checker.isArrayType(type) || compiler.checker.isTupleType(type),
      );
    },
    get isFunction() {
      return typesOf(subject).every(
        (type) => type.getCallSignatures().length > 0 || type.getSymbol()?.name === "Function",
      );
    },
    get isGetterOnly() {
      return ts.isGetAccessor(node) && !subject.symbol?.declarations?.some(ts.isSetAccessor);
    },
    get overrides() {
      return isParameter ? [] : toDeclarations(overriddenBy(subject));
    },
    get members() {
      return members();
    },
    get mixins() {
      return mixinCallsOf(subject).map((each) => toCall(each));
    },
  };
  const { symbol } = subject;
  if (symbol) valuesByData.set(declaration, { kind: "named", name: declaration.name, symbol, compiler });
  return declaration;
}

function typesOf({ node, compiler: { checker } }: Subject): readonly ts.Type[] {
  return unionMembersOf(checker.getTypeAtLocation(node).getNonNullableType());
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
