import { TypeScript as ts } from "typedoc";
import type { View } from "../../docs/view.js";
import { decoratedParametersOf, decoratorCallsOf, type Call } from "../../source/calls.js";
import { isClassLike } from "../../source/heritage.js";
import { nameNodeOf } from "../../source/nodes.js";
import { namesInScope, outside, resolveName } from "../../source/scope.js";
import type { Subject } from "../../source/subject.js";
import { isConstant } from "../constants/declarations.js";
import { valueOfSymbol } from "../constants/fold.js";
import type { Use } from "../use.js";
import { object, opaque, primitive, type Value } from "../value.js";
import { argumentNamed, argumentNames, bindingsOf, type Argument } from "./arguments.js";
import { classPropertyNames, classPropertyValue } from "./class-properties.js";
import { configuredValues } from "./configured.js";
import { defaultsOf, inheritedDefaultsOf } from "./defaults.js";

export interface Scope {
  /** `hasPath` says whether the name goes on with `.property`. */
  find(name: string, hasPath: boolean): Argument | undefined;
  names(): Iterable<string>;
}

/** The places in which a name is looked up, in order. */
export function* scopesAt(use: Use): Generator<Scope> {
  const { conversion, view, passage, parameter } = use;
  if (passage?.call) yield argumentScope(passage.call);
  if (view) {
    yield mapScope(VIEW_VALUES, (compute) => compute(view));
    if (parameter !== undefined) yield* defaultScopes(use, view, parameter);
    const owner = view.owner?.subject;
    if (owner && isClassLike(owner))
      yield* [propertyScope(owner), decoratorScope(use, decoratorCallsOf(owner))];
    const onParameter = decoratedParametersOf(view.subject).find(({ index }) => index === parameter);
    yield decoratorScope(use, [...(onParameter?.decorators ?? []), ...decoratorCallsOf(view.subject)]);
  }
  yield mapScope(configuredValues(conversion.settings), (value) => value);
  if (passage && !passage.option) yield constantScope(use, passage.subject);
  if (view) yield* defaultScopes(use, view);
}

function* defaultScopes({ parameters, passage }: Use, { subject }: View, only?: number): Generator<Scope> {
  yield mapScope(defaultsOf(subject, parameters, only), (value) => value);
  if (passage && !passage.call && passage.subject !== subject)
    yield mapScope(inheritedDefaultsOf(subject, passage.subject, only), (value) => value);
}

function argumentScope(call: Call): Scope {
  return { find: (name) => argumentNamed(call, name), names: () => argumentNames(call) };
}

const VIEW_VALUES = new Map<string, (view: View) => Value | undefined>([
  ["$name", ({ name }) => primitive(name)],
  ["$class", ({ owner }) => owner && primitive(owner.name)],
  ["$returns", returnTypeIn],
]);

function returnTypeIn({ subject, signature, returns }: View): Value | undefined {
  const source =
    returns?.type.toString() ??
    (signature &&
      subject.compiler.checker.typeToString(
        signature.getReturnType(),
        undefined,
        ts.TypeFormatFlags.NoTruncation,
      ));
  return source === undefined ? undefined : { ...opaque(source), isType: true };
}

function propertyScope(owner: Subject): Scope {
  return {
    find(name) {
      const value = classPropertyValue(owner, name);
      return value && { value };
    },
    names: () => classPropertyNames(owner),
  };
}

/** A decorator is `true`, and leads on to its arguments: `Controller.prefix`. */
function decoratorScope({ withParts }: Use, written: readonly Call[]): Scope {
  const calls = withParts?.(written) ?? written;
  return {
    find(name, hasPath) {
      const call = calls.find(({ callee }) => callee.keys.includes(name));
      if (!call || !hasPath) return call && { value: primitive(true) };
      const bindings = bindingsOf(call);
      const named = bindings.flatMap(({ name: key, value }, index) => [
        [key, value] as const,
        [String(index), value] as const,
      ]);
      return { value: object(new Map(named)) };
    },
    names: () => calls.map(({ callee }) => callee.name),
  };
}

function constantScope({ shows }: Use, subject: Subject): Scope {
  const { compiler } = subject;
  const find: Scope["find"] = (name, hasPath) => {
    const symbol = resolveName(compiler, outside(subject), name, ts.SymbolFlags.Value);
    if (!symbol || compiler.isBuiltIn(symbol)) return undefined;
    const isDeclaredConst = symbol.valueDeclaration && isConstant(symbol.valueDeclaration);
    const value = valueOfSymbol(compiler, symbol) ?? (isDeclaredConst ? opaque(name) : undefined);
    const [declaration] = compiler.subjects(symbol);
    const node = declaration && nameNodeOf(declaration.node);
    // A variable that is not constant is better shown by a link to its page than by its initializer.
    if (value?.kind === "opaque" && !value.limit && node && shows?.(declaration))
      return { value: { ...opaque(name), written: { compiler, node } } };
    return value && (value.kind !== "named" || hasPath || value.symbol.flags & ts.SymbolFlags.EnumMember)
      ? { value }
      : undefined;
  };
  return { find, names: () => namesInScope(subject, ts.SymbolFlags.Variable | ts.SymbolFlags.Enum) };
}

function mapScope<Item>(items: ReadonlyMap<string, Item>, valueOf: (item: Item) => Value | undefined): Scope {
  return {
    find(name) {
      const item = items.get(name);
      const value = item && valueOf(item);
      return value && { value };
    },
    names: () => items.keys(),
  };
}
