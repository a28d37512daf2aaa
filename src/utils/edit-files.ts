import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { messageOf } from "./log-messages.js";
import { applyEdits, type Edit } from "./text-edits.js";

export interface FileEdits {
  readonly path: string;
  /** The text that the edits were made for, from `readText` or from the compiler. */
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** Why a file was left alone. */
export interface WriteFailure {
  readonly path: string;
  /** A clause, such as "it has changed since it was read". */
  readonly cause: string;
}

/**
 * Edits a file, or several that belong together, as a declaration file and its map do: none is replaced until all
 * are written. Every byte outside the edits stays, and a file with nothing to change is not touched.
 */
export function editFiles(...files: readonly FileEdits[]): WriteFailure | undefined {
  const drafts = new Map<FileEdits, TemporaryFile>();
  const changed = files.flatMap((file) => {
    const next = applyEdits(file.text, file.edits);
    return next === file.text ? [] : [{ file, next }];
  });
  let path = "";
  try {
    for (const { file, next } of changed) {
      path = file.path;
      const bytes = checkedEncodingOf(file).encode(next);
      const draft = new TemporaryFile(path);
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
    return { path, cause: messageOf(error) };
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

/** A file's next content. It is written beside the file and then renamed, so the file is whole at every moment. */
class TemporaryFile {
  readonly #target: string;
  readonly #path: string;

  constructor(path: string) {
    // Renaming onto a symbolic link would replace the link.
    this.#target = realpathSync(path);
    this.#path = join(dirname(this.#target), `.addenda-${randomUUID()}.tmp`);
  }

  write(bytes: Buffer): void {
    // A rename needs only the directory's permission, and would replace a file that was made read-only.
    accessSync(this.#target, constants.W_OK);
    const { mode, uid, gid } = statSync(this.#target);
    const descriptor = openSync(this.#path, "wx", 0o600);
    try {
      writeFileSync(descriptor, bytes);
      keepOwner(descriptor, uid, gid);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  }

  commit(): void {
    renameSync(this.#path, this.#target);
  }

  /** Does nothing after a commit. */
  discard(): void {
    rmSync(this.#path, { force: true });
  }
}

function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may change the owner, and only a run as root, as in a container, would lock the owner out.
  }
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
