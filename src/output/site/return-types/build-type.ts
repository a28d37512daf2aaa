import {
  ArrayType,
  ConditionalType,
  DeclarationReflection,
  IndexedAccessType,
  InferredType,
  IntersectionType,
  IntrinsicType,
  LiteralType,
  MappedType,
  NamedTupleMember,
  OptionalType,
  ParameterReflection,
  PredicateType,
  QueryType,
  ReferenceType,
  type Reflection,
  ReflectionFlag,
  ReflectionKind,
  ReflectionType,
  RestType,
  SignatureReflection,
  type SomeType,
  TemplateLiteralType,
  TupleType,
  TypeOperatorType,
  TypeParameterReflection,
  TypeScript as ts,
  UnionType,
  UnknownType,
} from "typedoc";
import { hasModifier } from "../../../analyzer/syntax.js";

const { SyntaxKind } = ts;

/** Gives the names in a type their meaning. */
export interface TypeNames {
  type(name: string, scope: Reflection): SomeType;
  /** What follows `typeof`. */
  value(name: string): ReferenceType;
  self(): SomeType;
}

/**
 * Makes a TypeDoc type of type syntax from a comment or the config. TypeDoc's own converter cannot,
 * as it asks the checker about each node, and these nodes belong to no program.
 */
export function buildType(node: ts.TypeNode | undefined, scope: Reflection, names: TypeNames): SomeType {
  const buildIn = (inner: ts.TypeNode | undefined, owner: Reflection): SomeType =>
    buildType(inner, owner, names);
  const build = (inner: ts.TypeNode | undefined): SomeType => buildIn(inner, scope);
  if (!node) return new IntrinsicType("any");
  if (ts.isParenthesizedTypeNode(node)) return build(node.type);
  if (ts.isThisTypeNode(node)) return names.self();
  if (ts.isTypeReferenceNode(node)) return referenceType(node, scope, names);
  if (ts.isTypeQueryNode(node)) return new QueryType(names.value(node.exprName.getText()));
  if (ts.isLiteralTypeNode(node)) return literalType(node.literal);
  if (ts.isArrayTypeNode(node)) return new ArrayType(build(node.elementType));
  if (ts.isUnionTypeNode(node)) return new UnionType(node.types.map(build));
  if (ts.isIntersectionTypeNode(node)) return new IntersectionType(node.types.map(build));
  if (ts.isTupleTypeNode(node)) return new TupleType(node.elements.map(build));
  if (ts.isOptionalTypeNode(node)) return new OptionalType(build(node.type));
  if (ts.isRestTypeNode(node) || (ts.isNamedTupleMember(node) && node.dotDotDotToken))
    return new RestType(build(node.type));
  if (ts.isNamedTupleMember(node))
    return new NamedTupleMember(node.name.text, !!node.questionToken, build(node.type));
  if (ts.isTypeOperatorNode(node)) return new TypeOperatorType(build(node.type), OPERATORS[node.operator]);
  if (ts.isIndexedAccessTypeNode(node))
    return new IndexedAccessType(build(node.objectType), build(node.indexType));
  if (ts.isInferTypeNode(node)) return new InferredType(node.typeParameter.name.text);
  if (ts.isTypePredicateNode(node))
    return new PredicateType(
      node.parameterName.getText(),
      !!node.assertsModifier,
      node.type && build(node.type),
    );
  if (ts.isConditionalTypeNode(node)) {
    return new ConditionalType(
      build(node.checkType),
      build(node.extendsType),
      build(node.trueType),
      build(node.falseType),
    );
  }
  if (ts.isTemplateLiteralTypeNode(node)) {
    return new TemplateLiteralType(
      node.head.text,
      node.templateSpans.map((span) => [build(span.type), span.literal.text]),
    );
  }
  if (ts.isMappedTypeNode(node)) {
    const { typeParameter: key, type, readonlyToken, questionToken, nameType } = node;
    return new MappedType(
      key.name.text,
      build(key.constraint),
      build(type),
      modifierSign(readonlyToken),
      modifierSign(questionToken),
      nameType && build(nameType),
    );
  }
  if (ts.isTypeLiteralNode(node)) return objectType(node.members, scope, buildIn);
  if (ts.isFunctionTypeNode(node) || ts.isConstructorTypeNode(node))
    return objectType([node], scope, buildIn);
  return ts.isToken(node) ? new IntrinsicType(node.getText()) : new UnknownType(node.getText());
}

const OPERATORS = {
  [SyntaxKind.KeyOfKeyword]: "keyof",
  [SyntaxKind.UniqueKeyword]: "unique",
  [SyntaxKind.ReadonlyKeyword]: "readonly",
} as const;

function modifierSign(token: ts.Node | undefined): "+" | "-" | undefined {
  return token && (token.kind === SyntaxKind.MinusToken ? "-" : "+");
}

