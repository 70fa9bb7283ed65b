import { mkdirSync, realpathSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { systemCode, writeFailure } from "../../failure.js";
import { statOf } from "../../io/aliases.js";
import { writeAtomically } from "../../io/atomic-file.js";
import { listPath, moduleOf, readLines } from "../../plugins/standing.js";

const HEADING =
  '# The plugins that every run of bitloom loads, an absolute path a line. See "bitloom plugins --help".';
/** A lock is held for one small write, so one of this age was left by a process that was killed. */
const STALE_LOCK_MS = 10_000;
const LOCK_RETRY_MS = 20;
const PRIVATE_FOLDER = 0o700;

export function requireListPath(): string {
  const path = listPath();
  if (path) return path;
  throw new Error("there is no home folder to keep plugins in. Set XDG_CONFIG_HOME to an absolute path.");
}

function release(lock: string): void {
  try {
    rmdirSync(lock);
  } catch (cause) {
    if (systemCode(cause) !== "ENOENT") throw cause;
  }
}

/** Waits until no other process is changing the list. The lock is a folder, which only one can make. */
async function acquire(lock: string): Promise<void> {
  for (;;) {
    try {
      return void mkdirSync(lock);
    } catch (cause) {
      if (systemCode(cause) !== "EEXIST") throw cause;
    }
    if (Math.abs(Date.now() - Number(statOf(lock)?.mtimeMs)) > STALE_LOCK_MS) release(lock);
    await sleep(LOCK_RETRY_MS);
  }
}

/** Adds and drops modules, all at once or not at all. Other lines stay as they were written. */
export async function editList(added: readonly string[], dropped: readonly string[]): Promise<void> {
  const named = requireListPath();
  // A list that is a link, into a repository of settings say, stays one.
  const path = statOf(named) ? realpathSync(named) : named;
  const lock = `${path}.lock`;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: PRIVATE_FOLDER });
    await acquire(lock);
  } catch (cause) {
    throw writeFailure(named, cause);
  }
  try {
    const lines = statOf(path) ? readLines(path) : [HEADING];
    const kept = lines.filter((line) => !dropped.includes(moduleOf(line) ?? ""));
    const fresh = added.filter((module) => !kept.map(moduleOf).includes(module));
    const text = [...kept, ...fresh].map((line) => `${line}\n`).join("");
    await writeAtomically(path, [Buffer.from(text)], { force: true, durable: true }, false);
  } finally {
    release(lock);
  }
}
