import { type Comment, type Context, TypeScript as ts } from "typedoc";
import { identityOf } from "../typedoc/internals/comment-identity.js";
import { contextFor } from "../typedoc/internals/contexts.js";
import { sole } from "../utils/lists.js";
import { memoize } from "../utils/memoize.js";
import {
  type AuthoredComment,
  type CommentOverrides,
  readComment,
  readStoredComment,
  storedCommentAbove,
} from "./comments/read-comment.js";
import { hasStoredComments, type StoredComment } from "./comments/stored-comments.js";
import type { Conversion } from "./conversion-settings.js";
import {
  containerOf,
  documentedNode,
  initializerOf,
  isClassOrInterface,
  isDependency,
  isFunctionLiteral,
  nameNodeOf,
  valueExpressionOf,
  withJsDocOverloads,
} from "./syntax.js";

/**
 * Something that a doc comment can be about: a class, a property, one overload of a method.
 * It need not be on the site. There is one for each node, so subjects compare by identity.
 */
export class Subject {
  readonly node: ts.Node;
  readonly compiler: Compiler;
  readonly file: ts.SourceFile;
  /** The class or interface that it is a member of. */
  readonly container: Subject | undefined;
  #symbol: ts.Symbol | undefined;
  // Boxed, so that a result of `undefined` is cached too.
  #signature: { value: ts.Signature | undefined } | undefined;
  #read: { authored: AuthoredComment | undefined } | undefined;
  #overridden: { authored: AuthoredComment | undefined } | undefined;

  constructor(node: ts.Node, compiler: Compiler) {
    this.node = node;
    this.compiler = compiler;
    this.file = node.getSourceFile();
    const container = containerOf(node);
    this.container = container && compiler.subject(container);
  }

  get authored(): AuthoredComment | undefined {
    const known = this.#overridden ?? this.#read;
    if (known) return known.authored;
    const { context, commentOwners } = this.compiler;
    const found = readComment(context, this.node);
    const authored = this.stored ? readStoredComment(context, this.node) : found;
    for (const identity of [found, authored].map((each) => identityOf(each?.comment)))
      if (identity !== undefined) commentOwners.set(identity, this);
    this.#read = { authored };
    return authored;
  }

  /** In a `.d.ts` file that the plugin has rewritten, the comment as it was before. `authored` then reads that one. */
  get stored(): StoredComment | undefined {
    return hasStoredComments(this.file) ? storedCommentOf(this) : undefined;
  }

  /** Reads its comment as if the file had been edited, to try an edit out. No argument restores the real comment. */
  overrideComment(overrides?: CommentOverrides): void {
    this.#overridden = overrides && { authored: readComment(this.compiler.context, this.node, overrides) };
  }

  /** Its own comment, never an inherited one. It is shared, so do not change it. */
  get comment(): Comment | undefined {
    return this.authored?.comment;
  }

