import { TypeScript as ts } from "typedoc";
import { startOf } from "../../analyzer/comments/locate-text.js";
import {
  type Call,
  decoratedParametersOf,
  decoratorCallsOf,
} from "../../analyzer/decorator-and-wrapper-calls.js";
import { isClassLike } from "../../analyzer/heritage.js";
import { memberNamesOf, namesInScope, resolveName, scopeOfComment } from "../../analyzer/name-resolution.js";
import { overloadsOf } from "../../analyzer/overloads.js";
import { type Parameter, parametersOf } from "../../analyzer/parameters.js";
import type { Subject } from "../../analyzer/subject.js";
import { nameNodeOf } from "../../analyzer/syntax.js";
import { unionMembersOf } from "../../analyzer/type-queries.js";
import type { FoundValue } from "../../model/trace.js";
import type { View } from "../../model/view-from-class.js";
import { didYouMean } from "../../utils/did-you-mean.js";
import { evaluateProperty, valueOfSymbol } from "../evaluator/evaluate.js";
import { isConstant } from "../evaluator/names-and-properties.js";
import { object, opaque, primitive, shortLiteral, UNDEFINED, type Value } from "../evaluator/value.js";
import {
  type Argument,
  argumentNamed,
  argumentNames,
  bindingsOf,
  parameterListsOf,
  propertyTypeOf,
} from "./from-arguments.js";
import { classProperty, classPropertyNames, classPropertyValue } from "./from-class-properties.js";
import { configuredValues, optionThatGives } from "./from-options.js";
import { defaultsOf, inheritedDefaultsOf } from "./from-parameter-defaults.js";
import type { TagContext } from "./text-context.js";

/** One place in which a name is looked up. */
interface Scope {
  /** `hasPath` says whether the name goes on with `.property`. */
  find(name: string, hasPath: boolean): Argument | undefined;
  names(): Iterable<string>;
  /** Where a name that it has comes from. */
  placeOf(name: string): Place;
  /** If its names are those of parameters, the list of each overload. */
  parameterLists?(): (readonly Parameter[])[];
}

type Place = Pick<FoundValue, "from" | "location">;

/** The value of `name` or `name.property`, if there is one. */
export function lookUpValue(tagContext: TagContext, reference: string): Value | undefined {
  const [name = "", ...path] = reference.split(".");
  return followPath(tagContext, findName(tagContext, name, path.length > 0)?.found, path)?.value;
}

/** For an explanation: the value of a reference, and where it comes from. */
export function describeValue(tagContext: TagContext, reference: string): FoundValue | undefined {
  const [name = "", ...path] = reference.split(".");
  const { found, scope } = findName(tagContext, name, path.length > 0) ?? {};
  const value = followPath(tagContext, found, path)?.value;
  if (!value || !scope) return undefined;
  const constant = value.kind === "opaque" ? value.isUnset && UNDEFINED : value;
  return { name: reference, value: constant ? shortLiteral(constant) : undefined, ...scope.placeOf(name) };
}

/** The parameters that a name is one of. None if it stands for anything else. */
export function parametersAround(tagContext: TagContext, name: string): (readonly Parameter[])[] {
  return findName(tagContext, name, false)?.scope.parameterLists?.() ?? [];
}

/** For a reference that has no value, the first name in it that is unknown, and the names that are known there. */
export function findUnknownName(
  tagContext: TagContext,
  reference: string,
): { name: string; known: string[] } | undefined {
  const [name = "", ...path] = reference.split(".");
  let owner = findName(tagContext, name, path.length > 0)?.found;
  if (!owner) return { name, known: [...scopesAt(tagContext)].flatMap((scope) => [...scope.names()]) };
  for (const key of path) {
    const next: Argument | undefined = followPath(tagContext, owner, [key]);
    if (!next) return { name: key, known: propertyNamesOf(owner) };
    owner = next;
  }
  return undefined;
}

/** For such a reference, the sentence that suggests one that has a value. */
export function suggestReference(tagContext: TagContext, reference: string): string {
  const { name = "", known = [] } = findUnknownName(tagContext, reference) ?? {};
  const call = reference.split(".")[0] === name ? tagContext.origin?.call : undefined;
  const parameters = call ? argumentNames(call) : [];
  return (
    didYouMean(name, known) || (parameters.length ? ` The parameters are: ${parameters.join(", ")}.` : "")
  );
}

/** The first scope that has the name wins, but `limit?: number` on a class gives way to a later one. */
function findName(
  tagContext: TagContext,
  name: string,
  hasPath: boolean,
): { found: Argument; scope: Scope } | undefined {
  let unset: ReturnType<typeof findName>;
  for (const scope of scopesAt(tagContext)) {
    const found = scope.find(name, hasPath);
    if (found?.value.kind === "opaque" && found.value.isUnset) unset = { found, scope };
    else if (found) return { found, scope };
  }
  return unset;
}

