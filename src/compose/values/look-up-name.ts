import { TypeScript as ts } from "typedoc";
import {
  type Call,
  decoratedParametersOf,
  decoratorCallsOf,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { isClassLike } from "../../analyzer/heritage.js";
import { memberNamesOf, namesInScope, resolveName, scopeOfComment } from "../../analyzer/name-resolution.js";
import type { Subject } from "../../analyzer/subject.js";
import { nameNodeOf } from "../../analyzer/syntax.js";
import { unionMembersOf } from "../../analyzer/types.js";
import type { View } from "../../model/view.js";
import { didYouMean } from "../../utils/did-you-mean.js";
import { evaluateProperty, valueOfSymbol } from "../evaluator/evaluate.js";
import { isConstant } from "../evaluator/names-and-properties.js";
import { object, opaque, primitive, UNDEFINED, type Value } from "../evaluator/value.js";
import { type Argument, argumentNamed, argumentNames, bindingsOf, propertyTypeOf } from "./from-arguments.js";
import { classPropertyNames, classPropertyValue } from "./from-class-properties.js";
import { configuredValues } from "./from-options.js";
import { defaultsOf, inheritedDefaultsOf } from "./from-parameter-defaults.js";
import type { TagContext } from "./text-context.js";

/** The value of `name` or `name.property`, if there is one. */
export function lookUp(use: TagContext, reference: string): Value | undefined {
  const [name = "", ...path] = reference.split(".");
  return follow(use, findName(use, name, path.length > 0), path)?.value;
}

/** For a reference that has no value, the sentence that suggests one that has. */
export function suggestReference(use: TagContext, reference: string): string {
  const [name = "", ...path] = reference.split(".");
  let known = findName(use, name, path.length > 0);
  if (!known) {
    const parameters = use.origin?.call ? [...([...scopesAt(use)][0]?.names() ?? [])] : [];
    const nearest = didYouMean(
      name,
      [...scopesAt(use)].flatMap((scope) => [...scope.names()]),
    );
    return nearest || (parameters.length ? ` The parameters are: ${parameters.join(", ")}.` : "");
  }
  for (const key of path) {
    const next: Argument | undefined = follow(use, known, [key]);
    if (!next) return didYouMean(key, propertyNamesOf(known));
    known = next;
  }
  return "";
}

/** A class property that is given no value leaves the choice to the config. */
function findName(use: TagContext, name: string, hasPath: boolean): Argument | undefined {
  let unset: Argument | undefined;
  for (const scope of scopesAt(use)) {
    const found = scope.find(name, hasPath);
    if (found?.value.kind === "opaque" && found.value.isUnset) unset = found;
    else if (found) return found;
  }
  return unset;
}

function follow(
  { origin }: TagContext,
  start: Argument | undefined,
  path: readonly string[],
): Argument | undefined {
  return path.reduce((owner, key) => {
    const type = owner?.type && origin?.call && propertyTypeOf(origin.call, owner.type, key);
    // An option that this call leaves out is no mistake, but one that the parameter's type lacks is.
    const value = owner && (evaluateProperty(owner.value, key) ?? (type && UNDEFINED));
    return value && { value, type };
  }, start);
}

function propertyNamesOf({ value, type }: Argument): string[] {
  const declared = (type ? unionMembersOf(type) : []).flatMap((member: ts.Type) =>
    member.getProperties().map(({ name }) => name),
  );
  if (value.kind === "named") return memberNamesOf(value.compiler, value.symbol);
  return value.kind === "object" ? [...value.properties.keys(), ...declared] : declared;
}

export interface Scope {
  /** `hasPath` says whether the name goes on with `.property`. */
  find(name: string, hasPath: boolean): Argument | undefined;
  names(): Iterable<string>;
}

/** The places in which a name is looked up, in order. */
export function* scopesAt(use: TagContext): Generator<Scope> {
  const { conversion, view, origin, parameter } = use;
  if (origin?.call) yield argumentScope(origin.call);
  if (view) {
    yield mapScope(VIEW_VALUES, (compute) => compute(view));
    if (parameter !== undefined) yield* defaultScopes(use, view, parameter);
    const owner = view.seenFrom?.subject;
    if (owner && isClassLike(owner))
      yield* [propertyScope(owner), decoratorScope(use, decoratorCallsOf(owner))];
    const onParameter = decoratedParametersOf(view.subject).find(({ index }) => index === parameter);
    yield decoratorScope(use, [...(onParameter?.decorators ?? []), ...decoratorCallsOf(view.subject)]);
  }
  yield mapScope(configuredValues(conversion.settings), (value) => value);
  if (origin && !origin.option) yield constantScope(use, origin.subject);
  if (view) yield* defaultScopes(use, view);
}

function* defaultScopes(
  { parameters, origin }: TagContext,
  { subject }: View,
  only?: number,
): Generator<Scope> {
  yield mapScope(defaultsOf(subject, parameters, only), (value) => value);
  if (origin && !origin.call && origin.subject !== subject)
    yield mapScope(inheritedDefaultsOf(subject, origin.subject, only), (value) => value);
}

function argumentScope(call: Call): Scope {
  return { find: (name) => argumentNamed(call, name), names: () => argumentNames(call) };
}

const VIEW_VALUES = new Map<string, (view: View) => Value | undefined>([
  ["$name", ({ name }) => primitive(name)],
  ["$class", ({ seenFrom }) => seenFrom && primitive(seenFrom.name)],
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
function decoratorScope({ withComponents }: TagContext, written: readonly Call[]): Scope {
  const calls = withComponents?.(written) ?? written;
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

function constantScope({ shows }: TagContext, subject: Subject): Scope {
  const { compiler } = subject;
  const find: Scope["find"] = (name, hasPath) => {
    const symbol = resolveName(compiler, scopeOfComment(subject), name, ts.SymbolFlags.Value);
    if (!symbol || compiler.isBuiltIn(symbol)) return undefined;
    const isDeclaredConst = symbol.valueDeclaration && isConstant(symbol.valueDeclaration);
    const value = valueOfSymbol(compiler, symbol) ?? (isDeclaredConst ? opaque(name) : undefined);
    const [declaration] = compiler.subjects(symbol);
    const node = declaration && nameNodeOf(declaration.node);
    // A variable that is not constant is better shown by a link to its page than by its initializer.
    if (value?.kind === "opaque" && !value.limit && node && shows?.(declaration))
      return { value: { ...opaque(name), expression: { compiler, node } } };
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
