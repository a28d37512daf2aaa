// The plugin parses comments that TypeDoc alone would never read, and that may never be shown. That must leave no
// trace, but TypeDoc's parser always logs to the application and enters linked files in the project. So both are
// swapped out meanwhile.

import { statSync } from "node:fs";
import {
  type CommentDisplayPart,
  type Context,
  Logger,
  type MinimalNode,
  type MinimalSourceFile,
  normalizePath,
  type ProjectReflection,
  ValidatingFileRegistry,
} from "typedoc";
import { memoize } from "../../utils/memoize.js";

export interface ParserWarning {
  readonly message: string;
  readonly position: number | undefined;
}

/** Runs the parser so that neither a warning nor a crash reaches a build that passed. The warnings are returned. */
export function parseQuietly<Result>(
  { converter: { application: app }, project }: Context,
  parse: () => Result,
): { result?: Result; warnings: ParserWarning[] } {
  const { logger } = app;
  const { files } = project;
  const recorder = new Recorder();
  app.logger = recorder;
  Object.assign(project, { files: pendingFilesOf(project) });
  try {
    return { result: parse(), warnings: recorder.warnings };
  } catch (error) {
    // The parser throws on a link with a stray percent sign.
    if (error instanceof URIError) return { warnings: recorder.warnings };
    throw error;
  } finally {
    app.logger = logger;
    Object.assign(project, { files });
  }
}

class Recorder extends Logger {
  readonly warnings: ParserWarning[] = [];

  override warn(message: string, position?: number | MinimalNode, _file?: MinimalSourceFile): void {
    this.warnings.push({ message, position: typeof position === "number" ? position : undefined });
  }
}

/** Notes the files that are linked to, under numbers that the project's own registry does not reach. */
class PendingFiles extends ValidatingFileRegistry {
  protected override nextId = 2 ** 30;
}

const pendingFilesOf = memoize(
  ({ files }: ProjectReflection) =>
    new PendingFiles(files instanceof ValidatingFileRegistry ? files.basePath : ""),
);

/** Enters a linked file in the project, now that the link is shown. TypeDoc would warn of anything but a file. */
export function withFileRegistered(project: ProjectReflection, part: CommentDisplayPart): CommentDisplayPart {
  if (part.kind !== "relative-link") return part;
  const path = part.target && pendingFilesOf(project).resolvePath(part.target);
  if (!path) return part;
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  return { ...part, target: isFile ? project.files.registerAbsolute(normalizePath(path)).target : undefined };
}
