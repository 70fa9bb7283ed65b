// Reading and writing are synchronous, since a trip to the thread pool costs several times what a small file does.
// To keep the program responsive, they give way to the event loop now and then.
import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { BadInputError, encodeName } from "@bitloom/core";

/** The milliseconds of work between two turns of the event loop. */
const TURN = 20;
let lastTurn = 0;

export async function giveWay(): Promise<void> {
  if (performance.now() - lastTurn < TURN) return;
  await setImmediate();
  lastTurn = performance.now();
}

/** A path as the system takes it, which is as bytes if it is not UTF-8. */
export function native(path: string): string | Buffer {
  return /\p{Surrogate}/u.test(path) ? Buffer.from(encodeName(path)) : path;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** No file stays open, as there may be more of them than the system allows. */
function withFile(path: string, flags: number, use: (descriptor: number) => void): Promise<void> {
  const descriptor = openSync(native(path), flags | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    use(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return giveWay();
}

export async function readAt(path: string, target: Uint8Array, position: number): Promise<void> {
  return withFile(path, constants.O_RDONLY, (descriptor) => {
    for (let done = 0; done < target.length; ) {
      const count = readSync(descriptor, target, done, target.length - done, position + done);
      if (count === 0) throw new BadInputError(`${path} was cut short while it was read.`);
      done += count;
    }
  });
}

export async function writeAt(path: string, bytes: Uint8Array, position: number): Promise<void> {
  return withFile(path, constants.O_WRONLY, (descriptor) => {
    for (let done = 0; done < bytes.length; )
      done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  });
}
