// For `add: (code: string) => void`, signature help reads the comments in the function type. TypeScript 7 never looks
// at the comment on `add`, and 6 does only for some declarations. So its text is written there once more.

import { TypeScript as ts } from "typedoc";
import { sole } from "../../../utils/lists.js";
import { NO_DESCRIPTION } from "./predict-hover.js";

/** The function type that a variable, property or alias has, alone or as in `(() => void) | undefined`. */
export function functionTypeOf(holder: ts.Node): ts.FunctionTypeNode | undefined {
  const within = (type: ts.TypeNode): ts.FunctionTypeNode[] => {
    if (ts.isParenthesizedTypeNode(type)) return within(type.type);
    if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type)) return type.types.flatMap(within);
    return ts.isFunctionTypeNode(type) ? [type] : [];
  };
  const isHolder =
    ts.isVariableDeclaration(holder) ||
    ts.isPropertyDeclaration(holder) ||
    ts.isPropertySignature(holder) ||
    ts.isTypeAliasDeclaration(holder);
  return isHolder && holder.type ? sole(within(holder.type)) : undefined;
}

/**
 * The text that a holder's comment has for its function type, and for each parameter. It is the text as the compiler
 * reads it, dash and all: where TypeScript 6 finds both comments, it shows one only if they are the same.
 */
export function textsForSignature(comment: string, type: ts.FunctionTypeNode): Map<ts.Node, string> {
  const names = type.parameters.map(({ name }) => (ts.isIdentifier(name) ? name.text : "{}"));
  const code = `${comment}\nfunction f(${names.join()});`;
  const [parsed] = ts.createSourceFile("f.d.ts", code, ts.ScriptTarget.Latest, true).statements;
  if (!parsed || !ts.isFunctionDeclaration(parsed)) return new Map();
  const textOf = (docs: ts.JSDoc | ts.JSDocTag | undefined): string =>
    ts.getTextOfJSDocComment(docs?.comment)?.replaceAll("\r", "") ?? "";
  const texts = [
    textOf(ts.getJSDocCommentsAndTags(parsed)[0]),
    ...parsed.parameters.map((each) => textOf(ts.getJSDocParameterTags(each)[0])),
  ];
  const entries = [type, ...type.parameters].map((node, index) => [node, texts[index] ?? ""] as const);
  return new Map(entries.filter(([, text]) => /[^\s-]/.test(text) && text !== NO_DESCRIPTION.rawText));
}
