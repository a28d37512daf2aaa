import {
  IntrinsicType,
  ReferenceType,
  type Reflection,
  ReflectionKind,
  type SomeType,
  TypeScript as ts,
} from "typedoc";
import { memberOf, namesInScope, resolveName } from "../../../analyzer/name-resolution.js";
import { typeArgumentOf } from "../../../analyzer/type-queries.js";
import type { DocumentedReflection } from "../../../project/documented-reflection.js";
import type { SiteIndex } from "../../../project/site-index.js";
import { classOf, contextAt, findOnSite } from "../../../typedoc/reflections.js";
import { didYouMean } from "../../../utils/did-you-mean.js";
import { firstOf, sole } from "../../../utils/lists.js";
import type { TypeNames } from "./build-type.js";

const { SymbolFlags } = ts;
const TYPES = ReflectionKind.TypeReferenceTarget | ReflectionKind.EnumMember;

/** What the names in an authored type mean on one reflection. Those that mean nothing are noted in `unknown`. */
export class TypeNameResolver implements TypeNames {
  readonly unknown: { name: string; hint: string }[] = [];
  readonly #site: SiteIndex;
  readonly #documented: DocumentedReflection;
  readonly #isFromConfig: boolean;

  /** The config stands in no scope, so its names are looked for on the site first. */
  constructor(site: SiteIndex, documented: DocumentedReflection, isFromConfig: boolean) {
    this.#site = site;
    this.#documented = documented;
    this.#isFromConfig = isFromConfig;
  }

  type(name: string, scope: Reflection): SomeType {
    const inScope = (): SomeType | undefined => {
      const symbol = this.#resolve(name, SymbolFlags.Type);
      return symbol && (this.#typeArgument(symbol, scope) ?? this.#referenceTo(symbol, name));
    };
    const onSite = (): SomeType | undefined => this.#onSite(name, TYPES);
    return (
      firstOf(this.#isFromConfig ? [onSite, inScope] : [inScope, onSite], (find) => find()) ??
      this.#noteUnknown(name, SymbolFlags.Type, TYPES)
    );
  }

  value(name: string): ReferenceType {
    const symbol = this.#resolve(name, SymbolFlags.Value);
    const kinds = ReflectionKind.ValueReferenceTarget | ReflectionKind.Class;
    return (
      (symbol && this.#referenceTo(symbol, name)) ??
      this.#onSite(name, kinds) ??
      this.#noteUnknown(name, SymbolFlags.Value, kinds)
    );
  }

  self(): SomeType {
    const owner = classOf(this.#documented.reflection);
    return owner
      ? ReferenceType.createResolvedReference(owner.name, owner, owner.project)
      : new IntrinsicType("this");
  }

  #resolve(name: string, meaning: ts.SymbolFlags): ts.Symbol | undefined {
    const { compiler, node, signature } = this.#documented.subject;
    const [first = "", ...path] = name.split(".");
    // Seen from outside, a function's own type parameters are not in scope.
    const own = signature?.typeParameters?.find(({ symbol }) => symbol.name === name)?.symbol;
    const start =
      own ??
      resolveName(
        compiler,
        node,
        first,
        path.length ? SymbolFlags.Namespace | (meaning & SymbolFlags.Variable) : meaning,
      );
    return path.reduce((owner, step) => owner && memberOf(compiler, owner, step), start);
  }

  #referenceTo(symbol: ts.Symbol, name: string): ReferenceType {
    const { context } = this.#documented.subject.compiler;
    return context.createSymbolReference(symbol, context, name);
  }

  /** For a member of `class Users extends Table<User>`, the `T` of `Table` is `User`. */
  #typeArgument(symbol: ts.Symbol, scope: Reflection): SomeType | undefined {
    const { checker, context } = this.#documented.subject.compiler;
    const owner = classOf(this.#documented.reflection);
    const ownerSymbol = owner && this.#site.get(owner)?.subject.symbol;
    if (!ownerSymbol || !(symbol.flags & SymbolFlags.TypeParameter)) return undefined;
    const argument = typeArgumentOf(
      checker,
      checker.getDeclaredTypeOfSymbol(ownerSymbol),
      checker.getDeclaredTypeOfSymbol(symbol),
    );
    return argument && context.converter.convertType(contextAt(context, scope), argument);
  }

  #onSite(name: string, kinds: ReflectionKind): ReferenceType | undefined {
    const { project } = this.#site;
    const near = findOnSite(this.#site.conversion.app.converter, name, this.#documented.reflection)?.found;
    const found = near?.kindOf(kinds)
      ? near
      : sole(project.getReflectionsByKind(kinds).filter((each) => each.name === name));
    return found && ReferenceType.createResolvedReference(name, found, project);
  }

  #noteUnknown(name: string, meaning: ts.SymbolFlags, kinds: ReflectionKind): ReferenceType {
    const { project } = this.#site;
    const known = [
      ...namesInScope(this.#documented.subject, meaning),
      ...project.getReflectionsByKind(kinds).map((each) => each.name),
      ...COMMON_NAMES,
    ];
    this.unknown.push({ name, hint: didYouMean(name, known) });
    return ReferenceType.createBrokenReference(name, project, undefined);
  }
}

/** The few of TypeScript's own names that are worth suggesting. */
const COMMON_NAMES = [
  "Promise",
  "Array",
  "Record",
  "string",
  "number",
  "boolean",
  "void",
  "unknown",
  "undefined",
];
