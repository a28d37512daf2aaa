import { TypeScript as ts } from "typedoc";
import { initializerOf, isTransparent, unwrap } from "../../source/nodes.js";
import type { Compiler } from "../../source/subject.js";
import {
  array,
  isUndefined,
  object,
  opaque,
  primitive,
  sizeOf,
  UNDEFINED,
  unknown,
  type Opaque,
  type Primitive,
  type Value,
} from "../value.js";
import { accessName, accessProperty } from "./access.js";
import { staticThis } from "./declarations.js";
import { isLocal, isOperation, parameterIn, sourceIn, type Frame } from "./frame.js";
import { checkSize, checkSteps } from "./limits.js";
import { literalOf } from "./literals.js";
import { applyBinary, applyPrefix, KEEPS_LEFT } from "./operators.js";

/** Folds each node of a program once, and throws where a constant goes past a limit. */
export class Folder {
  readonly #compiler: Compiler;
  readonly #frame: Frame | undefined;
  /** Each value is kept with the steps it took, so that the limit does not depend on what was folded before. */
  readonly #folded = new Map<ts.Node, { value: Value; steps: number }>();
  readonly #open = new Set<ts.Node>();
  #depth = 0;
  #deepest = 0;

  constructor(compiler: Compiler, frame?: Frame) {
    this.#compiler = compiler;
    this.#frame = frame;
  }

  fold(written: ts.Node): Value {
    const node = isTransparent(written) ? unwrap(written) : written;
    if (this.#open.has(node)) return opaque(node.getText());
    const { value, steps } = this.#folded.get(node) ?? this.#foldAnew(node);
    checkSteps(this.#depth + steps);
    this.#deepest = Math.max(this.#deepest, this.#depth + steps);
    return value;
  }

  list(nodes: readonly ts.Node[]): Value | undefined {
    const pieces = nodes.map((node) =>
      ts.isSpreadElement(node) ? this.fold(node.expression) : array([this.fold(node)]),
    );
    checkSize(pieces.reduce((total, piece) => total + sizeOf(piece), 0));
    return pieces.every((piece) => piece.kind === "array")
      ? array(pieces.flatMap(({ items }) => items))
      : undefined;
  }

  #foldAnew(node: ts.Node): { value: Value; steps: number } {
    const given = literalOf(node) ?? (this.#frame && parameterIn(this.#frame, node));
    if (given) return { value: given, steps: 0 };
    const [depth, deepest] = [this.#depth, this.#deepest];
    this.#deepest = this.#depth = depth + (isStep(node) ? 1 : 0);
    this.#open.add(node);
    try {
      checkSteps(this.#depth);
      const value = this.#compute(node);
      const known = value && value.kind !== "opaque" ? value : this.#notConstant(node, value);
      checkSize(sizeOf(known));
      const result = { value: known, steps: this.#deepest - depth };
      this.#folded.set(node, result);
      return result;
    } finally {
      this.#open.delete(node);
      [this.#depth, this.#deepest] = [depth, deepest];
    }
  }

  #notConstant(node: ts.Node, found: Opaque | undefined): Opaque {
    const [frame, written] = [this.#frame, { compiler: this.#compiler, node }];
    if (!frame) return { ...opaque(node.getText()), written };
    if (found && ts.isIdentifier(node) && isLocal(frame, node)) return found;
    // In a frame, an operator or a property may well be what decides whether anything is given.
    const isUnknown = isOperation(node) || found?.isUnknown;
    return { ...opaque(sourceIn(frame, node, (each) => this.fold(each))), isUnknown, written };
  }

  #compute(node: ts.Node): Value | undefined {
    if (ts.isIdentifier(node)) return accessName(this.#compiler, node, this.#step);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return staticThis(this.#compiler, node);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.#property(node.expression, this.#key(node.argumentExpression));
    if (ts.isBindingElement(node)) return this.#binding(node);
    if (ts.isArrayLiteralExpression(node) || ts.isTupleTypeNode(node)) return this.list(node.elements);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, node.properties);
    if (ts.isTypeLiteralNode(node)) return this.#object(node, node.members);
    if (ts.isLiteralTypeNode(node)) return this.fold(node.literal);
    if (ts.isTypeOperatorNode(node)) return this.fold(node.type);
    if (ts.isTemplateExpression(node)) return this.#template(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isPrefixUnaryExpression(node))
      return this.#with(node.operand, (operand) => result(applyPrefix(node.operator, operand)));
    if (ts.isConditionalExpression(node))
      return this.#test(node.condition, (holds) => this.fold(holds ? node.whenTrue : node.whenFalse));
    const frozen =
      ts.isCallExpression(node) && node.expression.getText() === "Object.freeze"
        ? node.arguments[0]
        : undefined;
    return frozen && this.fold(frozen);
  }

  /** Goes on only if a node folds to a primitive. An enum member counts as its value. */
  #with<Result>(node: ts.Node, next: (value: Primitive) => Result | undefined): Result | undefined {
    const value = this.fold(node);
    if (value.kind === "primitive") return next(value.value);
    return value.kind === "named" && value.constant !== undefined ? next(value.constant) : undefined;
  }

  /** Like `#with`, for a test that any array, object, class or function passes. */
  #test(node: ts.Node, next: (value: Primitive) => Value): Value | undefined {
    const value = this.fold(node);
    const isObject =
      value.kind === "named"
        ? value.constant === undefined && !(value.symbol.flags & ts.SymbolFlags.EnumMember)
        : "size" in value;
    return isObject ? next(true) : this.#with(node, next);
  }

  #key(node: ts.Node): string | undefined {
    return this.#with(node, String);
  }

  readonly #step = (_compiler: Compiler, node: ts.Node): Value => this.fold(node);

  #property(owner: ts.Node, key: string | undefined): Value | undefined {
    if (key === undefined) return undefined;
    const value = this.fold(owner);
    // Options that are passed on leave most of their properties out, or are left out themselves.
    const isOptions = this.#frame && (value.kind === "object" || isUndefined(value));
    return accessProperty(value, key, this.#step) ?? (isOptions ? UNDEFINED : undefined);
  }

  #binding(node: ts.BindingElement): Value | undefined {
    const { parent: pattern, propertyName, name, initializer, dotDotDotToken } = node;
    const whole = ts.isBindingElement(pattern.parent) ? pattern.parent : pattern.parent.initializer;
    if (!whole || dotDotDotToken) return undefined;
    const key = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(node))
      : this.#nameOf(propertyName ?? name);
    const value = this.#property(whole, key);
    return initializer && (!value || isUndefined(value)) ? this.fold(initializer) : value;
  }

