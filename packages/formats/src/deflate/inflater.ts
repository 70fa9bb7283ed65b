import { type ByteQueue, UnsupportedError } from "@bitloom/core";
import {
  GZheader,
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
import type { Coding } from "../coding.js";
import { cutShort, damaged, decodeMembers, expectEnd } from "../framing.js";
import type { DelimitedOptions } from "../options.js";
import type { Coder } from "../run.js";
import { PIECE_SIZE, WINDOW_BITS, type Wrapper } from "./wrapper.js";

/** The header of a gzip member. Whoever made the file chose all of it, so never use `name` as a path. */
export interface GzipHeader {
  /** Read as Latin-1, as the standard says, and cut at 64 KiB. So is `comment`. */
  readonly name?: string;
  readonly comment?: string;
  readonly modified?: Date;
  readonly extra?: Uint8Array;
}

/** What the gzip decoders take. */
export interface GzipDecodeOptions extends DelimitedOptions {
  /** Receives the header of each member, before any of its data. */
  readonly onHeader?: (header: GzipHeader) => void;
}

const GZIP_MAGIC = [0x1f, 0x8b];

/** Plainer words for some of zlib's messages. */
const REASONS: Readonly<Record<string, string>> = {
  "incorrect data check": "checksum mismatch",
  "incorrect length check": "length mismatch",
  "incorrect header check": "header checksum mismatch",
  "header crc mismatch": "header checksum mismatch",
};

function openStream(wrapper: Wrapper): ZStream {
  const stream = new ZStream();
  zlibInflateInit2(stream, WINDOW_BITS[wrapper]);
  stream.output = new Uint8Array(PIECE_SIZE);
  return stream;
}

/** Decodes one member. pako's `Inflate` class would not stop until a whole chunk was decoded. */
function* inflateMember(stream: ZStream, wrapper: Wrapper, queue: ByteQueue, afterStep?: () => void): Coding {
  for (;;) {
    stream.input = queue.bytes;
    stream.next_in = 0;
    stream.avail_in = Math.min(queue.length, PIECE_SIZE);
    stream.next_out = 0;
    stream.avail_out = PIECE_SIZE;
    const status = zlibInflate(stream, Z_NO_FLUSH);
    queue.take(stream.next_in);
    if (status === Z_NEED_DICT) {
      throw new UnsupportedError("the zlib data needs a preset dictionary, which is not supported.");
    }
    if (status !== Z_OK && status !== Z_STREAM_END && status !== Z_BUF_ERROR) {
      throw damaged(wrapper, queue.position, REASONS[stream.msg] ?? stream.msg);
    }
    afterStep?.();
    if (stream.next_out > 0) yield stream.output.slice(0, stream.next_out);
    if (status === Z_STREAM_END) return;
    if (stream.avail_out > 0 && !(yield* queue.waitFor(1))) throw cutShort(wrapper, queue);
  }
}

/** Has pako record the next header, and returns a function that reports it once it is complete. */
function watchHeader(stream: ZStream, onHeader: (header: GzipHeader) => void): () => void {
  const header = new GZheader();
  zlibInflateGetHeader(stream, header);
  let reported = false;
  return (): void => {
    if (reported || !header.done) return;
    reported = true;
    onHeader({
      name: header.name ?? undefined,
      comment: header.comment ?? undefined,
      modified: header.time > 0 ? new Date(1000 * header.time) : undefined,
      extra: header.extra ? Uint8Array.from(header.extra) : undefined,
    });
  };
}

export function gzipInflater(options: GzipDecodeOptions): Coder {
  return (queue: ByteQueue): Coding => {
    const { onHeader } = options;
    const stream = openStream("gzip");
    const decodeMember = (): Coding => {
      zlibInflateReset(stream);
      return inflateMember(stream, "gzip", queue, onHeader && watchHeader(stream, onHeader));
    };
    return decodeMembers(queue, "gzip", GZIP_MAGIC, decodeMember, options);
  };
}

/** These two formats have one member only. */
export function inflater(wrapper: "zlib" | "deflate", options: DelimitedOptions): Coder {
  return function* (queue: ByteQueue): Coding {
    yield* inflateMember(openStream(wrapper), wrapper, queue);
    yield* expectEnd(queue, wrapper, options);
  };
}
