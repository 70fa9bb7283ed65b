import type { ByteQueue } from "@bitloom/core";
import {
  type Coder,
  type Coding,
  type DelimitedOptions,
  decodeMembers,
  expectEnd,
  nodeZlib,
} from "@bitloom/core/coders";
import { inflateWithNode } from "./node-inflater.js";
import { type GzipHeader, inflateWithPako, openStream, readGzipHeader } from "./pako-inflater.js";

/** What the gzip decoders take. */
export interface GzipDecodeOptions extends DelimitedOptions {
  /** Receives the header of each member, before any of its data. */
  readonly onHeader?: (header: GzipHeader) => void;
}

const GZIP_MAGIC = [0x1f, 0x8b];

export function gzipInflater(options: GzipDecodeOptions): Coder {
  return (queue: ByteQueue): Coding => {
    const zlib = nodeZlib();
    const stream = openStream("gzip");
    function* decodeMember(): Coding {
      const header = yield* readGzipHeader(stream, queue);
      options.onHeader?.(header);
      yield* zlib ? inflateWithNode(zlib, "gzip", queue) : inflateWithPako(stream, "gzip", queue);
    }
    return decodeMembers(queue, "gzip", GZIP_MAGIC, decodeMember, options);
  };
}

/** These two formats have one member only. */
export function inflater(wrapper: "zlib" | "deflate", options: DelimitedOptions): Coder {
  return function* (queue: ByteQueue): Coding {
    const zlib = nodeZlib();
    yield* zlib
      ? inflateWithNode(zlib, wrapper, queue)
      : inflateWithPako(openStream(wrapper), wrapper, queue);
    yield* expectEnd(queue, wrapper, options);
  };
}
