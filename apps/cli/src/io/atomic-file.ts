import { type BigIntStats, lstatSync, unlinkSync } from "node:fs";
import { type FileHandle, link, open, rename } from "node:fs/promises";
import { dirname, sep } from "node:path";
import { warn, writing } from "../failure.js";
import { statOf } from "./aliases.js";
import { copyAttributes } from "./attributes.js";
import { hasChanged } from "./changes.js";
import { FileWriter } from "./file-writer.js";
import { closeInputs } from "./input.js";
import { nativePath } from "./names.js";

export interface FileSettings {
  /** Whether an existing file may be replaced. */
  readonly force?: boolean;
  /** The input, whose owner, mode and times the output takes. */
  readonly source?: BigIntStats;
  /** Whether the data must be on the disk before this returns. */
  readonly durable?: boolean;
  /** Whether long runs of zeros are left as holes. */
  readonly sparse?: boolean;
  /** Whether it gets its name with its first bytes, to be read as it grows and to outlive a writer that is killed. */
  readonly live?: boolean;
  /** Looks at the finished file under its temporary name, and throws to discard it. */
  readonly verify?: (path: string) => Promise<void>;
}

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function alreadyExists(path: string): Error {
  return new Error(`${path} already exists. Use -f to overwrite it.`);
}

function discard(path: string): void {
  try {
    unlinkSync(nativePath(path));
  } catch {
    // It has been renamed, or was never made.
  }
}

/** Removes a file if the process ends before the returned function is called. */
function removeOnExit(path: string): () => void {
  const remove = (): void => discard(path);
  const release = (): void => {
    process.off("exit", remove);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    remove();
    release();
    process.kill(process.pid, signal);
  };
  process.on("exit", remove);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return release;
}

/** Writes a file under a temporary name, and gives it its own once it is complete. */
export async function writeAtomically(
  path: string,
  chunks: Chunks,
  settings: FileSettings,
  replacesSource: boolean,
): Promise<void> {
  const { source } = settings;
  // `join` would tidy "link/.." away, and so name another folder.
  const temporary = `${dirname(path)}${sep}.bitloom-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  let handle: FileHandle | undefined;
  let release: (() => void) | undefined;
  let isNamed = false;
  // The file is made only when there is something to write. Until then Ctrl-C needs no handler, and so
  // works at once, even in the middle of a long block.
  const start = async (): Promise<FileHandle> => {
    release ??= removeOnExit(temporary);
    handle ??= await writing(path, open(nativePath(temporary), "wx", source ? 0o600 : 0o666));
    return handle;
  };
  try {
    let writer: FileWriter | undefined;
    for await (const chunk of chunks) {
      if (settings.live && !writer) {
        await start();
        await publish(temporary, path, settings.force);
        discard(temporary);
        release?.();
        isNamed = true;
      }
      writer ??= new FileWriter(await start(), settings.sparse);
      await writing(path, writer.write(chunk));
    }
    if (writer) await writing(path, writer.flush());
    const file = await start();
    if (settings.durable) await writing(path, file.sync());
    await settings.verify?.(isNamed ? path : temporary);
    if (source) copyAttributes(path, file.fd, source, replacesSource);
    await writing(path, file.close());
    if (source && replacesSource) await giveUpSource(path, source);
    if (!isNamed) await publish(temporary, path, settings.force);
    if (settings.durable) await syncDirectory(dirname(path));
  } finally {
    await handle?.close().catch(() => {});
    if (handle) discard(temporary);
    release?.();
  }
}

/** Readies an input for being replaced. Windows renames over no file that is open. */
async function giveUpSource(path: string, source: BigIntStats): Promise<void> {
  await closeInputs(source);
  if (hasChanged(source, statOf(path)))
    throw new Error("it changed while it was being read, so it was left as it is.");
  if (source.nlink > 1n) warn(`${path}: its other hard links still have the old contents.`);
}

async function publish(temporary: string, path: string, force: boolean | undefined): Promise<void> {
  const [from, to] = [nativePath(temporary), nativePath(path)];
  if (!force) {
    try {
      // Unlike a rename, a link refuses a file that appeared while we worked.
      return await link(from, to);
    } catch {
      if (lstatSync(to, { throwIfNoEntry: false })) throw alreadyExists(path);
    }
  }
  await writing(path, rename(from, to));
}

async function syncDirectory(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const directory = await open(nativePath(path), "r");
  await directory.sync().finally(() => directory.close());
}
