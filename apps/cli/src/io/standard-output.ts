// Node streams only pipes, terminals and stream sockets. It drops the rest of a short write to a file, and all that is
// written to anything else, such as a disk. So everything for standard output goes through here.
import { type BigIntStats, fstatSync, fsyncSync, writeSync } from "node:fs";
import { writeFailure } from "../failure.js";
import { refuseInput } from "./aliases.js";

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

/** Writes data to standard output. */
export async function writeStandardOutput(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<void> {
  if (checkStandardOutput().isFile() || !isStreamed(process.stdout)) return writeDescriptor(NAME, 1, chunks);
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(chunk, (error) => (error ? reject(writeFailure(NAME, error)) : resolve())),
    );
  }
}

/** Writes text to standard output. */
export function print(text: string): void {
  if (checkStandardOutput().isFile() || !isStreamed(process.stdout))
    naming(NAME, () => writeAll(1, Buffer.from(text)));
  else process.stdout.write(text);
}
