import { relative } from "node:path";

/** As messages and the report give it: from the working directory, and alike on every system. */
export function shownPath(path: string): string {
  return relative(process.cwd(), path).replaceAll("\\", "/") || ".";
}
