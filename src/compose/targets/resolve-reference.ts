import { TypeScript as ts } from "typedoc";
import { isClassLike } from "../../analyzer/heritage.js";
import { isHidden } from "../../analyzer/hidden-declarations.js";
import {
  ANY_MEANING,
  memberOf,
  resolveName,
  scopeOfComment,
  typeOfSymbol,
} from "../../analyzer/name-resolution.js";
import { isImplementation } from "../../analyzer/overloads.js";
import type { Compiler, Subject } from "../../analyzer/subject.js";
import { hasModifier, nameNodeOf, valueExpressionOf } from "../../analyzer/syntax.js";
import { hasOwnDescription } from "../../model/inherit-doc-markers.js";
import { sole, unique } from "../../utils/lists.js";
import { memoize } from "../../utils/memoize.js";
import type { Reference, Step } from "./parse-reference.js";

const TYPE_KEYWORDS = ["interface", "type"];

/** What a reference means to the compiler, from where a subject's comment is written. */
export function symbolsAt(subject: Subject, { module, steps }: Reference): ts.Symbol[] {
  const [first] = steps;
  let starts: ts.Symbol[] = [];
  if (module) starts = inModule(subject, module, first?.name);
  else if (first) starts = inScope(subject, first, module === "");
  return starts.flatMap((start) => followSteps(subject.compiler, start, steps) ?? []);
}

/**
 * As for a link, a name in scope comes before a sibling member. But `close` means the sibling, not the global
 * that TypeScript's own lib declares.
 */
function inScope(subject: Subject, { name, isInstance }: Step, isGlobal: boolean): ts.Symbol[] {
  const { compiler, container } = subject;
  const outer = resolveName(compiler, scopeOfComment(subject), name, ANY_MEANING);
  const sibling = isGlobal
    ? undefined
    : container?.symbol && memberOf(compiler, container.symbol, name, isInstance);
  return (outer && compiler.isBuiltIn(outer) ? [sibling, outer] : [outer, sibling]).filter(
    (each) => each !== undefined,
  );
}

/**
 * For `store/disk!read`: an export of that module, then one of the package's entry points, then the only
 * `read` at the top level of any file in the package.
 */
function inModule({ compiler, file }: Subject, specifier: string, name: string | undefined): ts.Symbol[] {
  const { checker, context, entryModules } = compiler;
  const packageName = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
  const isInPackage = (module: ts.Symbol): boolean =>
    context.createSymbolId(module).packageName === packageName;
  const imported = importedModule(compiler, specifier, file);
  const modules = [...(imported ? [imported] : []), ...entryModules.filter(isInPackage)];
  if (name === undefined) return modules;
  const exported = modules.flatMap((module) => checker.tryGetMemberInModuleExports(name, module) ?? []);
  const elsewhere = sole(namesByPackage(compiler)(packageName ?? "").get(name));
  return unique(
    [...exported, ...(elsewhere ? [elsewhere] : [])].map((each) => context.resolveAliasedSymbol(each)),
  );
}

export function importedModule(
  compiler: Compiler,
  specifier: string,
  from: ts.SourceFile,
): ts.Symbol | undefined {
  const {
    checker,
    context: { program },
  } = compiler;
  const options = program.getCompilerOptions();
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    from.fileName,
    options,
    ts.sys,
    resolutionsOf(compiler),
    undefined,
    from.impliedNodeFormat,
  );
  const file = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
  return file
    ? checker.getSymbolAtLocation(file)
    : checker.getAmbientModules().find(({ name }) => name === `"${specifier}"`);
}

const resolutionsOf = memoize(({ context: { program } }: Compiler) =>
  ts.createModuleResolutionCache(program.getCurrentDirectory(), (name) => name, program.getCompilerOptions()),
);

/** For a package, what its files in the program declare at their top level, exported or not. */
const namesByPackage = memoize(({ checker, context }: Compiler) => {
  const packages = new Map<string, Map<string, ts.Symbol[]>>();
  return (packageName: string): ReadonlyMap<string, ts.Symbol[]> => {
    const names = packages.get(packageName) ?? new Map<string, ts.Symbol[]>();
    if (packages.has(packageName)) return names;
    packages.set(packageName, names);
    for (const file of context.program.getSourceFiles()) {
      const module = checker.getSymbolAtLocation(file);
      if (!module || context.createSymbolId(module).packageName !== packageName) continue;
      const declared = file.statements
        .flatMap(namesDeclaredBy)
        .flatMap((name) => checker.getSymbolAtLocation(name) ?? []);
      for (const symbol of [...checker.getExportsOfModule(module), ...declared])
        names.set(
          symbol.name,
          unique([...(names.get(symbol.name) ?? []), context.resolveAliasedSymbol(symbol)]),
        );
    }
    return names;
  };
});

function namesDeclaredBy(statement: ts.Statement): ts.Node[] {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement];
  return declarations.flatMap((each) => nameNodeOf(each) ?? []);
}

