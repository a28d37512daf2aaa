import { ReflectionSymbolId, TypeScript as ts } from "typedoc";
import { ANY_MEANING, memberOf, resolveName, scopeOfComment } from "../../../analyzer/name-resolution.js";
import type { Subject } from "../../../analyzer/subject.js";
import { findTarget } from "../../../compose/targets/find-target.js";
import { importedModule } from "../../../compose/targets/resolve-reference.js";
import { originOf, type Part } from "../../../model/text-origin.js";
import { type InlineTag, isLink, linkAsCode, referenceOf, type Text } from "../../../model/text.js";
import type { SiteLookup } from "../../../model/view-from-class.js";
import { isSameId } from "../../../typedoc/reflections.js";
import { resolveAlias } from "../matching/built-program.js";
import type { DeclarationMatches } from "../matching/match-declarations.js";
import { exportNamed } from "../matching/module-exports.js";

/** The names that editors follow: `a`, `a.b` and `A#b`, which may end in `()`. */
const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:[.#][\p{ID_Continue}$]+)*(?=(?:\(\))?$)/u;
const URL = /^[a-z][a-z\d+.-]*:\/\/|^mailto:/i;

/** Checks that the links in one built declaration's comment lead where they did in the source file. */
export class DtsLinks {
  /** Whether `check` has turned a link into code so far. */
  hasReplacedLink = false;
  /** Whether such a link led to another declaration, as where a bundle has renamed `Options` to `Options$1`. */
  hasWrongTarget = false;
  readonly #site: SiteLookup;
  readonly #matches: DeclarationMatches;
  readonly #built: ts.Node;
  readonly #subject: Subject;

  constructor(site: SiteLookup, matches: DeclarationMatches, built: ts.Node, subject: Subject) {
    this.#site = site;
    this.#matches = matches;
    this.#built = built;
    this.#subject = subject;
  }

  /** Turns each dead or misleading link into code. Returns the same array if all links can stay. */
  readonly check = (text: Text): Text => {
    const checked = text.some(isLink)
      ? text.map((part) => (isLink(part) ? this.#checkLink(part) : part))
      : text;
    return checked.every((part, index) => part === text[index]) ? text : checked;
  };

  #checkLink(link: InlineTag): Part {
    const target = this.#compareTarget(link);
    this.hasReplacedLink ||= target !== "same";
    this.hasWrongTarget ||= target === "other";
    return target === "same" ? link : linkAsCode(link);
  }

  #compareTarget(link: InlineTag): "same" | "other" | "none" {
    const reference = referenceOf(link);
    if (URL.test(reference)) return "same";
    const [name] = NAME.exec(reference) ?? [];
    const found = name && this.#follow(name);
    if (!found) return "none";
    const { compiler } = this.#subject;
    if (this.#startsAlike(link, name)) return "same";
    if (link.target instanceof ReflectionSymbolId)
      return isSameId(link.target, compiler.context.createSymbolId(found)) ? "same" : "other";
    const intended = findTarget(this.#site, originOf(link)?.subject ?? this.#subject, name)?.declarations;
    if (!intended) return "none";
    return compiler.subjects(found).some((each) => intended.includes(each)) ? "same" : "other";
  }

  /** `{@link Lens.apply}` means what it did if `Lens` does, even where the compiler takes it for `Function.apply`. */
  #startsAlike(link: InlineTag, name: string): boolean {
    const origin = originOf(link);
    const [first = "", step] = name.split(/[.#]/);
    if (!step || !origin || origin.isGenerated || origin.hasRewrittenReturnType || origin.option)
      return false;
    const meant = resolveName(origin.subject.compiler, scopeOfComment(origin.subject), first, ANY_MEANING);
    return meant !== undefined && meant === this.#lookUp(first);
  }

  /** In `a.b.c`, only `a` depends on the built file. The rest is followed in the source program. */
  #follow(name: string): ts.Symbol | undefined {
    const [first = "", ...steps] = name.split(/(?=[.#])/);
    return steps.reduce(
      (owner, step) => owner && memberOf(this.#subject.compiler, owner, step.slice(1), step.startsWith("#")),
      this.#lookUp(first),
    );
  }

  /** As the compiler does: in the file, among the globals, and then among the sibling members. */
  #lookUp(name: string): ts.Symbol | undefined {
    const { checker, symbols, subjects } = this.#matches;
    const { compiler, container } = this.#subject;
    const local = checker.resolveName(name, this.#built, ANY_MEANING | ts.SymbolFlags.Alias, false);
    const [declaration] = local?.declarations ?? [];
    if (!local || !declaration) {
      const global = compiler.checker.resolveName(name, undefined, ANY_MEANING, false);
      return global ?? (container?.symbol && memberOf(compiler, container.symbol, name));
    }
    if (ts.isParameter(declaration))
      return this.#subject.signature?.parameters.find((each) => each.name === name);
    const built = resolveAlias(checker, local);
    if (!built) return this.#imported(declaration);
    return symbols.get(built) ?? subjects.get(built.declarations?.[0] ?? declaration)?.symbol;
  }

  /** What an import from outside the built files names. */
  #imported(declaration: ts.Node): ts.Symbol | undefined {
    const { compiler, file } = this.#subject;
    const specifier = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
    const module =
      specifier && ts.isStringLiteral(specifier) && importedModule(compiler, specifier.text, file);
    if (!module) return undefined;
    if (ts.isNamespaceImport(declaration)) return module;
    const name = ts.isImportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : "default";
    return exportNamed(compiler, module, name);
  }
}
