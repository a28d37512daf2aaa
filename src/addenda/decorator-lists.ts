import { TypeScript as ts } from "typedoc";
import type { Tag } from "../docs/docs.js";
import type { Call } from "../source/calls.js";
import { codeSpan } from "../text/markdown.js";
import { bullets, linkTo, plain, type Text } from "../text/text.js";
import { foldList } from "../values/constants/fold.js";
import { shortLiteral } from "../values/value.js";

export function isListed({ compiler, callee, node }: Call): boolean {
  const keys = compiler.conversion.settings.addendaListDecorators;
  return ts.isDecorator(node) && keys.some((key) => key === "*" || callee.keys.includes(key));
}

/** The "Decorators" section, if any of these is listed. */
export function decoratorListOf(calls: readonly Call[]): Tag[] {
  const listed = calls.filter(isListed);
  return listed.length ? [{ tag: "@decorators", text: bullets(listed.map(describe)) }] : [];
}

function describe(call: Call): Text {
  const { callee, compiler, expression, node } = call;
  const written = expression?.arguments.map((argument) => foldList(compiler, [argument]));
  const printed = written?.flatMap((each) => (each.kind === "array" ? each.items : [each])).map(shortLiteral);
  const passage = { subject: compiler.subject(node), option: "addendaListDecorators", call };
  const name = linkTo(callee.name, compiler.context.createSymbolId(callee.symbol), passage);
  return printed?.length ? [name, plain(" "), codeSpan(`(${printed.join(", ")})`)] : [name];
}