function followPath(
  { origin }: TagContext,
  start: Argument | undefined,
  path: readonly string[],
): Argument | undefined {
  return path.reduce((owner, key) => {
    const type = owner?.type && origin?.call && propertyTypeOf(origin.call.compiler, owner.type, key);
    // `{@value options.ttl}` is `undefined` if the call leaves `ttl` out, and unknown only if the type lacks it.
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

/** The places in which a name is looked up, in order. */
function* scopesAt(tagContext: TagContext): Generator<Scope> {
  const { conversion, view, origin, parameter } = tagContext;
  if (origin?.call) yield argumentScope(origin.call);
  if (view) {
    yield mapScope(
      VIEW_VALUES,
      (compute) => compute(view),
      () => ({ from: "the declaration that shows the text" }),
    );
    if (parameter !== undefined) yield* defaultScopes(tagContext, view, parameter);
    const owner = view.seenFrom?.subject;
    if (owner && isClassLike(owner))
      yield* [propertyScope(owner), decoratorScope(tagContext, decoratorCallsOf(owner))];
    const onParameter = decoratedParametersOf(view.subject).find(({ index }) => index === parameter);
    yield decoratorScope(tagContext, [...(onParameter?.decorators ?? []), ...decoratorCallsOf(view.subject)]);
  }
  yield mapScope(
    configuredValues(conversion.settings),
    (value) => value,
    (name) => ({ from: `the option ${optionThatGives(conversion.settings, name)}` }),
  );
  if (origin && !origin.option) yield constantScope(tagContext, origin.subject);
  if (view) yield* defaultScopes(tagContext, view);
}

function argumentScope(call: Call): Scope {
  return {
    find: (name) => argumentNamed(call, name),
    names: () => argumentNames(call),
    placeOf: () => placeOfCall("the arguments of", call),
    parameterLists: () => parameterListsOf(call),
  };
}

function placeOfCall(words: string, { callee, node, expression }: Call): Place {
  return { from: `${words} ${callee.name}`, location: startOf(expression ?? node) };
}

const VIEW_VALUES = new Map<string, (view: View) => Value | undefined>([
  ["$name", ({ name }) => primitive(name)],
  ["$class", ({ seenFrom }) => seenFrom && primitive(seenFrom.name)],
  ["$returns", returnTypeIn],
]);

function returnTypeIn({ subject, signature, returns }: View): Value | undefined {
  const typeName =
    returns?.type.toString() ??
    (signature &&
      subject.compiler.checker.typeToString(
        signature.getReturnType(),
        undefined,
        ts.TypeFormatFlags.NoTruncation,
      ));
  return typeName === undefined ? undefined : { ...opaque(typeName), isType: true };
}

function* defaultScopes(
  { parameters, origin }: TagContext,
  { subject }: View,
  onlyIndex?: number,
): Generator<Scope> {
  const placeOf = (): Place => ({
    from: "the default of a parameter",
    location: startOf((overloadsOf(subject).implementation ?? subject).node),
  });
  yield {
    ...mapScope(defaultsOf(subject, parameters, onlyIndex), (value) => value, placeOf),
    // An override may narrow a type that inherited text was written for.
    parameterLists: () => (origin?.subject === subject ? [parametersOf(subject)] : []),
  };
  if (origin && !origin.call && origin.subject !== subject)
    yield mapScope(inheritedDefaultsOf(subject, origin.subject, onlyIndex), (value) => value, placeOf);
}

function propertyScope(owner: Subject): Scope {
  return {
    find(name) {
      const value = classPropertyValue(owner, name);
      return value && { value };
    },
    names: () => classPropertyNames(owner),
    placeOf(name) {
      const node = classProperty(owner, name)?.node;
      return { from: `the property ${owner.name}.${name}`, location: node && startOf(node) };
    },
  };
}

/** A decorator is `true`, and leads on to its arguments: `Controller.prefix`. */
function decoratorScope({ withComponents }: TagContext, applied: readonly Call[]): Scope {
  const calls = withComponents?.(applied) ?? applied;
  const named = (name: string): Call | undefined => calls.find(({ callee }) => callee.keys.includes(name));
  return {
    find(name, hasPath) {
      const call = named(name);
      if (!call) return undefined;
      if (!hasPath) return { value: primitive(true) };
      const bindings = bindingsOf(call);
      const entries = bindings.flatMap(({ name: key, value }, index) => [
        [key, value] as const,
        [String(index), value] as const,
      ]);
      return { value: object(new Map(entries)) };
    },
    names: () => calls.map(({ callee }) => callee.name),
    placeOf(name) {
      const call = named(name);
      return call ? placeOfCall("the decorator", call) : { from: "a decorator" };
    },
  };
}

/** The constants in scope where the comment is authored. */
function constantScope({ shows }: TagContext, subject: Subject): Scope {
  const { compiler } = subject;
  const symbolNamed = (name: string): ts.Symbol | undefined =>
    resolveName(compiler, scopeOfComment(subject), name, ts.SymbolFlags.Value);
  const find: Scope["find"] = (name, hasPath) => {
    const symbol = symbolNamed(name);
    if (!symbol || compiler.isBuiltIn(symbol)) return undefined;
    const isDeclaredConst = symbol.valueDeclaration && isConstant(symbol.valueDeclaration);
    const value = valueOfSymbol(compiler, symbol) ?? (isDeclaredConst ? opaque(name) : undefined);
    const [declaration] = compiler.subjects(symbol);
    const node = declaration && nameNodeOf(declaration.node);
    // A variable that is not constant is better shown by a link to its docs than by its initializer.
    if (value?.kind === "opaque" && !value.limit && node && shows?.(declaration))
      return { value: { ...opaque(name), expression: { compiler, node } } };
    // A class, function, enum or namespace is only the start of a path: `Limits.max`, but not `Limits`.
    if (value?.kind === "named" && !hasPath && !(value.symbol.flags & ts.SymbolFlags.EnumMember))
      return undefined;
    return value && { value };
  };
  return {
    find,
    names: () => namesInScope(subject, ts.SymbolFlags.Variable | ts.SymbolFlags.Enum),
    placeOf(name) {
      const node = symbolNamed(name)?.valueDeclaration;
      return { from: `the declaration of ${name}`, location: node && startOf(node) };
    },
  };
}

function mapScope<Item>(
  items: ReadonlyMap<string, Item>,
  valueOf: (item: Item) => Value | undefined,
  placeOf: Scope["placeOf"],
): Scope {
  return {
    find(name) {
      const item = items.get(name);
      const value = item && valueOf(item);
      return value && { value };
    },
    names: () => items.keys(),
    placeOf,
  };
}
