import { TypeScript as ts } from "typedoc";
import { deprecatingCommentOf } from "../../../analyzer/comments/on-export-statements.js";
import type { Conversion } from "../../../analyzer/conversion-settings.js";
import { aliasChain } from "../../../analyzer/name-resolution.js";
import type { Compiler, Subject } from "../../../analyzer/subject.js";
import { withJsDocOverloads } from "../../../analyzer/syntax.js";
import { groupBy, sole, unique } from "../../../utils/lists.js";
import { resolveAlias } from "./built-program.js";
import { modulesOfFiles, type SourceModule } from "./match-files.js";
import type { MatchVisitor } from "./match-visitor.js";
import { exportNamed, exportsOf, symbolNamedBy } from "./module-exports.js";
import {
  blockOf,
  forwardedBy,
  isNamedAlike,
  keyOf,
  nameKeyOf,
  pairDeclarations,
  type StatementContainer,
  unexportedIn,
} from "./pair-same-name.js";
import { filesBuiltFromOtherSources } from "./rule-out-other-sources.js";
import { walkInferred } from "./walk-inferred-type.js";
import { walkInside } from "./walk-members-and-types.js";

/**
 * Matches the declarations in built files with the authored ones. It starts from the exports of each file, and
 * goes on to whatever a matched declaration contains or names.
 */
export class DeclarationMatches {
  readonly checker: ts.TypeChecker;
  /** The subject of each built declaration. */
  readonly subjects = new Map<ts.Node, Subject>();
  /** The authored symbol of each built one. */
  readonly symbols = new Map<ts.Symbol, ts.Symbol>();

  readonly #builtNodes = new Map<Subject, ts.Node>();
  readonly #inferred = new Set<ts.Node>();

