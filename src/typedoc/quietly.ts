import { Logger, type Application, type MinimalNode, type MinimalSourceFile } from "typedoc";

export interface ParserWarning {
  readonly message: string;
  readonly position: number | undefined;
}

class Recorder extends Logger {
  readonly warnings: ParserWarning[] = [];

  override warn(message: string, position?: number | MinimalNode, _file?: MinimalSourceFile): void {
    this.warnings.push({ message, position: typeof position === "number" ? position : undefined });
  }
}

/**
 * Runs TypeDoc's parser on text that TypeDoc alone would never read, where neither a warning
 * nor a crash may reach a build that passed before. The warnings are returned instead.
 */
export function parseQuietly<Result>(
  app: Application,
  parse: () => Result,
): { result?: Result; warnings: ParserWarning[] } {
  const { logger } = app;
  const recorder = new Recorder();
  app.logger = recorder;
  try {
    return { result: parse(), warnings: recorder.warnings };
  } catch (error) {
    // The parser throws on a link with a stray percent sign.
    if (error instanceof URIError) return { warnings: recorder.warnings };
    throw error;
  } finally {
    app.logger = logger;
  }
}
