import { ByteQueue, CorruptDataError } from "@bitloom/core";
import {
  type Coding,
  cutShort,
  damaged,
  driveToEnd,
  EngineFault,
  type NodeZlib,
  nodeEngine,
  PIECE_SIZE,
  type Waiting,
} from "@bitloom/core/coders";
import { type GzipHeader, inflateWithPako, needsDictionary, openStream } from "./pako-inflater.js";
import { DEFLATE_METHOD, REASONS, type Wrapper } from "./wrapper.js";

const WORD_SIZE = 4;
const BARE_HEADER_SIZE = 10;
/** Where a gzip header has its fields. */
const [METHOD_BYTE, FLAGS_BYTE, TIME_START] = [2, 3, 4];

function wordOf([first, second, third, fourth]: Uint8Array): number {
  return (first | (second << 8) | (third << 16) | (fourth << 24)) >>> 0;
}

/** Reads a gzip header if it has no optional field. Starting pako for it would take longer than a small file does. */
export function takeBareHeader(queue: ByteQueue): GzipHeader | undefined {
  const { bytes } = queue;
  if (bytes.length < BARE_HEADER_SIZE || bytes[METHOD_BYTE] !== DEFLATE_METHOD || bytes[FLAGS_BYTE] !== 0)
    return undefined;
  queue.take(BARE_HEADER_SIZE);
  const time = wordOf(bytes.subarray(TIME_START));
  const modified = time > 0 ? new Date(1000 * time) : undefined;
  return { name: undefined, comment: undefined, modified, extra: undefined };
}

/** Node does not say where it met damage. pako does, if the data is still at hand from its start. */
function locateDamage(wrapper: Wrapper, data: Uint8Array): number | undefined {
  const queue = ByteQueue.over(data);
  try {
    for (const _ of inflateWithPako(openStream(wrapper === "zlib" ? "zlib" : "deflate"), wrapper, queue));
  } catch (error) {
    if (error instanceof CorruptDataError) return queue.position;
  }
  return undefined;
}

function* expectWord(queue: ByteQueue, expected: number, reason: string): Waiting {
  if (!(yield* queue.waitFor(WORD_SIZE))) throw cutShort("gzip", queue);
  if (wordOf(queue.take(WORD_SIZE)) !== expected >>> 0) throw damaged("gzip", queue.position, reason);
}

/**
 * Decodes a member, of which a gzip header has been read. Node's own gzip decoder would run on into the next member
 * unseen, so the trailer is checked here.
 */
export function* inflateWithNode(zlib: NodeZlib, wrapper: Wrapper, queue: ByteQueue): Coding {
  yield* queue.waitFor(1);
  const { position: start, bytes: first } = queue;
  let [checksum, size] = [0, 0];
  const engine = nodeEngine(zlib, wrapper === "zlib" ? "Inflate" : "InflateRaw");
  try {
    for (const output of driveToEnd(engine, queue)) {
      if (output && wrapper === "gzip") {
        checksum = zlib.crc32(output, checksum);
        size += output.length;
      }
      yield output;
    }
  } catch (error) {
    if (!(error instanceof EngineFault)) throw error;
    if (error.isCut) throw cutShort(wrapper, queue);
    if (error.message === "Missing dictionary") throw needsDictionary();
    const nothingWasAdded = queue.position + queue.length === start + first.length;
    const offset = nothingWasAdded && locateDamage(wrapper, first);
    const position = offset ? start + offset : queue.position + Math.min(queue.length, PIECE_SIZE);
    throw damaged(wrapper, position, REASONS[error.message] ?? error.message);
  } finally {
    engine.close();
  }
  if (wrapper !== "gzip") return;
  yield* expectWord(queue, checksum, "checksum mismatch");
  yield* expectWord(queue, size, "length mismatch");
}
