import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, createDeflateRaw } from "node:zlib";
import { loadPeer } from "../contenders.js";
import type { Coder, MessageSet } from "./sets.js";

/** A WebSocket leaves out the 00 00 ff ff that ends each flush. */
const FLUSH_MARKER_SIZE = 4;

export interface TrainedZstd {
  readonly dictionary: Uint8Array;
  /** The size of all the messages at a level, each alone, with no checksum and no dictionary id. */
  sizeAt(level: number): number;
}

/** Runs `zstd --train`, or gives nothing if zstd is absent. */
export function trainZstd(set: MessageSet, scratch: string): TrainedZstd | undefined {
  const cwd = join(scratch, set.name);
  mkdirSync(cwd, { recursive: true });
  for (const kind of ["samples", "messages"] as const) {
    const names = set[kind].map((bytes, index) => {
      writeFileSync(join(cwd, `${kind}${index}`), bytes);
      return `${kind}${index}\n`;
    });
    writeFileSync(join(cwd, kind), names.join(""));
  }
  const zstd = (line: string): Buffer | undefined => {
    const { error, status, stdout, stderr } = spawnSync("zstd", line.split(" "), { cwd, maxBuffer: 2 ** 30 });
    if (!error && status !== 0) throw new Error(`zstd failed on ${set.name}: ${stderr}`);
    return error ? undefined : stdout;
  };
  if (!zstd("-qf --train --filelist samples -o dictionary")) return undefined;
  return {
    dictionary: readFileSync(join(cwd, "dictionary")),
    sizeAt: (level) =>
      zstd(`-qc -${level} --no-check --no-dictID -D dictionary --filelist messages`)?.length ?? Number.NaN,
  };
}

/** The size of one deflate stream that is flushed after each message, as permessage-deflate does. */
export async function flushedDeflateSize(messages: readonly Uint8Array[]): Promise<number> {
  const stream = createDeflateRaw({ flush: constants.Z_SYNC_FLUSH });
  let size = 0;
  stream.on("data", (chunk: Uint8Array) => {
    size += chunk.length;
  });
  for (const message of messages) await new Promise((resolve) => stream.write(message, resolve));
  await new Promise(setImmediate);
  stream.destroy();
  return size - FLUSH_MARKER_SIZE * messages.length;
}

interface ZstdCodec {
  readonly Simple: new () => Record<
    "compressUsingDict" | "decompressUsingDict",
    (bytes: Uint8Array, dictionary: object) => Uint8Array
  >;
  readonly Dict: Record<"Compression" | "Decompression", new (bytes: Uint8Array, level?: number) => object>;
}

/** zstd-codec at level 3. Unlike @bokuweb/zstd-wasm, it loads a dictionary once and not for each message. */
export async function wasmZstd(
  dictionary: Uint8Array,
): Promise<{ encode: Coder; decode: Coder } | undefined> {
  const library = loadPeer<{ ZstdCodec: { run(ready: (zstd: ZstdCodec) => void): void } }>("zstd-codec");
  if (!library) return undefined;
  const { Simple, Dict } = await new Promise<ZstdCodec>((resolve) => library.ZstdCodec.run(resolve));
  const simple = new Simple();
  const [forEncoding, forDecoding] = [
    new Dict.Compression(dictionary, 3),
    new Dict.Decompression(dictionary),
  ];
  return {
    encode: (message) => simple.compressUsingDict(message, forEncoding),
    decode: (code) => simple.decompressUsingDict(code, forDecoding),
  };
}

/** lz-string's form for URLs. */
export function lzString(): ((text: string) => string) | undefined {
  return loadPeer<{ compressToEncodedURIComponent(text: string): string }>("lz-string")
    ?.compressToEncodedURIComponent;
}
