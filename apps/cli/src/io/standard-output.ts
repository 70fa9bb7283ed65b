// Node streams only pipes, terminals and stream sockets. It drops the rest of a short write to a file, and all that is
// written to anything else, such as a disk. So everything for standard output goes through here.
import { type BigIntStats, fstatSync, fsyncSync, write, writeSync } from "node:fs";
import { promisify } from "node:util";
import { systemCode, writeFailure, writing } from "../failure.js";
import { refuseInput } from "./aliases.js";
import { FileWriter, type Sink } from "./file-writer.js";

const NAME = "standard output";

/** Whether one of Node's standard streams is connected, and no stand-in. Those that are, are all sockets. */
export function isStreamed(stream: NodeJS.ReadStream | NodeJS.WriteStream): boolean {
  return "remoteAddress" in stream;
}

/** Throws if the shell has pointed standard output at an input. */
export function checkStandardOutput(): BigIntStats {
  const stats = fstatSync(1, { bigint: true });
  refuseInput(NAME, stats);
  return stats;
}

export function isPipe(stats: BigIntStats): boolean {
  return process.platform !== "win32" && (stats.isFIFO() || stats.isSocket());
}

function naming(name: string, step: () => void): void {
  try {
    step();
  } catch (cause) {
    throw writeFailure(name, cause);
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) done += writeSync(descriptor, bytes, done);
}

/** Writes to a descriptor that the shell has opened. */
export async function writeDescriptor(
  name: string,
  descriptor: number,
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  for await (const chunk of chunks) naming(name, () => writeAll(descriptor, chunk));
  // A disk reports a bad sector only now.
  if (fstatSync(descriptor).isBlockDevice()) naming(name, () => fsyncSync(descriptor));
}

function writeToStream(bytes: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(bytes, (error) => (error ? reject(error) : resolve())),
  );
}

/** Writes on one of Node's own threads. Only its stream can wait for a pipe that has been set not to block. */
const BACKGROUND: Sink = {
  async write(bytes, offset, length): Promise<{ bytesWritten: number }> {
    try {
      return await promisify(write)(1, bytes, offset, length);
    } catch (error) {
      if (systemCode(error) !== "EAGAIN" || !isStreamed(process.stdout)) throw error;
      await writeToStream(bytes.subarray(offset, offset + length));
      return { bytesWritten: length };
    }
  },
};

/** Writes data to standard output. */
export async function writeStandardOutput(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  const stats = checkStandardOutput();
  if (stats.isFile() || isPipe(stats)) {
    const writer = new FileWriter(BACKGROUND);
    try {
      for await (const chunk of chunks) await writing(NAME, writer.write(chunk));
    } finally {
      // What came before a failure is written all the same.
      await writing(NAME, writer.flush());
    }
  } else if (isStreamed(process.stdout)) {
    for await (const chunk of chunks) await writing(NAME, writeToStream(chunk));
  } else await writeDescriptor(NAME, 1, chunks);
}

/** Opening the stream of a pipe takes a tenth of the command's start, so that is the last thing tried. */
export function isOutputTerminal(): boolean {
  return !isPipe(fstatSync(1, { bigint: true })) && process.stdout.isTTY === true;
}

/** Writes text to standard output. */
export function print(text: string): void {
  if (checkStandardOutput().isFile() || !isStreamed(process.stdout))
    naming(NAME, () => writeAll(1, Buffer.from(text)));
  else process.stdout.write(text);
}
