import { relative } from "node:path";

/** `1 file`, `2 files`. */
export function counted(number: number, one: string, many = `${one}s`): string {
  return `${number} ${number === 1 ? one : many}`;
}

/** As messages and the report give it: from the working directory, and alike on every system. */
export function relativePath(path: string): string {
  return relative(process.cwd(), path).replaceAll("\\", "/") || ".";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
