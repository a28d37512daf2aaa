import { TypeScript as ts, type Comment, type Context } from "typedoc";
import { sole } from "../util/lists.js";
import { memoize } from "../util/memoize.js";
import { readComment, type Written } from "./comments.js";
import {
  containerOf,
  documentedNode,
  initializerOf,
  isClassOrInterface,
  isDependency,
  isFunctionLiteral,
  nameNodeOf,
  unwrap,
  withJsDocOverloads,
} from "./nodes.js";

/** One program's checker, for the length of one conversion. */
export class Compiler {
  /** A project-wide context. Unlike the one that the resolve events pass, it keeps its program. */
  readonly context: Context;
  readonly checker: ts.TypeChecker;
  readonly #subjects = new Map<ts.Node, Subject>();
  readonly #subjectsOf = memoize((declarations: readonly ts.Node[]) =>
    declarations.flatMap(withJsDocOverloads).map((each) => this.subject(each)),
  );

  constructor(context: Context) {
    this.context = context;
    this.checker = context.checker;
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
  #read: { written: Written | undefined } | undefined;

  constructor(node: ts.Node, compiler: Compiler) {
    this.node = node;
    this.compiler = compiler;
    this.file = node.getSourceFile();
    const container = containerOf(node);
    this.container = container && compiler.subject(container);
  }

  get written(): Written | undefined {
    return (this.#read ??= { written: readComment(this.compiler.context, this.node) }).written;
  }

  /** Its own comment. Shared, so never changed. */
  get comment(): Comment | undefined {
    return this.written?.comment;
  }

  get symbol(): ts.Symbol | undefined {
    return symbolOf(this);
  }

  /** How it is called, if there is just one way. */
  get signature(): ts.Signature | undefined {
    return signatureOf(this);
  }

  /** `Class.member`, for messages and the report. */
  get name(): string {
    const own = ts.isConstructorDeclaration(this.node)
      ? "constructor"
      : (nameNodeOf(this.node)?.getText() ?? "(anonymous)");
    return this.container ? `${this.container.name}.${own}` : own;
  }

  get isInDependency(): boolean {
    return isDependency(this.file);
  }

  get packageName(): string | undefined {
    const { symbol, compiler } = this;
    return symbol && compiler.context.createSymbolId(symbol).packageName;
  }
}

const symbolOf = memoize(({ node, compiler: { checker } }: Subject) => {
  if (ts.isConstructorDeclaration(node))
    return checker.getTypeAtLocation(node.parent).symbol.members?.get(ts.InternalSymbolName.Constructor);
  if (ts.isParameter(node) && ts.isParameterPropertyDeclaration(node, node.parent)) {
    return checker.getSymbolsOfParameterPropertyDeclaration(node, node.name.text)[1];
  }
  const name = nameNodeOf(node);
  return name
    ? checker.getSymbolAtLocation(name)
    : isClassOrInterface(node)
      ? checker.getTypeAtLocation(node).getSymbol()
      : undefined;
});

const signatureOf = memoize(({ node, compiler: { checker } }: Subject) => {
  if (ts.isFunctionLike(node)) return checker.getSignatureFromDeclaration(node);
  if (isClassOrInterface(node) || ts.isSourceFile(node) || ts.isModuleDeclaration(node)) return undefined;
  const initializer = initializerOf(node);
  const isUntyped =
    ts.isExportAssignment(node) ||
    (ts.isBinaryExpression(node) && initializer && isFunctionLiteral(unwrap(initializer)));
  const type = checker.getTypeAtLocation(isUntyped && initializer ? initializer : node);
  return sole(type.getNonNullableType().getCallSignatures());
});