/**
 * Follows the steps after the first, which named `start`. In `(Timer:interface).id`, `id` is an instance
 * member.
 */
export function followSteps(
  compiler: Compiler,
  start: ts.Symbol,
  steps: readonly Step[],
): ts.Symbol | undefined {
  const written = steps
    .slice(1)
    .reduce<ts.Symbol | undefined>(
      (owner, { name }) => owner && memberWrittenIn(compiler, owner, name),
      start,
    );
  const isOfType = steps.some(({ keyword = "" }) => TYPE_KEYWORDS.includes(keyword));
  if (!isOfType && compiler.subjects(written).some(({ comment }) => comment)) return written;
  return steps.slice(1).reduce<ts.Symbol | undefined>((owner, { name, isInstance }, index) => {
    const followsType = TYPE_KEYWORDS.includes(steps[index]?.keyword ?? "");
    return owner && memberOf(compiler, owner, name, isInstance || followsType);
  }, start);
}

/** In `const handlers: Handlers = { save() {} }`, the `save` of the object, and not that of its type. */
function memberWrittenIn(
  { checker }: Compiler,
  { valueDeclaration }: ts.Symbol,
  name: string,
): ts.Symbol | undefined {
  const value = valueDeclaration && valueExpressionOf(valueDeclaration);
  return value && ts.isObjectLiteralExpression(value)
    ? checker.getTypeAtLocation(value).getProperty(name)
    : undefined;
}

type Selector = (subject: Subject) => boolean;

const isVariable: Selector = ({ node }) => ts.isVariableDeclaration(node) || ts.isBindingElement(node);

/** The keywords that tell apart the declarations of one name. */
const KINDS = new Map<string, Selector>([
  ["class", isClassLike],
  ["interface", ({ node }) => ts.isInterfaceDeclaration(node)],
  ["type", ({ node }) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)],
  ["enum", ({ node }) => ts.isEnumDeclaration(node)],
  ["namespace", ({ node }) => ts.isModuleDeclaration(node) || ts.isSourceFile(node)],
  ["function", (subject) => ts.isFunctionLike(subject.node) || isVariable(subject)],
  ["var", isVariable],
  ["variable", isVariable],
  ["getter", ({ node }) => ts.isGetAccessor(node)],
  ["setter", ({ node }) => ts.isSetAccessor(node)],
  ["static", ({ node }) => hasModifier(node, ts.SyntaxKind.StaticKeyword)],
  ["instance", ({ node }) => !hasModifier(node, ts.SyntaxKind.StaticKeyword)],
  ["member", () => true],
]);

/** The keywords that may pick a subject among the declarations of its name. */
export function keywordsFor(subject: Subject): string[] {
  return [...KINDS].flatMap(([keyword, fits]) => (fits(subject) ? keyword : []));
}

/**
 * The declarations of a symbol that the last step of a reference means. Hidden ones count only if no other is
 * left, or under TSDoc's numbering.
 */
export function selectDeclarations(
  asker: Subject,
  symbol: ts.Symbol,
  step: Step | undefined,
): readonly Subject[] {
  const all = ofKind(asker.compiler, symbol, step?.keyword);
  const overloads = all.filter((each) => !isImplementation(each));
  const visible = overloads.filter((each) => !isHidden(each));
  if (!step?.overload) return visible.length ? all.filter((each) => !isHidden(each)) : all;

  const { number, countsFrom } = step.overload;
  const counted = countsFrom === 1 || !visible.length ? overloads : visible;
  const [fromZero, fromOne] = [counted[number], counted[number - 1]];
  // `read:function(1)` is read TypeDoc's way, from 0, unless that is the asker or has no description.
  const isFromZero =
    countsFrom === 0 ||
    (countsFrom === "either" && (!fromOne || (fromZero !== asker && hasOwnDescription(fromZero))));
  const found = isFromZero ? fromZero : fromOne;
  return found ? [found] : [];
}

function ofKind(compiler: Compiler, symbol: ts.Symbol, keyword: string | undefined): readonly Subject[] {
  if (keyword === "call") return signaturesOf(compiler, symbol, ts.SignatureKind.Call);
  if (keyword === "constructor" || keyword === "new")
    return signaturesOf(compiler, symbol, ts.SignatureKind.Construct);
  const all = compiler.subjects(symbol);
  if (!keyword) return all;
  // Any other word is a label: `read:SYNC` means the overload with `{@label SYNC}`.
  const hasLabel: Selector = ({ comment }) => comment?.label?.trim() === keyword;
  return all.filter(KINDS.get(keyword) ?? hasLabel);
}

/** The declarations of the ways to call or construct a value or a type. */
export function signaturesOf(compiler: Compiler, symbol: ts.Symbol, kind: ts.SignatureKind): Subject[] {
  const signatures = compiler.checker.getSignaturesOfType(typeOfSymbol(compiler, symbol), kind);
  return signatures.flatMap(({ declaration }) => (declaration ? [compiler.subject(declaration)] : []));
}
