import { type Reflection, ReflectionKind, TypeScript as ts } from "typedoc";
import type { Conversion } from "../analyzer/conversion-settings.js";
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
  /** The compiler's signature for this reflection, with a subclass's type arguments filled in. */
  readonly instantiated: ts.Signature | undefined;
}

const FUNCTIONS = ReflectionKind.FunctionOrMethod | ReflectionKind.Constructor;

/** One symbol may be a class, a namespace and a variable at once. Each gets a reflection, with its own comment. */
const SYNTAX_BY_KIND: readonly [ReflectionKind, (node: ts.Node) => boolean][] = [
  [
    ReflectionKind.Project | ReflectionKind.SomeModule,
    (node) => ts.isSourceFile(node) || ts.isModuleDeclaration(node),
  ],
  [ReflectionKind.Class, ts.isClassLike],
  [ReflectionKind.Interface, ts.isInterfaceDeclaration],
  [ReflectionKind.TypeAlias, ts.isTypeAliasDeclaration],
  [ReflectionKind.Enum, ts.isEnumDeclaration],
  [ReflectionKind.Variable, ts.isVariableDeclaration],
  // In `Sized(Box)`, a mixin's getter and a property of `Box` are one property, with the comment of the latter.
  [ReflectionKind.Property, (node) => !ts.isAccessor(node)],
];

/** Pairs a declaration reflection with its subject. A plain function or accessor has none: its signatures do. */
export function documentedDeclaration(
  conversion: Conversion,
  reflection: Reflection,
): DocumentedReflection | undefined {
  if (reflection.name === "__type" || reflection.kindOf(ReflectionKind.Reference)) return undefined;
  const symbol = conversion.context.getSymbolFromReflection(reflection);
  const soleDeclaration = sole(symbol?.declarations);
  if (
    soleDeclaration &&
    ts.isFunctionLike(soleDeclaration) &&
    !isJavaScript(soleDeclaration) &&
    reflection.kindOf(FUNCTIONS)
  )
    return undefined;
  const compiler = compilerAt(conversion, symbol?.declarations?.[0]);
  const subject = compiler && subjectAmong(compiler.subjects(symbol), reflection);
  if (!symbol || !subject) return undefined;
  const isInstantiated = isInheritedCopy(reflection) && signatureOf(reflection) !== undefined;
  const instantiated = isInstantiated ? sole(typeOfSymbol(compiler, symbol).getCallSignatures()) : undefined;
  return { subject, reflection, instantiated };
}

/** Pairs a signature with its subject. For `const stop = close` that is the variable, though `node` is `close`. */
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

/** Which of a symbol's declarations a reflection shows the comment of. */
function subjectAmong(declared: readonly Subject[], reflection: Reflection): Subject | undefined {
  const [first] = declared;
  if (!first) return undefined;
  if (reflection.kindOf(FUNCTIONS)) {
    if (declared.length > 1) return overloadsOf(first).implementation;
    return holdsFunction(first) && !first.signature ? first : undefined;
  }
  if (reflection.kindOf(ReflectionKind.Accessor)) return declared.find(({ node }) => !ts.isAccessor(node));
  if (declared.length < 2) return first;
  const isOfKind = SYNTAX_BY_KIND.find(([kind]) => reflection.kindOf(kind))?.[1];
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
