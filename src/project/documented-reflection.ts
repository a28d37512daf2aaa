import { type Reflection, ReflectionKind, TypeScript as ts } from "typedoc";
import type { Conversion } from "../analyzer/conversion.js";
import { typeOfSymbol } from "../analyzer/name-resolution.js";
import { overloadsOf } from "../analyzer/overloads.js";
import { compilerAt, type Subject } from "../analyzer/subject.js";
import { declaredTypeOf, initializerOf, isJavaScript } from "../analyzer/syntax.js";
import { isInheritedCopy, signatureOf } from "../typedoc/reflections.js";
import { sole } from "../utils/lists.js";

/** One place on the site where a subject's docs are shown. An inherited member has one in each subclass. */
export interface DocumentedReflection {
  readonly subject: Subject;
  readonly reflection: Reflection;
  /** The compiler's signature as this page sees it, with a subclass's type arguments filled in. */
  readonly instantiated: ts.Signature | undefined;
}

const FUNCTIONS = ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor;

/** One symbol may be a class, a namespace and a variable at once. Each gets a reflection, with its own comment. */
const SYNTAX: readonly [ReflectionKind, (node: ts.Node) => boolean][] = [
  [
    ReflectionKind.Project | ReflectionKind.SomeModule,
    (node) => ts.isSourceFile(node) || ts.isModuleDeclaration(node),
  ],
  [ReflectionKind.Class, ts.isClassLike],
  [ReflectionKind.Interface, ts.isInterfaceDeclaration],
  [ReflectionKind.TypeAlias, ts.isTypeAliasDeclaration],
  [ReflectionKind.Enum, ts.isEnumDeclaration],
  [ReflectionKind.Variable, ts.isVariableDeclaration],
];

/** What a declaration's comment is about. A function or accessor leaves that to its signatures. */
export function documentedDeclaration(
  conversion: Conversion,
  reflection: Reflection,
): DocumentedReflection | undefined {
  if (reflection.name === "__type" || reflection.kindOf(ReflectionKind.Reference)) return undefined;
  const symbol = conversion.context.getSymbolFromReflection(reflection);
  const only = sole(symbol?.declarations);
  if (only && ts.isFunctionLike(only) && !isJavaScript(only) && reflection.kindOf(FUNCTIONS))
    return undefined;
  const compiler = compilerAt(conversion, symbol?.declarations?.[0]);
  const subject = compiler && subjectAmong(compiler.subjects(symbol), reflection);
  if (!symbol || !subject) return undefined;
  const isInstantiated = isInheritedCopy(reflection) && signatureOf(reflection) !== undefined;
  const instantiated = isInstantiated ? sole(typeOfSymbol(compiler, symbol).getCallSignatures()) : undefined;
  return { subject, reflection, instantiated };
}

/** A variable that is shown as a function keeps its comment, though the signature may be declared elsewhere. */
export function documentedSignature(
  conversion: Conversion,
  reflection: Reflection,
  node: ts.Node | undefined,
  instantiated: ts.Signature | undefined,
): DocumentedReflection | undefined {
  const { parent } = reflection;
  const owner = parent?.kindOf(ReflectionKind.FunctionOrMethod)
    ? conversion.context.getSymbolFromReflection(parent)?.valueDeclaration
    : undefined;
  const variable = owner && owner !== node ? compilerAt(conversion, owner)?.subject(owner) : undefined;
  const subject =
    variable && holdsFunction(variable) && variable.signature
      ? variable
      : node && compilerAt(conversion, node)?.subject(node);
  return subject && { subject, reflection, instantiated };
}

function subjectAmong(declared: readonly Subject[], reflection: Reflection): Subject | undefined {
  const [first] = declared;
  if (!first) return undefined;
  if (reflection.kindOf(FUNCTIONS)) {
    if (declared.length > 1) return overloadsOf(first).implementation;
    return holdsFunction(first) && !first.signature ? first : undefined;
  }
  if (reflection.kindOf(ReflectionKind.Accessor)) return declared.find(({ node }) => !ts.isAccessor(node));
  if (declared.length < 2) return first;
  const isOfKind = SYNTAX.find(([kind]) => reflection.kindOf(kind))?.[1];
  const ofKind = declared.filter(({ node }) => isOfKind?.(node) ?? true);
  return ofKind.find(hasLeadingComment) ?? ofKind[0] ?? first;
}

/** In JavaScript, a function with a `@type` tag takes its signature from elsewhere too. */
function holdsFunction({ node }: Subject): boolean {
  return (initializerOf(node) ?? declaredTypeOf(node)) !== undefined || ts.isVariableDeclaration(node);
}

/** Looks without parsing: a comment that the plugin parsed first would not get TypeDoc's warnings. */
function hasLeadingComment({ node, file }: Subject): boolean {
  return file.text.slice(node.pos, node.getStart()).includes("/**");
}
