import { TypeScript as ts } from "typedoc";
import {
  type Call,
  type EnclosingCall,
  signatureCalled,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { type Parameter, parametersIn, parametersOf, restTupleOf } from "../../analyzer/parameters.js";
import type { Compiler } from "../../analyzer/subject.js";
import { unionMembersOf } from "../../analyzer/type-queries.js";
import { memoize } from "../../utils/memoize.js";
import { destructure, withDefaults } from "../evaluator/destructuring.js";
import { evaluate, evaluateList } from "../evaluator/evaluate.js";
import type { CallFrame } from "../evaluator/substitute-parameters.js";
import { array, isUndefined, UNDEFINED, type Value } from "../evaluator/value.js";

/** A value, with the type that says which properties it may have even where this one leaves them out. */
export interface Argument {
  readonly value: Value;
  readonly type?: ts.Type;
}

/** One parameter of a call, with what the call gives it. */
interface Binding extends Argument {
  readonly name: string;
}

/** The argument that a parameter's name, its position, or a name that it is destructured into stands for. */
export function argumentNamed(call: Call, name: string): Argument | undefined {
  if (/^\d+$/.test(name)) return argumentAt(call, Number(name));
  // A text on the implementation may speak of a parameter that only another overload has.
  return (
    namedArguments(call).get(name) ??
    (otherParameterNames(call).includes(name) ? { value: UNDEFINED } : undefined)
  );
}

export function argumentNames(call: Call): string[] {
  return [...namedArguments(call).keys()];
}

export function bindingsOf(call: Call): Binding[] {
  return parametersCalled(call).map((parameter, index) => ({
    name: parameter.name ?? String(index),
    ...bind(call, parameter, index),
  }));
}

/** Each argument by position, as far as the last that is given or has a default. */
export function argumentsOf(call: Call): Value[] {
  const args = call.expression?.arguments ?? [];
  const all = evaluateList(call.compiler, args, frameOf(call));
  const length = Math.max(
    all.kind === "array" ? all.items.length : args.length,
    parametersCalled(call).length,
  );
  const values = Array.from({ length }, (_, index) => argumentAt(call, index).value);
  return values.slice(0, values.findLastIndex((value) => !isUndefined(value)) + 1);
}

/** For a call in the body of another decorator, what that one's parameters are given. */
export function frameOf({ enclosing }: Pick<Call, "enclosing">): CallFrame | undefined {
  return enclosing && frameIn(enclosing);
}

const frameIn = memoize(({ call, body: { parameters } }: EnclosingCall): CallFrame => {
  const named = parameters.flatMap((declaration, index) => {
    const { value } = bind(
      call,
      { name: undefined, isRest: ts.isRestParameter(declaration), declaration },
      index,
    );
    return destructure(call.compiler, declaration.name, value);
  });
  return { compiler: call.compiler, parameters, values: new Map(named) };
});

/** The type of a property, or nothing if no value of the owner's type has it. */
export function propertyTypeOf({ checker }: Compiler, owner: ts.Type, key: string): ts.Type | undefined {
  const known = checker.getBaseConstraintOfType(owner) ?? owner;
  if (
    known.flags &
    (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive | ts.TypeFlags.TypeParameter)
  )
    return known;
  for (const type of unionMembersOf(known)) {
    const property = type.getProperties().find(({ name }) => name === key);
    const found = property ? checker.getTypeOfSymbol(property) : indexTypeOf(type, key);
    if (found) return found;
  }
  return undefined;
}

function indexTypeOf(type: ts.Type, key: string): ts.Type | undefined {
  return /^\d+$/.test(key) ? type.getNumberIndexType() : type.getStringIndexType();
}

/** A decorator that is used without parentheses is given its target, and no arguments of the author's. */
function parametersCalled(call: Call): readonly Parameter[] {
  return call.expression ? parametersIn(signatureCalled(call)) : [];
}

function implementationParameters(call: Call): readonly Parameter[] {
  const declaration = signatureCalled(call)?.declaration;
  const implementation = declaration && overloadsOf(call.compiler.subject(declaration)).implementation;
  return implementation ? parametersOf(implementation) : [];
}

/** The parameters of each overload of what is called, and of its implementation. */
export function parameterListsOf(call: Call): (readonly Parameter[])[] {
  const signatures = [signatureCalled(call), ...call.callee.signatures];
  return [...signatures.map(parametersIn), implementationParameters(call)];
}

function otherParameterNames(call: Call): (string | undefined)[] {
  const called = signatureCalled(call)?.declaration;
  const others = call.callee.signatures.filter(({ declaration }) => declaration !== called);
  return [...others.flatMap(parametersIn), ...implementationParameters(call)].map(({ name }) => name);
}

const namedArguments = memoize((call: Call) => {
  const named = new Map<string, Argument>();
  const add = (parameter: Parameter, index: number): void => {
    for (const [name, argument] of namesOf(call, parameter, index))
      if (!named.has(name)) named.set(name, argument);
  };
  parametersCalled(call).forEach(add);
  if (!call.expression) return named;
  // With the overloads `retry(times)` and `retry(options)`, an implementation `retry(times)` must not make
  // `times` stand for the options.
  for (const [index, parameter] of implementationParameters(call).entries())
    if (!overloadParameterNames(call).includes(parameter.name)) add(parameter, index);
  return named;
});

/** A parameter's own name, those that it is destructured into, and the labels of a rest parameter's tuple. */
function namesOf(call: Call, parameter: Parameter, index: number): [string, Argument][] {
  const { name, declaration, isRest } = parameter;
  const argument = bind(call, parameter, index);
  if (name === undefined) {
    const locals = declaration ? destructure(call.compiler, declaration.name, argument.value) : [];
    return locals.map(([local, value]) => [local, { value }]);
  }
  const elements = (isRest ? restTupleOf(call.compiler.checker, signatureCalled(call)) : undefined) ?? [];
  return [
    [name, argument],
    ...elements.flatMap((each, offset) => (each.isRest ? [] : namesOf(call, each, index + offset))),
  ];
}

function overloadParameterNames({ callee }: Call): (string | undefined)[] {
  return callee.signatures.flatMap(parametersIn).flatMap(({ name }) => name ?? []);
}

function bind(call: Call, { isRest, declaration }: Parameter, index: number): Argument {
  if (!isRest) return argumentAt(call, index);
  const args = call.expression?.arguments ?? [];
  const isShifted = args.slice(0, index).some(ts.isSpreadElement);
  const all = evaluateList(call.compiler, isShifted ? args : args.slice(index), frameOf(call));
  const value = isShifted && all.kind === "array" ? array(all.items.slice(index)) : all;
  return { value, type: declaration && call.compiler.checker.getTypeAtLocation(declaration) };
}

/** What the call gives at a position, with the defaults of the overload or its implementation filled in. */
function argumentAt(call: Call, index: number): Argument {
  const { compiler } = call;
  const parameters = call.expression
    ? [parametersCalled(call)[index], implementationParameters(call)[index]]
    : [];
  const declarations = parameters.flatMap((parameter) =>
    parameter?.isRest ? [] : (parameter?.declaration ?? []),
  );
  const initializer = declarations.find((declaration) => declaration.initializer)?.initializer;
  const given = givenAt(call, index);
  const value = initializer && isUndefined(given) ? evaluate(compiler, initializer) : given;
  const type = declarations[0]
    ? compiler.checker.getTypeAtLocation(declarations[0])
    : compiler.checker.getAnyType();
  return {
    value: declarations.reduce((filled, { name }) => withDefaults(compiler, name, filled), value),
    type,
  };
}

function givenAt(call: Call, index: number): Value {
  const args = call.expression?.arguments ?? [];
  const frame = frameOf(call);
  const node = args[index];
  if (!args.slice(0, index + 1).some(ts.isSpreadElement))
    return node ? evaluate(call.compiler, node, frame) : UNDEFINED;
  const all = evaluateList(call.compiler, args, frame);
  if (all.kind === "array") return all.items[index] ?? UNDEFINED;
  // A spread that is not constant may not reach this far.
  return all.kind === "opaque" ? { ...all, isUnknown: true } : all;
}
