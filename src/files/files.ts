import { readFileSync } from "node:fs";
import { Draft } from "./drafts.js";
import { applyEdits, type Edit } from "./edits.js";
import { encodingOf, type Encoding } from "./encodings.js";

export interface FileEdits {
  readonly path: string;
  /** The text that the edits were made for, from `readText` or from the compiler. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Why a file was left alone. */
export interface Refusal {
  readonly path: string;
  /** A clause, such as "it has changed since it was read". */
  readonly cause: string;
}

/** A file's text as the compiler reads it. Throws if it cannot be read. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  return encodingOf(bytes).decode(bytes);
}

/**
 * Edits a file, or several that belong together, as a declaration file and its map do: none is replaced until all
 * are written. Every byte outside the edits stays, and a file with nothing to change is not touched.
 */
export function editFiles(...files: readonly FileEdits[]): Refusal | undefined {
  const drafts = new Map<FileEdits, Draft>();
  const changed = files.flatMap((file) => {
    const next = applyEdits(file.text, file.edits);
    return next === file.text ? [] : [{ file, next }];
  });
  let path = "";
  try {
    for (const { file, next } of changed) {
      path = file.path;
      const bytes = checkedEncodingOf(file).encode(next);
      const draft = new Draft(path);
      drafts.set(file, draft);
      draft.write(bytes);
    }
    // Writing waits for the disk, which is long enough for an editor to save.
    for (const file of drafts.keys()) {
      path = file.path;
      checkedEncodingOf(file);
    }
    for (const [file, draft] of drafts) {
      path = file.path;
      draft.commit();
    }
    return undefined;
  } catch (error) {
    for (const draft of drafts.values()) draft.discard();
    return { path, cause: error instanceof Error ? error.message : String(error) };
  }
}

/** Throws unless the text is all that the file holds now, to the byte. */
function checkedEncodingOf({ path, text }: FileEdits): Encoding {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  if (encoding.decode(bytes) !== text) throw new Error("it has changed since it was read");
  if (!encoding.encode(text).equals(bytes)) throw new Error(`it is not valid ${encoding.name}`);
  return encoding;
}
