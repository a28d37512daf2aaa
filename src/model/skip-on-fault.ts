import { printLocation, startOf } from "../analyzer/comments/locate-text.js";
import type { Subject } from "../analyzer/subject.js";

const skipped = new WeakSet<Subject>();

/** The last resort: a fault inside the plugin costs one declaration its changes, and not the build. */
export function skipOnFault<Result>(subject: Subject, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (fault) {
    if (!skipped.has(subject)) report(subject, fault);
    skipped.add(subject);
    return undefined;
  }
}

function report({ node, compiler }: Subject, fault: unknown): void {
  const place = printLocation(startOf(node));
  const { logger } = compiler.conversion.app;
  logger.info(`Addenda skipped the declaration at ${place}: ${String(fault).replace(/\s+/g, " ")}`);
  if (fault instanceof Error) logger.verbose(fault.stack ?? "");
}
