// In TypeDoc's model, an object or function type is made of reflections.
import {
  DeclarationReflection,
  ParameterReflection,
  ReflectionFlag,
  ReflectionKind,
  ReflectionType,
  SignatureReflection,
  TypeParameterReflection,
  TypeScript as ts,
  type Reflection,
  type SomeType,
} from "typedoc";
import { hasModifier } from "../../source/nodes.js";

type Build = (node: ts.TypeNode | undefined, scope: Reflection) => SomeType;

export function objectType(
  members: readonly (ts.TypeElement | ts.SignatureDeclaration)[],
  scope: Reflection,
  build: Build,
): SomeType {
  const declaration = register(new DeclarationReflection("__type", ReflectionKind.TypeLiteral, scope));
  for (const member of members) {
    if (member.name) declaration.addChild(property(member, member.name, declaration, build));
    else if (ts.isIndexSignatureDeclaration(member))
      (declaration.indexSignatures ??= []).push(signature(member, declaration, build));
    else if (ts.isFunctionLike(member))
      (declaration.signatures ??= []).push(signature(member, declaration, build));
  }
  return new ReflectionType(declaration);
}

function property(
  member: ts.Node,
  name: ts.Node,
  owner: DeclarationReflection,
  build: Build,
): DeclarationReflection {
  const isMethod = ts.isMethodSignature(member);
  const kind = isMethod ? ReflectionKind.Method : ReflectionKind.Property;
  const child = register(
    new DeclarationReflection(ts.isStringLiteral(name) ? name.text : name.getText(), kind, owner),
  );
  if (isMethod) child.signatures = [signature(member, child, build)];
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

function signature(
  node: ts.SignatureDeclaration,
  owner: DeclarationReflection,
  build: Build,
): SignatureReflection {
  const isNew = ts.isConstructorTypeNode(node) || ts.isConstructSignatureDeclaration(node);
  const kind = ts.isIndexSignatureDeclaration(node)
    ? ReflectionKind.IndexSignature
    : isNew
      ? ReflectionKind.ConstructorSignature
      : ReflectionKind.CallSignature;
  const result = register(new SignatureReflection(owner.name, kind, owner));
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

function register<Kind extends Reflection>(reflection: Kind): Kind {
  reflection.project.registerReflection(reflection, undefined, undefined);
  return reflection;
}
