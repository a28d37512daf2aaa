import { Application } from "typedoc";
import { isRunByCommand } from "./internals/command-line.js";

/** After every other listener, any of which may log an error. */
const LAST = -1e9;

/**
 * Calls back when a run has had its last chance to fail. TypeDoc has no such event: that is after the outputs if
 * some are to be written, and after validation otherwise, since a script need never write any.
 */
export function onRunEnd(app: Application, listener: () => void): void {
  // Older versions of TypeDoc do not say when the outputs are written.
  const tellsOfOutputs = Object.hasOwn(Application, "EVENT_GENERATE_OUTPUTS_END");
  const awaitsOutputs = (): boolean =>
    tellsOfOutputs &&
    app.options.getValue("emit") !== "none" &&
    (isRunByCommand(app) ||
      (["out", "html", "json", "outputs"] as const).some((name) => app.options.isSet(name)));
  const validated = (): void => {
    if (app.options.packageDir === undefined && (!awaitsOutputs() || hasFailed(app))) listener();
  };
  app.on(Application.EVENT_VALIDATE_PROJECT, validated, LAST);
  if (tellsOfOutputs) app.on(Application.EVENT_GENERATE_OUTPUTS_END, listener, LAST);
}

/** Whether the command is to exit with an error, which a warning may count as. */
export function hasFailed({ logger, options }: Application): boolean {
  // Older versions of TypeDoc do not count validation warnings apart, so there any warning may be one.
  const fromValidation = Object.hasOwn(logger, "validationWarningCount")
    ? logger.validationWarningCount
    : logger.warningCount;
  return (
    logger.hasErrors() ||
    (options.getValue("treatWarningsAsErrors") && logger.hasWarnings()) ||
    (options.getValue("treatValidationWarningsAsErrors") && fromValidation > 0)
  );
}
