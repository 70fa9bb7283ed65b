import { type ByteQueue, UnsupportedError } from "@bitloom/core";
import { type Coding, cutShort, damaged, PIECE_SIZE, type Waiting } from "@bitloom/core/coders";
import {
  GZheader,
  Z_BLOCK,
  Z_BUF_ERROR,
  Z_NEED_DICT,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateGetHeader,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import { REASONS, WINDOW_BITS, type Wrapper } from "./wrapper.js";

/** The header of a gzip member. Whoever made the file chose all of it, so never use `name` as a path. */
export interface GzipHeader {
  /** Read as Latin-1, as the standard says, and cut at 64 KiB. So is `comment`. */
  readonly name?: string;
  readonly comment?: string;
  readonly modified?: Date;
  readonly extra?: Uint8Array;
}

export function needsDictionary(): UnsupportedError {
  return new UnsupportedError("the zlib data needs a preset dictionary, which is not supported.");
}

export function openStream(wrapper: Wrapper): ZStream {
  const stream = new ZStream();
  zlibInflateInit2(stream, WINDOW_BITS[wrapper]);
  stream.output = new Uint8Array(0);
  return stream;
}

/** Runs pako once on the waiting input, and returns whether the data has ended. */
function step(
  stream: ZStream,
  wrapper: Wrapper,
  queue: ByteQueue,
  until: typeof Z_BLOCK | typeof Z_NO_FLUSH,
): boolean {
  stream.input = queue.bytes;
  stream.next_in = 0;
  stream.avail_in = Math.min(queue.length, PIECE_SIZE);
  stream.next_out = 0;
  stream.avail_out = stream.output.length;
  const status = zlibInflate(stream, until);
  queue.take(stream.next_in);
  if (status === Z_NEED_DICT) throw needsDictionary();
  if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
    throw damaged(wrapper, queue.position, REASONS[stream.msg] ?? stream.msg);
  }
  return status === Z_STREAM_END;
}

/** Starts a gzip member, and stops where its deflate data begins. */
export function* readGzipHeader(stream: ZStream, queue: ByteQueue): Waiting<GzipHeader> {
  const header = new GZheader();
  zlibInflateReset(stream);
  zlibInflateGetHeader(stream, header);
  while (!header.done) {
    if (!(yield* queue.waitFor(1))) throw cutShort("gzip", queue);
    step(stream, "gzip", queue, Z_BLOCK);
  }
  return {
    name: header.name ?? undefined,
    comment: header.comment ?? undefined,
    modified: header.time > 0 ? new Date(1000 * header.time) : undefined,
    extra: header.extra ? Uint8Array.from(header.extra) : undefined,
  };
}

/** Decodes the rest of a member. pako's `Inflate` class would not stop until a whole chunk was decoded. */
export function* inflateWithPako(stream: ZStream, wrapper: Wrapper, queue: ByteQueue): Coding {
  if (stream.output.length === 0) stream.output = new Uint8Array(PIECE_SIZE);
  for (;;) {
    const ended = step(stream, wrapper, queue, Z_NO_FLUSH);
    if (stream.next_out > 0) yield stream.output.slice(0, stream.next_out);
    if (ended) return;
    if (stream.avail_out > 0 && !(yield* queue.waitFor(1))) throw cutShort(wrapper, queue);
  }
}
