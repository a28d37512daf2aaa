import { TypeScript as ts } from "typedoc";
import { sole } from "../util/lists.js";
import type { Subject } from "./subject.js";

/** The type that the object literal around a member `satisfies`. Of a union, it is the one member that fits. */
export function satisfiedTypeOf({
  node: { parent: literal },
  node,
  compiler: { checker },
}: Subject): ts.Type | undefined {
  if (ts.isSourceFile(node) || !ts.isObjectLiteralExpression(literal) || !isUnderSatisfies(literal))
    return undefined;
  const type = checker.getContextualType(literal)?.getNonNullableType();
  if (!type?.isUnion()) return type;
  return sole(
    type.types.filter((each) => checker.isTypeAssignableTo(checker.getTypeAtLocation(literal), each)),
  );
}

function isUnderSatisfies({ parent }: ts.Node): boolean {
  if (ts.isSatisfiesExpression(parent) || ts.getJSDocSatisfiesTag(parent)) return true;
  if (ts.isPropertyAssignment(parent)) return isUnderSatisfies(parent.parent);
  const isConst = ts.isAssertionExpression(parent) && ts.isConstTypeReference(parent.type);
  return (isConst || ts.isParenthesizedExpression(parent)) && isUnderSatisfies(parent);
}
