import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** A file's next content. It is written beside the file and then renamed, so the file is whole at every moment. */
export class Draft {
  readonly #target: string;
  readonly #path: string;

  constructor(path: string) {
    // Renaming onto a symbolic link would replace the link.
    this.#target = realpathSync(path);
    this.#path = join(dirname(this.#target), `.addenda-${randomUUID()}.tmp`);
  }

  write(bytes: Buffer): void {
    // A rename asks only the folder, and would replace a file that was made read-only.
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
    // Only root may give a file away, and it is root's runs, as in a container, that would lock its owner out.
  }
}
