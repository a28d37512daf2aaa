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
  type Primitive,
  type Value,
} from "../value.js";
import { accessName, accessProperty } from "./access.js";
import { staticThis } from "./declarations.js";
import { checkSize, checkSteps } from "./limits.js";
import { literalOf } from "./literals.js";
import { applyBinary, applyPrefix, KEEPS_LEFT } from "./operators.js";

/** Folds each node of a program once, and throws where a constant goes past a limit. */
export class Folder {
  readonly #compiler: Compiler;
  /** Each value is kept with the steps it took, so that the limit does not depend on what was folded before. */
  readonly #folded = new Map<ts.Node, { value: Value; steps: number }>();
  readonly #open = new Set<ts.Node>();
  #depth = 0;
  #deepest = 0;

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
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
    const literal = literalOf(node);
    if (literal) return { value: literal, steps: 0 };
    const [depth, deepest] = [this.#depth, this.#deepest];
    this.#deepest = this.#depth = depth + (isStep(node) ? 1 : 0);
    this.#open.add(node);
    try {
      checkSteps(this.#depth);
      const value = this.#compute(node);
      const known = value && value.kind !== "opaque" ? value : opaque(node.getText());
      checkSize(sizeOf(known));
      const result = { value: known, steps: this.#deepest - depth };
      this.#folded.set(node, result);
      return result;
    } finally {
      this.#open.delete(node);
      [this.#depth, this.#deepest] = [depth, deepest];
    }
  }

  #compute(node: ts.Node): Value | undefined {
    if (ts.isIdentifier(node)) return accessName(this.#compiler, node, this.#step);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return staticThis(this.#compiler, node);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.#property(node.expression, this.#key(node.argumentExpression));
    if (ts.isBindingElement(node)) return this.#binding(node);
    if (ts.isArrayLiteralExpression(node) || ts.isTupleTypeNode(node)) return this.list(node.elements);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node.properties);
    if (ts.isTypeLiteralNode(node)) return this.#object(node.members);
    if (ts.isLiteralTypeNode(node)) return this.fold(node.literal);
    if (ts.isTypeOperatorNode(node)) return this.fold(node.type);
    if (ts.isTemplateExpression(node)) return this.#template(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isPrefixUnaryExpression(node))
      return this.#with(node.operand, (operand) => result(applyPrefix(node.operator, operand)));
    if (ts.isConditionalExpression(node))
      return this.#with(node.condition, (holds) => this.fold(holds ? node.whenTrue : node.whenFalse));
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

  #key(node: ts.Node): string | undefined {
    return this.#with(node, String);
  }

  readonly #step = (_compiler: Compiler, node: ts.Node): Value => this.fold(node);

  #property(owner: ts.Node, key: string | undefined): Value | undefined {
    return key === undefined ? undefined : accessProperty(this.fold(owner), key, this.#step);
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

  #object(members: readonly (ts.ObjectLiteralElementLike | ts.TypeElement)[]): Value | undefined {
    const properties = new Map<string, Value>();
    for (const member of members) {
      if (ts.isSpreadAssignment(member)) {
        const spread = this.fold(member.expression);
        if (spread.kind === "object") spread.properties.forEach((value, key) => properties.set(key, value));
        else if (spread.kind !== "primitive") return undefined;
      } else {
        const key = member.name && this.#nameOf(member.name);
        if (key === undefined) return undefined;
        properties.set(key, this.fold(valueNodeOf(member)));
      }
    }
    return object(properties);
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
    if (keepsLeft) return this.#with(left, (value) => this.fold(keepsLeft(value) ? left : right));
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
