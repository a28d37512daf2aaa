import { randomUUID } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "./log-messages.js";

/** With the id of the process that writes it. Earlier releases gave none. */
const DRAFT_NAME = /^\.addenda-(?:(?<pid>\d+)-)?[\da-f-]{36}\.tmp$/;

/** On Windows, a virus scanner or an editor that has a file open makes a rename fail with one of these. */
const BUSY = ["EPERM", "EACCES", "EBUSY"];
const PAUSES_IN_MS = [10, 20, 40, 80, 160, 320, 640];

/** A file's next content. It is written beside the file and then renamed, so the file is whole at every moment. */
export class Draft {
  readonly #target: string;
  readonly #path: string;

  constructor(path: string) {
    // Renaming onto a symbolic link would replace the link.
    this.#target = realpathSync(path);
    this.#path = join(dirname(this.#target), `.addenda-${process.pid}-${randomUUID()}.tmp`);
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

  /** Tries again for a while if the file is busy. `check` runs before each try, and may throw. */
  commit(check?: () => void): void {
    for (const pause of [...PAUSES_IN_MS, undefined]) {
      try {
        check?.();
        renameSync(this.#path, this.#target);
        return;
      } catch (error) {
        if (pause === undefined || !BUSY.includes(codeOf(error))) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      }
    }
  }

  /** Does nothing after a commit. */
  discard(): void {
    removeIfPossible(this.#path);
  }
}

/** Removes the drafts that interrupted runs have left in some folders. Those of a run that is still going stay. */
export function removeStaleDrafts(folders: Iterable<string>): void {
  for (const folder of new Set(folders))
    for (const name of namesIn(folder)) {
      const draft = DRAFT_NAME.exec(name);
      if (draft && !isAnotherRun(Number(draft.groups?.pid))) removeIfPossible(join(folder, name));
    }
}

/** The same, in the folders where the drafts of some files are written. */
export function removeStaleDraftsBeside(paths: readonly string[]): void {
  removeStaleDrafts(paths.filter((path) => existsSync(path)).map((path) => dirname(realpathSync(path))));
}

/** In a container, each run may have the same id. */
function isAnotherRun(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function removeIfPossible(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // The next run tries again.
  }
}

function keepOwner(descriptor: number, uid: number, gid: number): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may change the owner, and only a run as root, as in a container, would lock the owner out.
  }
}
