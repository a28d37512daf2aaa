import { TypeScript as ts } from "typedoc";
import type { Compiler } from "../../analyzer/subject.js";
import { initializerOf, isTransparent, unwrap } from "../../analyzer/syntax.js";
import { memoize } from "../../utils/memoize.js";
import { accessName, accessProperty, accessSymbol, staticThis } from "./names-and-properties.js";
import { applyBinary, applyPrefix, KEEPS_LEFT } from "./operators.js";
import { type CallFrame, codeIn, isLocal, isOperation, parameterIn } from "./substitute-parameters.js";
import {
  array,
  isUndefined,
  object,
  opaque,
  type Opaque,
  primitive,
  type Primitive,
  sizeOf,
  UNDEFINED,
  unknown,
  type Value,
} from "./value.js";

const MAX_STEPS = 200;
const MAX_SIZE = 1_000_000;

/** Thrown to give up on a constant. The message names the limit. */
class PastLimit extends Error {}

/** The value of an expression. No code is run. */
export function evaluate(compiler: Compiler, node: ts.Node, frame?: CallFrame): Value {
  return withinLimits([node], () => evaluatorFor(compiler, frame).evaluate(node));
}

/** The values of a call's arguments, with any spreads expanded. */
export function evaluateList(compiler: Compiler, nodes: readonly ts.Expression[], frame?: CallFrame): Value {
  return withinLimits(nodes, () => evaluatorFor(compiler, frame).list(nodes) ?? opaqueCodeOf(nodes));
}

/** The value of a constant, enum member, class or function. Anything else has none. */
export function valueOfSymbol(compiler: Compiler, symbol: ts.Symbol): Value | undefined {
  return accessSymbol(compiler, symbol, evaluate);
}

export function evaluateProperty(owner: Value, key: string): Value | undefined {
  return accessProperty(owner, key, evaluate);
}

function withinLimits(nodes: readonly ts.Node[], compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (error instanceof PastLimit) return { ...opaqueCodeOf(nodes), limit: error.message };
    throw error;
  }
}

function opaqueCodeOf(nodes: readonly ts.Node[]): Opaque {
  return opaque(nodes.map((node) => node.getText()).join(", "));
}

function evaluatorFor(compiler: Compiler, frame: CallFrame | undefined): Evaluator {
  return frame ? evaluatorIn(frame) : evaluatorOf(compiler);
}

const evaluatorIn = memoize((frame: CallFrame) => new Evaluator(frame.compiler, frame));
const evaluatorOf = memoize((compiler: Compiler) => new Evaluator(compiler));

/** Evaluates each node of a program once, and throws where a constant goes past a limit. */
class Evaluator {
  readonly #compiler: Compiler;
  readonly #frame: CallFrame | undefined;
  /** Each value is cached with the steps it took, so that the limit does not depend on the order of evaluation. */
  readonly #cache = new Map<ts.Node, { value: Value; steps: number }>();
  /** The nodes being evaluated, to stop at a cycle such as `const a = b, b = a`. */
  readonly #inProgress = new Set<ts.Node>();
  #depth = 0;
  /** The greatest depth reached within the node being evaluated. */
  #deepest = 0;

  constructor(compiler: Compiler, frame?: CallFrame) {
    this.#compiler = compiler;
    this.#frame = frame;
  }

