import type { ByteQueue } from "@bitloom/core";
import {
  type Coder,
  type Coding,
  type DelimitedOptions,
  decodeMembers,
  expectEnd,
  nodeZlib,
} from "@bitloom/core/coders";
import type { ZStream } from "pako";
import { inflateWithNode, takeBareHeader } from "./node-inflater.js";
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
    let stream: ZStream | undefined;
    const pako = (): ZStream => {
      stream ??= openStream("gzip");
      return stream;
    };
    function* decodeMember(): Coding {
      const header = (zlib && takeBareHeader(queue)) ?? (yield* readGzipHeader(pako(), queue));
      options.onHeader?.(header);
      yield* zlib ? inflateWithNode(zlib, "gzip", queue) : inflateWithPako(pako(), "gzip", queue);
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
