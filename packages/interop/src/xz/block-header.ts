import { ByteQueue, UnsupportedError } from "@bitloom/core";
import { damaged, type Waiting } from "@bitloom/core/coders";
import { peek, take } from "../payload.js";
import type { StartCheck } from "./checks.js";
import { createFilter, type Filter } from "./filters.js";
import { ALIGNMENT, expectDigest, integerOf, LZMA2_ID, XZ } from "./layout.js";

export interface BlockHeader {
  /** The sizes that it states, if it does. */
  readonly codedSize?: number;
  readonly size?: number;
  /** LZMA2's one property, and the window that it stands for. */
  readonly windowCode: number;
  readonly window: number;
  /** What comes after LZMA2 in decoding, in that order. */
  readonly filters: readonly Filter[];
}

const FILTER_COUNT_MASK = 0x03;
const RESERVED_FLAGS = 0x3c;
const HAS_CODED_SIZE = 0x40;
const HAS_SIZE = 0x80;
const MAX_WINDOW_CODE = 40;
const MIN_WINDOW_BITS = 12;

function unknown(what: string): UnsupportedError {
  return new UnsupportedError(`an xz block has ${what}, which is not supported. Try xz -d.`);
}

function parse(fields: ByteQueue, invalid: () => Error): BlockHeader {
  function integer(): number {
    const found = integerOf(fields.bytes);
    if (!found) throw invalid();
    fields.take(found[1]);
    return found[0];
  }
  const [, flags] = fields.take(2);
  if (flags & RESERVED_FLAGS) throw unknown("a reserved flag");
  const codedSize = flags & HAS_CODED_SIZE ? integer() : undefined;
  const size = flags & HAS_SIZE ? integer() : undefined;
  const chain = Array.from({ length: (flags & FILTER_COUNT_MASK) + 1 }, () => {
    const [id, length] = [integer(), integer()];
    if (length > fields.length) throw invalid();
    return { id, properties: fields.take(length) };
  });
  if (fields.bytes.some((byte) => byte !== 0)) throw unknown("a field in its header's padding");
  const [last, ...others] = chain.reverse();
  if (last.id !== LZMA2_ID) throw unknown(`filter 0x${last.id.toString(16)} in place of LZMA2`);
  const [windowCode] = last.properties;
  if (last.properties.length !== 1 || windowCode > MAX_WINDOW_CODE)
    throw unknown("an unknown property of LZMA2");
  const filters = others.map(({ id, properties }) => {
    const filter = createFilter(id, properties);
    if (!filter) throw unknown(`filter 0x${id.toString(16)} with the properties [${properties.join(", ")}]`);
    return filter;
  });
  const window = 2 ** (MIN_WINDOW_BITS + (windowCode >> 1)) * (1 + (windowCode & 1) / 2);
  return { codedSize, size, windowCode, window, filters };
}

export function* readBlockHeader(queue: ByteQueue, startCheck: StartCheck): Waiting<BlockHeader> {
  const [words] = yield* peek(queue, XZ, 1);
  const fields = Uint8Array.from(yield* take(queue, XZ, ALIGNMENT * words));
  const crc = startCheck("crc32");
  crc.update(fields);
  yield* expectDigest(queue, crc, "block header checksum mismatch");
  return parse(ByteQueue.over(fields), () => damaged(XZ, queue.position, "invalid block header"));
}
