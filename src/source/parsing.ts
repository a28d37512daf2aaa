import { TypeScript as ts } from "typedoc";

/** For a file whose comments are read as text. Before 5.3, TypeScript always parses them. */
export const WITHOUT_JSDOC: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: Object.hasOwn(ts, "JSDocParsingMode") ? ts.JSDocParsingMode.ParseNone : undefined,
};
