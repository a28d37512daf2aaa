import { TypeScript as ts } from "typedoc";
import type { Conversion } from "../../../analyzer/conversion.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { withJsDocOverloads } from "../../../analyzer/syntax.js";
import { groupBy, sole, unique } from "../../../utils/lists.js";
import { memoize } from "../../../utils/memoize.js";
import { resolveAlias } from "./built-program.js";
import { type SourceModule, sourcesOfFiles } from "./match-files.js";
import { exportNamed, exportsOf, namedBy } from "./module-exports.js";
import {
  blockOf,
  forwardedBy,
  isNamedAlike,
  keyOf,
  pairDeclarations,
  type StatementContainer,
  unexportedIn,
} from "./pair-same-name.js";
import { type MatchVisitor, walkInferred, walkInside } from "./walk-members-and-types.js";

/**
 * Which source each declaration in the built files comes from. That is known first by where it is exported, and
 * then by where a known declaration holds or names it.
 */
export class DeclarationMatches {
  readonly checker: ts.TypeChecker;
  /** By built declaration. */
  readonly subjects = new Map<ts.Node, Subject>();
  /** By built symbol. */
  readonly symbols = new Map<ts.Symbol, ts.Symbol>();

  constructor(built: ts.Program, conversion: Conversion) {
    this.checker = built.getTypeChecker();
    const files = groupBy(sourcesOfFiles(built, conversion), ([, sources]) =>
      sources.some(({ isEntry }) => isEntry),
    );
    for (const [file, sources] of [true, false].flatMap((isEntry) => files.get(isEntry) ?? []))
      this.#matchFile(file, sources);
    // The map grows meanwhile.
    for (const [node, subject] of this.subjects) walkInside(node, subject, this.#findsFor(subject.compiler));
  }

  #matchFile(file: ts.SourceFile, sources: readonly SourceModule[]): void {
    const [first] = sources;
    if (!first) return;
    const { compiler } = first;
    const module = this.checker.getSymbolAtLocation(file);
    for (const [name, exported] of module ? exportsOf(this.checker, module) : []) {
      // Of several sources it may be any, so they must agree.
      const source = sole(
        unique(sources.map((each) => each.symbol && exportNamed(each.compiler, each.symbol, name))),
      );
      if (source) this.#matchSymbol(exported, source, compiler);
    }
    if (sources.length > 1) return;
    this.subjects.set(file, compiler.subject(first.file));
    if (module && first.symbol && !this.symbols.has(module)) this.symbols.set(module, first.symbol);
    this.#matchUnexported(file, first.file, compiler);
  }

  #matchUnexported(built: StatementContainer, source: StatementContainer, compiler: Compiler): void {
    for (const [node, partner] of this.#matchMembers(unexportedIn(built), unexportedIn(source), compiler)) {
      const [block, partnerBlock] = [node, partner.node].map(blockOf);
      if (block && partnerBlock) this.#matchUnexported(block, partnerBlock, compiler);
    }
  }

  #matchSymbol(exported: ts.Symbol | undefined, partner: ts.Symbol, compiler: Compiler): void {
    const source = exported && exported.flags & ts.SymbolFlags.Alias ? namedBy(compiler, partner) : partner;
    const built = this.#unmatched(exported);
    const declarations = built?.declarations ?? [];
    const original = declarations.map(forwardedBy).find(Boolean);
    const pairs = original ? [] : pairDeclarations(declarations, compiler.subjects(source));
    if (!built || !(original ?? pairs.length)) return;
    this.symbols.set(built, source);
    if (original) this.#matchSymbol(this.checker.getSymbolAtLocation(original), source, compiler);
    // A bundle makes a namespace of a module, whose comment is not the namespace's.
    this.#add(pairs.filter(([node, subject]) => !ts.isSourceFile(node) && !ts.isSourceFile(subject.node)));
    for (const [name, member] of built.flags & ts.SymbolFlags.Module ? exportsOf(this.checker, built) : []) {
      const inner = exportNamed(compiler, source, name);
      if (inner) this.#matchSymbol(member, inner, compiler);
    }
  }

  #matchMembers(
    built: readonly ts.Node[],
    sources: readonly ts.Node[],
    compiler: Compiler,
  ): [ts.Node, Subject][] {
    const subjects = withJsDocOverloads(sources).map((each) => compiler.subject(each));
    const byKey = groupBy(subjects, ({ node }) => keyOf(node));
    const pairs = [...groupBy(built, keyOf)].flatMap(([key, nodes]) =>
      pairDeclarations(nodes, byKey.get(key) ?? []),
    );
    this.#add(pairs);
    return pairs;
  }

  #matchReference(
    name: ts.Node,
    candidates: () => readonly (ts.Symbol | undefined)[],
    compiler: Compiler,
  ): void {
    const built = this.#unmatched(this.checker.getSymbolAtLocation(name));
    if (!built) return;
    const sources = candidates().flatMap((each) => (each ? compiler.context.resolveAliasedSymbol(each) : []));
    const source = sole(unique(sources).filter((each) => isNamedAlike(built, each)));
    if (source) this.#matchSymbol(built, source, compiler);
  }

  #matchBase(name: ts.Expression, expression: ts.Expression, compiler: Compiler): void {
    const built = this.#unmatched(this.checker.getSymbolAtLocation(name));
    if (!built) return;
    const { checker, context } = compiler;
    const [source, holder] = [checker.getSymbolAtLocation(expression), built.valueDeclaration];
    if (source) this.#matchSymbol(built, context.resolveAliasedSymbol(source), compiler);
    // The compiler gives a mixin's call a variable of its own.
    else if (holder && ts.isVariableDeclaration(holder) && holder.type)
      walkInferred(holder.type, checker.getTypeAtLocation(expression), this.#findsFor(compiler));
  }

  #unmatched(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    const built = resolveAlias(this.checker, symbol);
    return built && !this.symbols.has(built) && !(built.flags & ts.SymbolFlags.TypeParameter)
      ? built
      : undefined;
  }

  #add(pairs: readonly [ts.Node, Subject][]): void {
    for (const [node, subject] of pairs) if (!this.subjects.has(node)) this.subjects.set(node, subject);
  }

  readonly #findsFor = memoize((compiler: Compiler): MatchVisitor => ({
    compiler,
    members: (built, sources) => void this.#matchMembers(built, sources, compiler),
    declaration: (built, source) => this.#add([[built, compiler.subject(source)]]),
    reference: (name, candidates) => this.#matchReference(name, candidates, compiler),
    base: (name, expression) => this.#matchBase(name, expression, compiler),
  }));
}