  evaluate(expression: ts.Node): Value {
    const node = isTransparent(expression) ? unwrap(expression) : expression;
    if (this.#inProgress.has(node)) return opaque(node.getText());
    const { value, steps } = this.#cache.get(node) ?? this.#evaluateAndCache(node);
    checkSteps(this.#depth + steps);
    this.#deepest = Math.max(this.#deepest, this.#depth + steps);
    return value;
  }

  list(nodes: readonly ts.Node[]): Value | undefined {
    const pieces = nodes.map((node) =>
      ts.isSpreadElement(node) ? this.evaluate(node.expression) : array([this.evaluate(node)]),
    );
    checkSize(pieces.reduce((total, piece) => total + sizeOf(piece), 0));
    return pieces.every((piece) => piece.kind === "array")
      ? array(pieces.flatMap(({ items }) => items))
      : undefined;
  }

  #evaluateAndCache(node: ts.Node): { value: Value; steps: number } {
    const given = literalOf(node) ?? (this.#frame && parameterIn(this.#frame, node));
    if (given) return { value: given, steps: 0 };
    const [depth, deepest] = [this.#depth, this.#deepest];
    this.#deepest = this.#depth = depth + (isStep(node) ? 1 : 0);
    this.#inProgress.add(node);
    try {
      checkSteps(this.#depth);
      const value = this.#compute(node);
      const known = value && value.kind !== "opaque" ? value : this.#notConstant(node, value);
      checkSize(sizeOf(known));
      const result = { value: known, steps: this.#deepest - depth };
      this.#cache.set(node, result);
      return result;
    } finally {
      this.#inProgress.delete(node);
      [this.#depth, this.#deepest] = [depth, deepest];
    }
  }

  #notConstant(node: ts.Node, found: Opaque | undefined): Opaque {
    const [frame, expression] = [this.#frame, { compiler: this.#compiler, node }];
    if (!frame) return { ...opaque(node.getText()), expression };
    if (found && ts.isIdentifier(node) && isLocal(frame, node)) return found;
    // Where `options` is not constant, `options.ttl` or `options ?? fallback` may or may not give anything.
    const isUnknown = isOperation(node) || found?.isUnknown;
    return { ...opaque(codeIn(frame, node, (each) => this.evaluate(each))), isUnknown, expression };
  }

  #compute(node: ts.Node): Value | undefined {
    if (ts.isIdentifier(node)) return accessName(this.#compiler, node, this.#evaluateDefinition);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return staticThis(this.#compiler, node);
    if (ts.isPropertyAccessExpression(node)) return this.#property(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.#property(node.expression, this.#stringOf(node.argumentExpression));
    if (ts.isBindingElement(node)) return this.#binding(node);
    if (ts.isArrayLiteralExpression(node) || ts.isTupleTypeNode(node)) return this.list(node.elements);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, node.properties);
    if (ts.isTypeLiteralNode(node)) return this.#object(node, node.members);
    if (ts.isLiteralTypeNode(node)) return this.evaluate(node.literal);
    if (ts.isTypeOperatorNode(node)) return this.evaluate(node.type);
    if (ts.isTemplateExpression(node)) return this.#template(node);
    if (ts.isBinaryExpression(node)) return this.#binary(node);
    if (ts.isPrefixUnaryExpression(node))
      return this.#withPrimitive(node.operand, (operand) =>
        operationResult(applyPrefix(node.operator, operand)),
      );
    if (ts.isConditionalExpression(node))
      return this.#withCondition(node.condition, (holds) =>
        this.evaluate(holds ? node.whenTrue : node.whenFalse),
      );
    const frozen =
      ts.isCallExpression(node) && node.expression.getText() === "Object.freeze"
        ? node.arguments[0]
        : undefined;
    return frozen && this.evaluate(frozen);
  }

  /** Goes on only if a node evaluates to a primitive. An enum member counts as its value. */
  #withPrimitive<Result>(node: ts.Node, next: (value: Primitive) => Result | undefined): Result | undefined {
    const value = this.evaluate(node);
    if (value.kind === "primitive") return next(value.value);
    return value.kind === "named" && value.constant !== undefined ? next(value.constant) : undefined;
  }

  /** Like `#withPrimitive`, for a test that any array, object, class or function passes. */
  #withCondition(node: ts.Node, next: (value: Primitive) => Value): Value | undefined {
    const value = this.evaluate(node);
    const isObject =
      value.kind === "named"
        ? value.constant === undefined && !(value.symbol.flags & ts.SymbolFlags.EnumMember)
        : "size" in value;
    return isObject ? next(true) : this.#withPrimitive(node, next);
  }

  #stringOf(node: ts.Node): string | undefined {
    return this.#withPrimitive(node, String);
  }

  readonly #evaluateDefinition = (_compiler: Compiler, node: ts.Node): Value => this.evaluate(node);

  #property(owner: ts.Node, key: string | undefined): Value | undefined {
    if (key === undefined) return undefined;
    const value = this.evaluate(owner);
    // In `(options) => Cache(options.ttl)`, `ttl` is `undefined` if the caller omits it, or omits `options`.
    const isOptions = this.#frame && (value.kind === "object" || isUndefined(value));
    return accessProperty(value, key, this.#evaluateDefinition) ?? (isOptions ? UNDEFINED : undefined);
  }

