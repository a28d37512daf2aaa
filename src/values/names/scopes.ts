import { TypeScript as ts, type Reflection, type SignatureReflection } from "typedoc";
import type { Site } from "../../site/site.js";
import { decoratorCallsOf, type Call } from "../../source/calls.js";
import { isClassLike } from "../../source/heritage.js";
import { namesInScope, outside, resolveName } from "../../source/scope.js";
import type { Subject } from "../../source/subject.js";
import type { Passage } from "../../text/passage.js";
import { classOf, declarationOf, outwards, signatureOf } from "../../typedoc/reflections.js";
import { firstOf } from "../../util/lists.js";
import { isConstant } from "../constants/declarations.js";
import { valueOfSymbol } from "../constants/fold.js";
import { object, opaque, primitive, type Value } from "../value.js";
import { argumentNamed, argumentNames, bindingsOf, type Argument } from "./arguments.js";
import { classPropertyNames, classPropertyValue } from "./class-properties.js";
import { configuredValues } from "./configured.js";

/** Where a name is used: the page that shows the text, and the place that the text comes from. */
export interface Use {
  readonly site: Site;
  readonly page: Reflection;
  readonly passage: Passage | undefined;
}

export interface Scope {
  /** `hasPath` says whether the name goes on with `.property`. */
  find(name: string, hasPath: boolean): Argument | undefined;
  names(): Iterable<string>;
}

/** The places in which a name is looked up, in order. */
export function* scopesAt(use: Use): Generator<Scope> {
  const { site, page, passage } = use;
  const owner = classOf(page);
  const ownerSubject = owner && site.entryOf(owner)?.subject;
  if (passage?.call) yield argumentScope(passage.call);
  yield pageScope(use);
  if (ownerSubject && isClassLike(ownerSubject))
    yield* [propertyScope(ownerSubject), decoratorScope(ownerSubject)];
  yield mapScope(configuredValues(site.settings), (value) => value);
  if (passage && !passage.option) yield constantScope(passage.subject);
}

function argumentScope(call: Call): Scope {
  return { find: (name) => argumentNamed(call, name), names: () => argumentNames(call) };
}

const PAGE_VALUES = new Map<string, (use: Use) => Value | undefined>([
  ["$name", ({ page }) => primitive(declarationOf(page).name)],
  ["$class", ({ page }) => classOf(page) && primitive(classOf(page)?.name)],
  ["$returns", returnTypeShown],
]);

function pageScope(use: Use): Scope {
  return mapScope(PAGE_VALUES, (compute) => compute(use));
}

function returnTypeShown({ page }: Use): Value | undefined {
  const signature = firstOf(
    outwards(page),
    (reflection) => signatureOf(reflection) ?? firstSignatureOf(reflection),
  );
  return signature?.type && opaque(signature.type.toString());
}

function firstSignatureOf(reflection: Reflection): SignatureReflection | undefined {
  return reflection.isDeclaration() ? reflection.getNonIndexSignatures()[0] : undefined;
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

/** A class's decorator is `true`, and leads on to its arguments: `Controller.prefix`. */
function decoratorScope(owner: Subject): Scope {
  const calls = decoratorCallsOf(owner);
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

function constantScope(subject: Subject): Scope {
  const { compiler } = subject;
  const find: Scope["find"] = (name, hasPath) => {
    const symbol = resolveName(compiler, outside(subject), name, ts.SymbolFlags.Value);
    if (!symbol || compiler.isBuiltIn(symbol)) return undefined;
    const isDeclaredConst = symbol.valueDeclaration && isConstant(symbol.valueDeclaration);
    const value = valueOfSymbol(compiler, symbol) ?? (isDeclaredConst ? opaque(name) : undefined);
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
