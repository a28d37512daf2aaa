import { mistakeIn, type Mistake } from "../../mistakes/mistakes.js";
import type { Call } from "../../source/calls.js";
import { dedent } from "../../text/markdown.js";
import { parseText } from "../../text/parse.js";
import type { Passage } from "../../text/passage.js";
import { print } from "../../values/printing/print.js";
import { configuredFor } from "../configured.js";
import { readResult, type Returned, type Writer } from "./result.js";
import { toUse, type Target } from "./use.js";

/** Runs a call's template, if that is a function. `all` are the calls that speak on the same target. */
export function runFunction(
  call: Call,
  all: readonly Call[],
  target: Target,
  mistakes: Mistake[],
): Returned[] {
  const { function: template, option, isPreset } = configuredFor(call) ?? {};
  if (!template) return [];
  const { compiler } = call;
  const { conversion } = compiler;
  const passage: Passage = { subject: compiler.subject(call.node), option, call, isAddendum: true };
  const writer: Writer = {
    passage,
    print: (value) => print({ conversion, passage }, value),
    parse(markdown) {
      const { text, warnings } = parseText(conversion.context, dedent(markdown), conversion.configPath);
      mistakes.push(...warnings.map(({ message }) => mistakeIn(passage, "", message)));
      return text;
    },
  };
  const use = toUse(
    call,
    all.filter((each) => configuredFor(each)?.function === template),
    target,
  );
  try {
    return readResult(template(use), writer);
  } catch (error) {
    // A preset's failure is a fault of the plugin's, which must not fail the build.
    if (isPreset) throw error;
    const cause = `The function failed: ${error instanceof Error ? error.message : String(error)}`;
    mistakes.push({ ...mistakeIn(passage, "", cause), isError: true });
    return [];
  }
}