  #nameOf(name: ts.Node): string | undefined {
    return ts.isIdentifier(name)
      ? name.text
      : this.#key(ts.isComputedPropertyName(name) ? name.expression : name);
  }

  #object(node: ts.Node, members: readonly (ts.ObjectLiteralElementLike | ts.TypeElement)[]): Value {
    const properties = new Map<string, Value>();
    let openSource: string | undefined;
    for (const member of members) {
      const added = this.#addedBy(member);
      if (added.kind === "primitive") continue;
      if (added.kind !== "object" || added.openSource !== undefined) {
        // What is not known may replace any property before it.
        openSource = node.getText();
        for (const key of properties.keys()) properties.set(key, unknown(`${openSource}.${key}`));
      }
      if (added.kind === "object") added.properties.forEach((value, key) => properties.set(key, value));
    }
    return object(properties, openSource);
  }

  #addedBy(member: ts.ObjectLiteralElementLike | ts.TypeElement): Value {
    if (ts.isSpreadAssignment(member)) return this.fold(member.expression);
    const key = member.name && this.#nameOf(member.name);
    return key === undefined
      ? opaque(member.getText())
      : object(new Map([[key, this.fold(valueNodeOf(member))]]));
  }

  #template({ head, templateSpans }: ts.TemplateExpression): Value | undefined {
    let text = head.text;
    for (const { expression, literal } of templateSpans) {
      const piece = this.#key(expression);
      if (piece === undefined) return undefined;
      text += piece + literal.text;
      checkSize(text.length);
    }
    return primitive(text);
  }

  #binary({ left, operatorToken: { kind }, right }: ts.BinaryExpression): Value | undefined {
    const keepsLeft = KEEPS_LEFT.get(kind);
    if (keepsLeft) return this.#test(left, (value) => this.fold(keepsLeft(value) ? left : right));
    return this.#with(left, (first) =>
      this.#with(right, (second) => result(applyBinary(kind, first, second))),
    );
  }
}

/** `const b = a` is a step, and so is `const b = a + 1`: the name in the sum is not another. */
function isStep(node: ts.Node): boolean {
  const holder = ts.findAncestor(node.parent, (each) => !isTransparent(each));
  return (
    !ts.isIdentifier(node) ||
    (holder !== undefined && !ts.isPropertyAssignment(holder) && initializerOf(holder) !== undefined)
  );
}

function valueNodeOf(member: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(member)) return member.initializer;
  if (ts.isShorthandPropertyAssignment(member)) return member.name;
  return ts.isPropertySignature(member) && member.type ? member.type : member;
}

function result(value: Primitive): Value | undefined {
  return value === undefined ? undefined : primitive(value);
}
