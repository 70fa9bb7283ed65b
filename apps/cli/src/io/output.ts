import { lstatSync, rmSync, type Stats, statSync } from "node:fs";
import { type FileHandle, link, open, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { describeError, systemCode } from "../failure.js";
import { FileWriter } from "./file-writer.js";

export interface OutputSettings {
  /** Whether an existing file may be replaced. */
  readonly force?: boolean;
  /** The input, whose mode and times the output takes, and which it must not be. */
  readonly source?: Stats;
  /** Lets the output take the input's own place. */
  readonly inPlace?: boolean;
  /** Whether the data must be on the disk before this returns. */
  readonly durable?: boolean;
  /** Looks at the finished file under its temporary name, and throws to discard it. */
  readonly verify?: (path: string) => Promise<void>;
}

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Writes a stream to a path, or to standard output for `-`. A file gets its name only once it is complete.
 *
 * @returns whether the data went into a regular file
 */
export async function writeOutput(
  path: string,
  chunks: Chunks,
  settings: OutputSettings = {},
): Promise<boolean> {
  if (path === "-") {
    for await (const chunk of chunks) await writing("standard output", writeStandardOutput(chunk));
    return false;
  }
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new Error(`cannot write ${path}: it is a directory.`);
  if (existing && !existing.isFile()) {
    await writeDevice(path, chunks);
    return false;
  }
  const { source } = settings;
  if (existing && !settings.inPlace && existing.ino === source?.ino && existing.dev === source.dev) {
    throw new Error(`the output ${path} is the same file as the input.`);
  }
  if (!settings.force && lstatSync(path, { throwIfNoEntry: false })) throw alreadyExists(path);
  await writeAtomically(path, chunks, settings);
  return true;
}

function alreadyExists(path: string): Error {
  return new Error(`${path} already exists. Use -f to overwrite it.`);
}

/** Names the output in an error, which would otherwise seem to be about the input. */
async function writing<Result>(name: string, step: Promise<Result>): Promise<Result> {
  try {
    return await step;
  } catch (cause) {
    throw systemCode(cause) === "EPIPE"
      ? cause
      : new Error(`cannot write ${name}: ${describeError(cause)}`, { cause });
  }
}

function writeStandardOutput(chunk: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())),
  );
}

/** A device or a named pipe is written in place: renaming over it would destroy it. */
async function writeDevice(path: string, chunks: Chunks): Promise<void> {
  const handle = await writing(path, open(path, "w"));
  try {
    const writer = new FileWriter(handle);
    for await (const chunk of chunks) await writing(path, writer.write(chunk));
    await writing(path, writer.flush());
  } finally {
    await handle.close();
  }
}

/** Removes a file if the process ends before the returned function is called. */
function removeOnExit(path: string): () => void {
  const remove = (): void => rmSync(path, { force: true });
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

async function writeAtomically(path: string, chunks: Chunks, settings: OutputSettings): Promise<void> {
  const { source } = settings;
  const temporary = join(dirname(path), `.bitloom-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  let handle: FileHandle | undefined;
  let release: (() => void) | undefined;
  // The file is made only when there is something to write. Until then Ctrl-C needs no handler, and so
  // works at once, even in the middle of a long block.
  const start = async (): Promise<FileHandle> => {
    release ??= removeOnExit(temporary);
    handle ??= await writing(path, open(temporary, "wx", source ? 0o600 : 0o666));
    return handle;
  };
  try {
    let writer: FileWriter | undefined;
    for await (const chunk of chunks) {
      writer ??= new FileWriter(await start());
      await writing(path, writer.write(chunk));
    }
    if (writer) await writing(path, writer.flush());
    const file = await start();
    if (settings.durable) await writing(path, file.sync());
    await settings.verify?.(temporary);
    if (source) await copyAttributes(file, source);
    await writing(path, file.close());
    await publish(temporary, path, settings.force);
    if (settings.durable) await syncDirectory(dirname(path));
  } finally {
    await handle?.close().catch(() => {});
    if (handle) await rm(temporary, { force: true });
    release?.();
  }
}

/** Some file systems have no owners or modes. The data is whole all the same, so failures are let pass. */
async function copyAttributes(file: FileHandle, source: Stats): Promise<void> {
  const ignore = (): void => {};
  await file.chown(source.uid, source.gid).catch(ignore);
  await file.chmod(source.mode & 0o777).catch(ignore);
  await file.utimes(source.atimeMs / 1000, source.mtimeMs / 1000).catch(ignore);
}

async function publish(temporary: string, path: string, force: boolean | undefined): Promise<void> {
  if (!force) {
    try {
      // Unlike a rename, a link refuses a file that appeared while we worked.
      return await link(temporary, path);
    } catch {
      if (lstatSync(path, { throwIfNoEntry: false })) throw alreadyExists(path);
    }
  }
  await writing(path, rename(temporary, path));
}

async function syncDirectory(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const directory = await open(path, "r");
  await directory.sync().finally(() => directory.close());
}
