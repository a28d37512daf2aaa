import { ReflectionKind, TypeScript as ts, type Reflection } from "typedoc";
import { initializerOf } from "../source/nodes.js";
import { overloadsOf } from "../source/overloads.js";
import type { Compiler, Subject } from "../source/subject.js";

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
export function subjectOfDeclaration(compiler: Compiler, reflection: Reflection): Subject | undefined {
  if (reflection.name === "__type" || reflection.kindOf(ReflectionKind.Reference)) return undefined;
  const declared = compiler.subjects(compiler.context.getSymbolFromReflection(reflection));
  if (reflection.kindOf(FUNCTIONS)) {
    const [first] = declared;
    if (!first || declared.length === 1)
      return first && holdsFunction(first) && !first.signature ? first : undefined;
    return overloadsOf(first).implementation;
  }
  if (reflection.kindOf(ReflectionKind.Accessor)) return declared.find(({ node }) => !ts.isAccessor(node));
  if (declared.length < 2) return declared[0];
  const isOfKind = SYNTAX.find(([kind]) => reflection.kindOf(kind))?.[1];
  const ofKind = declared.filter(({ node }) => isOfKind?.(node) ?? true);
  return ofKind.find(hasLeadingComment) ?? ofKind[0] ?? declared[0];
}

/** A variable that is shown as a function keeps its comment, though the signature may be declared elsewhere. */
export function subjectOfSignature(
  compiler: Compiler,
  reflection: Reflection,
  declaration: ts.Node | undefined,
): Subject | undefined {
  const owner = reflection.parent?.kindOf(ReflectionKind.FunctionOrMethod)
    ? compiler.context.getSymbolFromReflection(reflection.parent)
    : undefined;
  const variable = owner?.valueDeclaration && compiler.subject(owner.valueDeclaration);
  if (variable && holdsFunction(variable) && variable.signature) return variable;
  return declaration && compiler.subject(declaration);
}

function holdsFunction({ node }: Subject): boolean {
  return initializerOf(node) !== undefined || ts.isVariableDeclaration(node);
}

/** Looks without parsing: a comment that the plugin parsed first would not get TypeDoc's warnings. */
function hasLeadingComment({ node, file }: Subject): boolean {
  return file.text.slice(node.pos, node.getStart()).includes("/**");
}
