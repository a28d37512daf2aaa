import { TypeScript as ts } from "typedoc";
import type { Call } from "../../analyzer/decorator-and-wrapper-calls.js";
import type { Tag } from "../../model/docs.js";
import { codeSpan } from "../../model/markdown.js";
import { bullets, linkTo, type Text, textPart } from "../../model/text.js";
import { evaluateList } from "../evaluator/evaluate.js";
import { shortLiteral } from "../evaluator/value.js";

/** The "Decorators" section, if any of these is listed. */
export function decoratorListOf(calls: readonly Call[]): Tag[] {
  const listed = calls.filter(isListedDecorator);
  return listed.length ? [{ tag: "@decorators", text: bullets(listed.map(listItemFor)) }] : [];
}

export function isListedDecorator({ compiler, callee, node }: Call): boolean {
  const keys = compiler.conversion.settings.addendaListDecorators;
  return ts.isDecorator(node) && keys.some((key) => key === "*" || callee.keys.includes(key));
}

function listItemFor(call: Call): Text {
  const { callee, compiler, expression, node } = call;
  const args = expression?.arguments.map((argument) => evaluateList(compiler, [argument]));
  const printed = args?.flatMap((each) => (each.kind === "array" ? each.items : [each])).map(shortLiteral);
  const origin = { subject: compiler.subject(node), option: "addendaListDecorators", call };
  const name = linkTo(callee.name, compiler.context.createSymbolId(callee.symbol), origin);
  return printed?.length ? [name, textPart(" "), codeSpan(`(${printed.join(", ")})`)] : [name];
}