  get symbol(): ts.Symbol | undefined {
    return (this.#symbol ??= symbolOf(this));
  }

  /** How it is called, if there is just one way. */
  get signature(): ts.Signature | undefined {
    return (this.#signature ??= { value: signatureOf(this) }).value;
  }

  get ownName(): string {
    if (ts.isConstructorDeclaration(this.node)) return "constructor";
    const name = nameNodeOf(this.node);
    return name && ts.isStringLiteral(name) ? name.text : (name?.getText() ?? "(anonymous)");
  }

  /** `Class.member`, for messages and the report. */
  get name(): string {
    return this.container ? `${this.container.name}.${this.ownName}` : this.ownName;
  }

  get isInDependency(): boolean {
    return isDependency(this.file);
  }

  get packageName(): string | undefined {
    const { symbol, compiler } = this;
    return symbol && compiler.context.createSymbolId(symbol).packageName;
  }
}

const storedCommentOf = memoize(({ node, compiler }: Subject) => {
  const { append, inherit } = compiler.conversion.settings.addenda;
  const stored = append || inherit ? storedCommentAbove(node) : undefined;
  return stored?.data.isFinal ? undefined : stored;
});

function symbolOf({ node, compiler: { checker } }: Subject): ts.Symbol | undefined {
  if (ts.isConstructorDeclaration(node))
    return classSymbolOf(checker, node.parent)?.members?.get(ts.InternalSymbolName.Constructor);
  if (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent)) {
    return checker.getSymbolsOfParameterPropertyDeclaration(node, node.name.text)[1];
  }
  const name = ts.isSourceFile(node) ? node : nameNodeOf(node);
  if (name) return checker.getSymbolAtLocation(name);
  return ts.isClassLike(node) ? classSymbolOf(checker, node) : undefined;
}

/** `return class extends Base {}` has no name, and its type no symbol, so the checker is asked at the keyword. */
function classSymbolOf(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): ts.Symbol | undefined {
  const name = node.name ?? node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
  return name && checker.getSymbolAtLocation(name);
}

function signatureOf({ node, compiler: { checker } }: Subject): ts.Signature | undefined {
  if (ts.isFunctionLike(node)) return checker.getSignatureFromDeclaration(node);
  if (isClassOrInterface(node) || ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return undefined;
  const value = valueExpressionOf(node);
  // `export default f`, `return f` and `exports.f = () => {}` have no type of their own, so their value is asked.
  const isUntyped =
    ts.isExportAssignment(node) ||
    ts.isReturnStatement(node) ||
    (ts.isBinaryExpression(node) && value && isFunctionLiteral(value));
  const type = checker.getTypeAtLocation(isUntyped && value ? (initializerOf(node) ?? value) : node);
  return sole(type.getNonNullableType().getCallSignatures());
}

/** The class, namespace, module or the like that a subject is declared in. */
export function declarationAround(subject: Subject): Subject | undefined {
  const { node, compiler } = subject;
  const around = ts.isSourceFile(node) ? undefined : ts.findAncestor(node.parent, holdsDeclarations);
  const outer = around && compiler.subject(around);
  return outer === subject ? undefined : outer;
}

function holdsDeclarations(node: ts.Node): boolean {
  return (
    isClassOrInterface(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isSourceFile(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node)
  );
}

/** One program's checker, for the length of one conversion. */
export class Compiler {
  readonly conversion: Conversion;
  /** A project-wide context. Unlike the one that the resolve events pass, it keeps its program. */
  readonly context: Context;
  readonly checker: ts.TypeChecker;
  /** The subjects whose comments have been read, by the identity of the comment. */
  readonly commentOwners = new Map<number, Subject>();
  readonly #subjects = new Map<ts.Node, Subject>();
  readonly #subjectsOf = memoize((declarations: readonly ts.Node[]) =>
    withJsDocOverloads(declarations).map((each) => this.subject(each)),
  );

  constructor(conversion: Conversion, program: ts.Program) {
    this.conversion = conversion;
    this.context = contextFor(conversion.context, program);
    this.checker = program.getTypeChecker();
  }

  /** The module symbols of the entry points that are in this program. */
  get entryModules(): ts.Symbol[] {
    const { conversion } = this;
    return conversion.entryModules.filter(
      ({ declarations }) => compilerAt(conversion, declarations?.[0]) === this,
    );
  }

  subject(declaration: ts.Node): Subject {
    let subject = this.#subjects.get(declaration);
    if (subject) return subject;
    const node = documentedNode(declaration);
    subject = node === declaration ? new Subject(node, this) : this.subject(node);
    this.#subjects.set(declaration, subject);
    return subject;
  }

  subjects(symbol: ts.Symbol | undefined): readonly Subject[] {
    return symbol?.declarations ? this.#subjectsOf(symbol.declarations) : [];
  }

  /** Whether TypeScript itself declares this, as it does `Error` and `name`. */
  isBuiltIn({ declarations }: ts.Symbol): boolean {
    return (
      !declarations?.length ||
      declarations.some((node) => this.context.program.isSourceFileDefaultLibrary(node.getSourceFile()))
    );
  }
}

/** The compiler whose program a node belongs to. A node that another plugin made belongs to none. */
export function compilerAt(conversion: Conversion, node: ts.Node | undefined): Compiler | undefined {
  const file = node && ts.findAncestor(node, ts.isSourceFile);
  const program =
    file && conversion.context.programs.find((each) => each.getSourceFile(file.fileName) === file);
  return program && compilersOf(conversion)(program);
}

const compilersOf = memoize((conversion: Conversion) =>
  memoize((program: ts.Program) => new Compiler(conversion, program)),
);