  constructor(built: ts.Program, conversion: Conversion) {
    this.checker = built.getTypeChecker();
    const files = groupBy(modulesOfFiles(built, conversion), ([, modules]) =>
      modules.some(({ isEntry }) => isEntry),
    );
    // The first match of a declaration stands, so entry points go first.
    for (const [file, modules] of [...(files.get(true) ?? []), ...(files.get(false) ?? [])])
      this.#matchFile(file, modules);
    // The loop also visits the matches that it adds.
    for (const [node, subject] of this.subjects)
      if (!this.isInferred(node) && !ts.isExportSpecifier(node))
        walkInside(node, subject, this.#visitorFor(subject.compiler));

    const foreign = filesBuiltFromOtherSources(this.subjects);
    for (const [node, subject] of this.subjects) {
      if (foreign.has(node.getSourceFile())) this.subjects.delete(node);
      // `constructor(public id: string)` is built as a parameter and a property. Only the property is inherited.
      else if (!ts.isParameter(node) && !this.isInferred(node)) this.#builtNodes.set(subject, node);
    }
  }

  /** Whether the compiler has printed a node as part of a type that it inferred. */
  isInferred(node: ts.Node): boolean {
    return this.#inferred.has(node);
  }

  /** Where a subject is built as a declaration of its own. */
  builtNodeOf(subject: Subject): ts.Node | undefined {
    return this.#builtNodes.get(subject);
  }

  #matchFile(file: ts.SourceFile, modules: readonly SourceModule[]): void {
    const [first] = modules;
    if (!first) return;
    const { compiler } = first;
    const module = this.checker.getSymbolAtLocation(file);
    for (const [name, exported] of module ? exportsOf(this.checker, module) : []) {
      // The file may be built from any of the modules, so they must agree.
      const authored = sole(
        unique(modules.map((each) => each.symbol && exportNamed(each.compiler, each.symbol, name))),
      );
      if (authored) this.#matchSymbol(exported, authored, compiler);
      if (authored && first.symbol)
        this.#matchExport(
          exported,
          compiler.checker.tryGetMemberInModuleExports(name, first.symbol),
          compiler,
        );
    }
    if (modules.length > 1) return;
    this.subjects.set(file, compiler.subject(first.file));
    if (module && first.symbol && !this.symbols.has(module)) this.symbols.set(module, first.symbol);
    this.#matchUnexported(file, first.file, compiler);
  }

  /** The `export { … }` of a bundle stands for each export on the way to a declaration, of which one may be deprecated. */
  #matchExport(built: ts.Symbol, authored: ts.Symbol | undefined, compiler: Compiler): void {
    const specifiersOf = (checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Node[] =>
      (symbol ? aliasChain(checker, symbol) : []).flatMap(
        ({ declarations }) => declarations?.filter(ts.isExportSpecifier) ?? [],
      );
    const specifier = built.declarations?.find(ts.isExportSpecifier);
    const onTheWay = specifier ? specifiersOf(compiler.checker, authored) : [];
    const partner = onTheWay.find(deprecatingCommentOf) ?? onTheWay[0];
    // One file for each source: the comment is on an export further along, where it was written.
    const isKept = (): boolean => specifiersOf(this.checker, built).slice(1).some(deprecatingCommentOf);
    if (specifier && partner && !isKept()) this.#add([[specifier, compiler.subject(partner)]]);
  }

  #matchUnexported(built: StatementContainer, authored: StatementContainer, compiler: Compiler): void {
    for (const [node, partner] of this.#matchMembers(unexportedIn(built), unexportedIn(authored), compiler)) {
      const [block, partnerBlock] = [node, partner.node].map(blockOf);
      if (block && partnerBlock) this.#matchUnexported(block, partnerBlock, compiler);
    }
  }

  #matchSymbol(exported: ts.Symbol | undefined, partner: ts.Symbol, compiler: Compiler): void {
    const authored =
      exported && exported.flags & ts.SymbolFlags.Alias ? symbolNamedBy(compiler, partner) : partner;
    const built = this.#unmatched(exported);
    const declarations = built?.declarations ?? [];
    const forwarded = declarations.map(forwardedBy).find(Boolean);
    const pairs = forwarded ? [] : pairDeclarations(declarations, compiler.subjects(authored));
    if (!built || !(forwarded ?? pairs.length)) return;
    this.symbols.set(built, authored);
    if (forwarded) this.#matchSymbol(this.checker.getSymbolAtLocation(forwarded), authored, compiler);
    // A bundle makes a namespace of a module, whose comment is not the namespace's.
    this.#add(pairs.filter(([node, subject]) => !ts.isSourceFile(node) && !ts.isSourceFile(subject.node)));
    for (const [name, member] of built.flags & ts.SymbolFlags.Module ? exportsOf(this.checker, built) : []) {
      const inner = exportNamed(compiler, authored, name);
      if (inner) this.#matchSymbol(member, inner, compiler);
    }
  }

  #matchMembers(
    built: readonly ts.Node[],
    authored: readonly ts.Node[],
    compiler: Compiler,
    keyOfAuthored = keyOf,
  ): [ts.Node, Subject][] {
    const subjects = withJsDocOverloads(authored).map((each) => compiler.subject(each));
    const byKey = groupBy(subjects, ({ node }) => keyOfAuthored(node));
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
    const symbols = candidates().flatMap((each) => (each ? compiler.context.resolveAliasedSymbol(each) : []));
    const authored = sole(unique(symbols).filter((each) => isNamedAlike(built, each)));
    if (authored) this.#matchSymbol(built, authored, compiler);
  }

  #matchBase(name: ts.Expression, expression: ts.Expression, compiler: Compiler): void {
    const built = this.#unmatched(this.checker.getSymbolAtLocation(name));
    if (!built) return;
    const { checker, context } = compiler;
    const authored = checker.getSymbolAtLocation(expression);
    const variable = built.valueDeclaration;
    if (authored) this.#matchSymbol(built, context.resolveAliasedSymbol(authored), compiler);
    // `class A extends mixin(B)` is built as `declare const A_base: …` and `class A extends A_base`.
    else if (variable && ts.isVariableDeclaration(variable) && variable.type)
      walkInferred(variable.type, checker.getTypeAtLocation(expression), this.#visitorFor(compiler));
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

  #visitorFor(compiler: Compiler): MatchVisitor {
    return {
      compiler,
      members: (built, authored) => void this.#matchMembers(built, authored, compiler),
      inferredMembers: (built, authored) => {
        // The static side of a class is printed as an object type, whose members are not static.
        for (const [node] of this.#matchMembers(built, authored, compiler, nameKeyOf))
          this.#inferred.add(node);
      },
      inferredFunction: (built, authored) => {
        this.#add([[built, compiler.subject(authored)]]);
        this.#inferred.add(built);
      },
      declaration: (built, authored) => this.#add([[built, compiler.subject(authored)]]),
      reference: (name, candidates) => this.#matchReference(name, candidates, compiler),
      base: (name, expression) => this.#matchBase(name, expression, compiler),
    };
  }
}
