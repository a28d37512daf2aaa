import { basename } from "node:path";
import { Application } from "typedoc";

/** In `--addendaDefine staff false`, TypeDoc takes `false` for an entry point, and fails without naming the option. */
export function checkCommandLine(app: Application): void {
  app.on(Application.EVENT_BOOTSTRAP_END, ({ options, logger }) => {
    const name = options.getValue("addendaDefine").findLast((define) => !define.includes("="));
    const value = options
      .getValue("entryPoints")
      .map((path) => basename(path))
      .find((each) => each === "true" || each === "false");
    if (name && value)
      logger.info(
        `Addenda: "${value}" is taken for an entry point. Did you mean --addendaDefine ${name}=${value}?`,
      );
  });
}