function literalType(node: ts.LiteralTypeNode["literal"]): SomeType {
  const text = node.getText().replaceAll(/[\s_]/g, "");
  if (ts.isStringLiteralLike(node)) return new LiteralType(node.text);
  if (node.kind === SyntaxKind.NullKeyword) return new LiteralType(null);
  if (text === "true" || text === "false") return new LiteralType(text === "true");
  if (/^-?\d+n$/.test(text)) return new LiteralType(BigInt(text.slice(0, -1)));
  return isNaN(Number(text)) ? new UnknownType(text) : new LiteralType(Number(text));
}

function referenceType(node: ts.TypeReferenceNode, scope: Reflection, names: TypeNames): SomeType {
  const name = node.typeName.getText();
  const typeArguments = node.typeArguments?.map((argument) => buildType(argument, scope, names));
  if (isDeclaredWithin(node, name))
    return Object.assign(ReferenceType.createBrokenReference(name, scope.project, undefined), {
      refersToTypeParameter: true,
    });
  // TypeDoc shows `Array<T>` as `T[]`.
  if (name === "Array" && typeArguments?.[0]) return new ArrayType(typeArguments[0]);
  const type = names.type(name, scope);
  if (type.type === "reference" && typeArguments) type.typeArguments = typeArguments;
  return type;
}

/** Whether the type itself declares the name, as `<T>(x: T) => T` and `infer T` do. */
function isDeclaredWithin(node: ts.Node, name: string): boolean {
  const declares = (each: ts.Node): boolean =>
    (ts.isTypeParameterDeclaration(each) && each.name.text === name) ||
    (each.forEachChild(declares) ?? false);
  return declares(node.getSourceFile());
}

type BuildType = (node: ts.TypeNode | undefined, scope: Reflection) => SomeType;

/** In TypeDoc's model, an object or function type is made of reflections. */
function objectType(
  members: readonly (ts.TypeElement | ts.SignatureDeclaration)[],
  scope: Reflection,
  build: BuildType,
): SomeType {
  const declaration = register(new DeclarationReflection("__type", ReflectionKind.TypeLiteral, scope));
  for (const member of members) {
    if (member.name) declaration.addChild(buildProperty(member, member.name, declaration, build));
    else if (ts.isIndexSignatureDeclaration(member))
      (declaration.indexSignatures ??= []).push(buildSignature(member, declaration, build));
    else if (ts.isFunctionLike(member))
      (declaration.signatures ??= []).push(buildSignature(member, declaration, build));
  }
  return new ReflectionType(declaration);
}

function buildProperty(
  member: ts.Node,
  name: ts.Node,
  owner: DeclarationReflection,
  build: BuildType,
): DeclarationReflection {
  const isMethod = ts.isMethodSignature(member);
  const kind = isMethod ? ReflectionKind.Method : ReflectionKind.Property;
  const child = register(
    new DeclarationReflection(ts.isStringLiteral(name) ? name.text : name.getText(), kind, owner),
  );
  if (isMethod) child.signatures = [buildSignature(member, child, build)];
  else
    child.type = build(
      ts.isPropertySignature(member) || ts.isAccessor(member) ? member.type : undefined,
      child,
    );
  child.setFlag(
    ReflectionFlag.Optional,
    (isMethod || ts.isPropertySignature(member)) && !!member.questionToken,
  );
  child.setFlag(ReflectionFlag.Readonly, hasModifier(member, ts.SyntaxKind.ReadonlyKeyword));
  return child;
}

function buildSignature(
  node: ts.SignatureDeclaration,
  owner: DeclarationReflection,
  build: BuildType,
): SignatureReflection {
  const result = register(new SignatureReflection(owner.name, signatureKindOf(node), owner));
  result.typeParameters = node.typeParameters?.map(({ name, constraint }) => {
    const parameter = register(new TypeParameterReflection(name.text, result, undefined));
    parameter.type = constraint && build(constraint, parameter);
    return parameter;
  });
  result.parameters = node.parameters.map(({ name, type, questionToken, dotDotDotToken }) => {
    const parameter = register(new ParameterReflection(name.getText(), ReflectionKind.Parameter, result));
    parameter.type = build(type, parameter);
    parameter.setFlag(ReflectionFlag.Optional, !!questionToken);
    parameter.setFlag(ReflectionFlag.Rest, !!dotDotDotToken);
    return parameter;
  });
  result.type = build(node.type, result);
  return result;
}

function signatureKindOf(node: ts.SignatureDeclaration): SignatureReflection["kind"] {
  if (ts.isIndexSignatureDeclaration(node)) return ReflectionKind.IndexSignature;
  const isConstructor = ts.isConstructorTypeNode(node) || ts.isConstructSignatureDeclaration(node);
  return isConstructor ? ReflectionKind.ConstructorSignature : ReflectionKind.CallSignature;
}

function register<Kind extends Reflection>(reflection: Kind): Kind {
  reflection.project.registerReflection(reflection, undefined, undefined);
  return reflection;
}
