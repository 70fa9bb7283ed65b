import type { ByteQueue } from "@bitloom/core";
import { damaged, type Waiting } from "@bitloom/core/coders";
import { peek } from "../payload.js";
import type { StartCheck } from "./checks.js";
import { expectDigest, integerOf, MAX_INTEGER_SIZE, readPadding, XZ } from "./layout.js";

const MODULUS = 2n ** 127n - 1n;
const BASE = 2n ** 64n + 13n;

/** The sizes of a stream's blocks. Their number has no bound, so it keeps only a hash of them. */
export class BlockList {
  count = 0;
  hash = 0n;

  add(unpaddedSize: number, size: number): void {
    this.count++;
    for (const value of [unpaddedSize, size]) this.hash = (this.hash * BASE + BigInt(value)) % MODULUS;
  }
}

/** Reads a stream's index, which must list the blocks that were decoded. */
export function* checkIndex(queue: ByteQueue, decoded: BlockList, startCheck: StartCheck): Waiting {
  const crc = startCheck("crc32");
  const mismatch = (): Error => damaged(XZ, queue.position, "the index does not match the blocks");
  function* integer(): Waiting<number> {
    // A whole stream has its footer still to come, so this many bytes are there.
    const found = integerOf(yield* peek(queue, XZ, MAX_INTEGER_SIZE));
    if (!found) throw mismatch();
    crc.update(queue.take(found[1]));
    return found[0];
  }
  crc.update(queue.take(1));
  if ((yield* integer()) !== decoded.count) throw mismatch();
  const listed = new BlockList();
  while (listed.count < decoded.count) listed.add(yield* integer(), yield* integer());
  if (listed.hash !== decoded.hash) throw mismatch();
  crc.update(yield* readPadding(queue));
  yield* expectDigest(queue, crc, "index checksum mismatch");
}
