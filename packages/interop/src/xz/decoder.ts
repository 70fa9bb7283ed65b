import { type ByteQueue, equalBytes, formatCount, UnsupportedError } from "@bitloom/core";
import {
  type Coding,
  damaged,
  expectEnd,
  expectMagic,
  STARVED,
  startsWith,
  type Waiting,
} from "@bitloom/core/coders";
import { checkWindow, type DecodeOptions } from "../options.js";
import { numberOf, peek, take } from "../payload.js";
import type { DecoderLoader } from "../run.js";
import { readBlockHeader } from "./block-header.js";
import { BlockList, checkIndex } from "./block-index.js";
import { type CheckName, checkNamed, loadChecks, type StartCheck } from "./checks.js";
import { ALIGNMENT, CRC_SIZE, expectDigest, readPadding, STREAM_MAGIC, XZ } from "./layout.js";
import { decodeLzma2, type Lzma2Library, loadLzma2, MAX_WINDOW, openLzma2 } from "./lzma2.js";

interface Reading {
  readonly queue: ByteQueue;
  readonly library: Lzma2Library;
  readonly startCheck: StartCheck;
  readonly options: DecodeOptions;
}

const FLAGS_SIZE = 2;
const MAX_CHECK_ID = 15;
/** In place of a block header's size. */
const INDEX_MARK = 0;
const FOOTER_SIZE = 12;
const INDEX_SIZE_LENGTH = 4;
const FOOTER_MAGIC = [0x59, 0x5a];

function* decodeBlock(
  { queue, library, startCheck, options }: Reading,
  checkName: CheckName,
  blocks: BlockList,
): Coding {
  const start = queue.position;
  const header = yield* readBlockHeader(queue, startCheck);
  checkWindow(XZ, header.window, options);
  if (header.window > MAX_WINDOW) {
    throw new UnsupportedError(
      `the xz data needs a window of ${formatCount(header.window)} bytes, and more than 1.5 GiB is not supported.`,
    );
  }
  const dataStart = queue.position;
  const engine = openLzma2(library, header.windowCode, startCheck);
  const check = startCheck(checkName);
  let size = 0;
  function* restore(decoded: Uint8Array, isLast: boolean): Coding {
    const output = header.filters.reduce((bytes, filter) => filter(bytes, isLast), decoded);
    check.update(output);
    size += output.length;
    if (output.length > 0) yield output;
  }
  try {
    for (const decoded of decodeLzma2(queue, engine)) yield* decoded ? restore(decoded, false) : [STARVED];
  } finally {
    engine.close();
  }
  yield* restore(new Uint8Array(0), true);
  const codedSize = queue.position - dataStart;
  if (size !== (header.size ?? size) || codedSize !== (header.codedSize ?? codedSize))
    throw damaged(XZ, queue.position, "length mismatch");
  const padding = (yield* readPadding(queue)).length;
  yield* expectDigest(queue, check, "checksum mismatch");
  blocks.add(queue.position - start - padding, size);
}

function* checkFooter({ queue, startCheck }: Reading, flags: Uint8Array, indexSize: number): Waiting {
  const footer = yield* take(queue, XZ, FOOTER_SIZE);
  const crc = startCheck("crc32");
  crc.update(footer.subarray(CRC_SIZE, -FOOTER_MAGIC.length));
  const flagsStart = CRC_SIZE + INDEX_SIZE_LENGTH;
  const isSound =
    equalBytes(footer.subarray(0, CRC_SIZE), crc.digest()) &&
    ALIGNMENT * (numberOf(footer.subarray(CRC_SIZE, flagsStart)) + 1) === indexSize &&
    equalBytes(footer.subarray(flagsStart), Uint8Array.of(...flags, ...FOOTER_MAGIC));
  if (!isSound) throw damaged(XZ, queue.position, "invalid stream footer");
}

function* decodeStream(reading: Reading): Coding {
  const { queue, startCheck, options } = reading;
  queue.take(STREAM_MAGIC.length);
  const flags = Uint8Array.from(yield* take(queue, XZ, FLAGS_SIZE));
  const crc = startCheck("crc32");
  crc.update(flags);
  yield* expectDigest(queue, crc, "header checksum mismatch");
  if (flags[0] !== 0 || flags[1] > MAX_CHECK_ID)
    throw new UnsupportedError("the xz data has a reserved flag, which is not supported. Try xz -d.");
  const check = checkNamed(flags[1]);
  options.onHeader?.({ check });
  const blocks = new BlockList();
  while ((yield* peek(queue, XZ, 1))[0] !== INDEX_MARK) yield* decodeBlock(reading, check, blocks);
  const indexStart = queue.position;
  yield* checkIndex(queue, blocks, startCheck);
  yield* checkFooter(reading, flags, queue.position - indexStart);
}

/** Passes over whole words of zeros, and returns whether anything follows them. */
function* skipStreamPadding(queue: ByteQueue): Waiting<boolean> {
  while (yield* queue.waitFor(ALIGNMENT)) {
    const first = queue.bytes.findIndex((byte) => byte !== 0);
    const zeros = first < 0 ? queue.length : first;
    queue.take(zeros - (zeros % ALIGNMENT));
    if (first >= 0) break;
  }
  return queue.length > 0;
}

function* decodeFile(reading: Reading): Coding {
  const { queue, options } = reading;
  yield* expectMagic(queue, XZ, STREAM_MAGIC);
  do {
    yield* decodeStream(reading);
  } while ((yield* skipStreamPadding(queue)) && (yield* startsWith(queue, XZ, STREAM_MAGIC)));
  yield* expectEnd(queue, XZ, options, false);
}

export const loadXzDecoder: DecoderLoader = async () => {
  const [library, createChecks] = await Promise.all([loadLzma2(), loadChecks()]);
  return (options) => (queue) => decodeFile({ queue, library, startCheck: createChecks(), options });
};