  #binding(node: ts.BindingElement): Value | undefined {
    const { parent: pattern, propertyName, name, initializer, dotDotDotToken } = node;
    const whole = ts.isBindingElement(pattern.parent) ? pattern.parent : pattern.parent.initializer;
    if (!whole || dotDotDotToken) return undefined;
    const key = ts.isArrayBindingPattern(pattern)
      ? String(pattern.elements.indexOf(node))
      : this.#nameOf(propertyName ?? name);
    const value = this.#property(whole, key);
    return initializer && (!value || isUndefined(value)) ? this.evaluate(initializer) : value;
  }

  #nameOf(name: ts.Node): string | undefined {
    return ts.isIdentifier(name)
      ? name.text
      : this.#stringOf(ts.isComputedPropertyName(name) ? name.expression : name);
  }

  #object(node: ts.Node, members: readonly (ts.ObjectLiteralElementLike | ts.TypeElement)[]): Value {
    const properties = new Map<string, Value>();
    let openCode: string | undefined;
    for (const member of members) {
      const added = this.#addedBy(member);
      if (added.kind === "primitive") continue;
      if (added.kind !== "object" || added.openCode !== undefined) {
        // `{ a: 1, ...rest }`: a spread or key that is not constant may replace any property before it.
        openCode = node.getText();
        for (const key of properties.keys()) properties.set(key, unknown(`${openCode}.${key}`));
      }
      if (added.kind === "object") added.properties.forEach((value, key) => properties.set(key, value));
    }
    return object(properties, openCode);
  }

  #addedBy(member: ts.ObjectLiteralElementLike | ts.TypeElement): Value {
    if (ts.isSpreadAssignment(member)) return this.evaluate(member.expression);
    const key = member.name && this.#nameOf(member.name);
    return key === undefined
      ? opaque(member.getText())
      : object(new Map([[key, this.evaluate(valueNodeOf(member))]]));
  }

  #template({ head, templateSpans }: ts.TemplateExpression): Value | undefined {
    let text = head.text;
    for (const { expression, literal } of templateSpans) {
      const piece = this.#stringOf(expression);
      if (piece === undefined) return undefined;
      text += piece + literal.text;
      checkSize(text.length);
    }
    return primitive(text);
  }

  #binary({ left, operatorToken: { kind }, right }: ts.BinaryExpression): Value | undefined {
    const keepsLeft = KEEPS_LEFT.get(kind);
    if (keepsLeft)
      return this.#withCondition(left, (value) => this.evaluate(keepsLeft(value) ? left : right));
    return this.#withPrimitive(left, (first) =>
      this.#withPrimitive(right, (second) => operationResult(applyBinary(kind, first, second))),
    );
  }
}

/** Whether a node counts towards `MAX_STEPS`. `const b = a` is one step, and so is `const b = a + 1`. */
function isStep(node: ts.Node): boolean {
  const parent = ts.findAncestor(node.parent, (each) => !isTransparent(each));
  return (
    !ts.isIdentifier(node) ||
    (parent !== undefined && !ts.isPropertyAssignment(parent) && initializerOf(parent) !== undefined)
  );
}

function valueNodeOf(member: ts.Node): ts.Node {
  if (ts.isPropertyAssignment(member)) return member.initializer;
  if (ts.isShorthandPropertyAssignment(member)) return member.name;
  return ts.isPropertySignature(member) && member.type ? member.type : member;
}

/** `applyBinary` and `applyPrefix` give `undefined` for an operation that they do not evaluate. */
function operationResult(value: Primitive): Value | undefined {
  return value === undefined ? undefined : primitive(value);
}

const { SyntaxKind } = ts;

const KEYWORDS = new Map<ts.SyntaxKind, Primitive>([
  [SyntaxKind.TrueKeyword, true],
  [SyntaxKind.FalseKeyword, false],
  [SyntaxKind.NullKeyword, null],
]);

function literalOf(node: ts.Node): Value | undefined {
  if (ts.isStringLiteralLike(node)) return primitive(node.text);
  if (ts.isNumericLiteral(node)) return primitive(Number(node.text));
  if (ts.isBigIntLiteral(node)) return primitive(BigInt(node.text.slice(0, -1)));
  if (ts.isOmittedExpression(node) || ts.isVoidExpression(node)) return UNDEFINED;
  return KEYWORDS.has(node.kind) ? primitive(KEYWORDS.get(node.kind)) : undefined;
}

function checkSteps(steps: number): void {
  if (steps > MAX_STEPS) throw new PastLimit(`${MAX_STEPS} steps of nesting`);
}

function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new PastLimit(`a million (${MAX_SIZE}) characters or items`);
}
