import { readFileSync } from "node:fs";
import { Draft } from "./draft.js";
import { codeOf, messageOf } from "./log-messages.js";
import { applyEdits, type Edit } from "./text-edits.js";

export interface FileEdits {
  readonly path: string;
  /** The text that the edits were made for, from `readText` or from the compiler. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Why files were left alone. */
export interface WriteFailure {
  readonly path: string;
  /** A clause, such as "it has changed since it was read". */
  readonly cause: string;
  /** Whether the file system refused, and not the plugin. */
  readonly isRefused?: boolean;
  /** Those that were replaced before that, and could not be put back. */
  readonly replaced?: readonly string[];
}

/**
 * Edits a file, or several that belong together, as a declaration file and its map do: all are replaced, or none.
 * Every byte outside the edits stays, and a file with nothing to change is not touched.
 */
export function editFiles(...files: readonly FileEdits[]): WriteFailure | undefined {
  const drafts = new Map<FileEdits, { draft: Draft; encoding: Encoding }>();
  const replaced = new Map<FileEdits, Encoding>();
  const changed = files.flatMap((file) => {
    const next = applyEdits(file.text, file.edits);
    return next === file.text ? [] : [{ file, next }];
  });
  let path = "";
  try {
    for (const { file, next } of changed) {
      path = file.path;
      const encoding = checkedEncodingOf(file);
      const draft = new Draft(path);
      drafts.set(file, { draft, encoding });
      draft.write(encoding.encode(next));
    }
    for (const [file, { draft, encoding }] of drafts) {
      path = file.path;
      // Writing and waiting for a busy file take long enough for an editor to save.
      draft.commit(() => checkedEncodingOf(file));
      replaced.set(file, encoding);
    }
    return undefined;
  } catch (error) {
    for (const { draft } of drafts.values()) draft.discard();
    const stuck = [...replaced].flatMap(([file, encoding]) =>
      putBack(file.path, encoding.encode(file.text)) ? [] : file.path,
    );
    return { ...failureFrom(path, error), ...(stuck.length > 0 && { replaced: stuck }) };
  }
}

export function failureFrom(path: string, error: unknown): WriteFailure {
  return { path, cause: messageOf(error), ...(codeOf(error) !== "" && { isRefused: true }) };
}

function putBack(path: string, original: Buffer): boolean {
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    draft.write(original);
    draft.commit();
    return true;
  } catch {
    draft?.discard();
    return false;
  }
}

/** A file's text as the compiler reads it. Throws if it cannot be read. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  return encodingOf(bytes).decode(bytes);
}

/** Throws unless the text is all that the file holds now, to the byte. */
function checkedEncodingOf({ path, text }: FileEdits): Encoding {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  if (encoding.decode(bytes) !== text) throw new Error("it has changed since it was read");
  if (!encoding.encode(text).equals(bytes)) throw new Error(`it is not valid ${encoding.name}`);
  return encoding;
}

interface Encoding {
  readonly name: string;
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** The compiler knows an encoding by its byte-order mark alone, and leaves the mark out of the text. */
function encodingOf(bytes: Buffer): Encoding {
  const opensWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (opensWith(0xfe, 0xff)) return UTF_16_BE;
  if (opensWith(0xff, 0xfe)) return UTF_16_LE;
  return opensWith(0xef, 0xbb, 0xbf) ? UTF_8_WITH_MARK : UTF_8;
}

const UTF_8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
};

const UTF_8_WITH_MARK: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString("utf8", 3),
  encode: (text) => Buffer.from(`\uFEFF${text}`),
};

const UTF_16_LE: Encoding = {
  name: "UTF-16",
  decode: (bytes) => bytes.toString("utf16le", 2),
  encode: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
};

const UTF_16_BE: Encoding = {
  name: "UTF-16",
  // Swapping takes whole pairs, and works in place.
  decode: (bytes) => UTF_16_LE.decode(Buffer.from(bytes.subarray(0, bytes.length & ~1)).swap16()),
  encode: (text) => UTF_16_LE.encode(text).swap16(),
};
