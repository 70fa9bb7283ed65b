// Node's public calls either wait for a thread or decode everything at once. Only the handle under its streams works
// in steps that are both bounded and synchronous. That is not documented, so it is tried before it is trusted, and
// every caller has a portable library to fall back on.

import { type Engine, EngineFault, type Mode, PIECE_SIZE, type Step } from "./engine.js";

interface Handle {
  onerror: (message: string, number: number, code: string) => void;
  writeSync(
    flush: number,
    input: Uint8Array,
    inputStart: number,
    inputLength: number,
    output: Uint8Array,
    outputStart: number,
    outputLength: number,
  ): void;
  close(): void;
}

interface NodeStream {
  readonly _handle: Handle;
  /** The room that the last step left in the output, and the input that it left unread. */
  readonly _writeState: Uint32Array;
  on(event: "error", listener: () => void): void;
}

type Kind = "Gzip" | "Deflate" | "DeflateRaw" | "Inflate" | "InflateRaw" | `Brotli${Direction}`;
type Direction = "Compress" | "Decompress";
type Create = (options: object) => NodeStream;

/** What is used of `node:zlib`. zstd came with Node 22.15. */
export type NodeZlib = Readonly<Record<`create${Kind}`, Create>> &
  Readonly<Partial<Record<`createZstd${Direction}`, Create>>> & {
    readonly constants: Readonly<Record<string, number>>;
    crc32(bytes: Uint8Array, before?: number): number;
  };

interface Platform {
  readonly process?: { getBuiltinModule?(name: string): NodeZlib | undefined };
}

const ZLIB_FLUSHES = { continue: 0, flush: 2, finish: 4 };
/** Brotli's and zstd's. */
const OTHER_FLUSHES = { continue: 0, flush: 1, finish: 2 };
/** The smallest buffer that a stream may be made with. The handle never sees it. */
const UNUSED_CHUNK_SIZE = 64;

/** Steps are synchronous, so all engines share this until one fills it and gives it away. */
let spare: Uint8Array | undefined;
let trusted: boolean | undefined;

/** `node:zlib`, where there is one that works as Node's does. It is not imported, so bundlers see nothing of it. */
export function nodeZlib(): NodeZlib | undefined {
  const zlib = (globalThis as Platform).process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return undefined;
  trusted ??= passesTrial(zlib);
  return trusted ? zlib : undefined;
}

/** One of Node's encoders or decoders. */
export function nodeEngine(zlib: NodeZlib, kind: Kind | `Zstd${Direction}`, options: object = {}): Engine {
  const stream = (zlib[`create${kind}`] as Create)({ ...options, chunkSize: UNUSED_CHUNK_SIZE });
  const flushes = kind.endsWith("ompress") ? OTHER_FLUSHES : ZLIB_FLUSHES;
  const handle = stream._handle;
  let fault: EngineFault | undefined;
  stream.on("error", () => {});
  handle.onerror = (message, _number, code): void => {
    fault = new EngineFault(kind.startsWith("Brotli") ? code : message, code === "Z_BUF_ERROR");
  };
  return {
    step(input: Uint8Array, mode: Mode): Step {
      const room = spare ?? new Uint8Array(PIECE_SIZE);
      spare = undefined;
      handle.writeSync(flushes[mode], input, 0, input.length, room, 0, PIECE_SIZE);
      if (fault) throw fault;
      const state = stream._writeState;
      const more = state[0] === 0;
      if (!more) spare = room;
      return {
        read: input.length - state[1],
        output: more ? room : room.slice(0, PIECE_SIZE - state[0]),
        more,
      };
    },
    close: (): void => handle.close(),
  };
}

function inflateOnce(zlib: NodeZlib, ...bytes: number[]): Step | Error {
  try {
    const engine = nodeEngine(zlib, "InflateRaw");
    try {
      return engine.step(Uint8Array.from(bytes), "finish");
    } finally {
      engine.close();
    }
  } catch (error) {
    return error as Error;
  }
}

/** Decodes the letter "a" with a byte after it, and then cut short. */
function passesTrial(zlib: NodeZlib): boolean {
  const whole = inflateOnce(zlib, 0x4b, 0x04, 0x00, 0xff);
  if (!("read" in whole) || whole.read !== 3 || whole.output.join() !== "97" || !zlib.crc32) return false;
  const cut = inflateOnce(zlib, 0x4b);
  return cut instanceof EngineFault && cut.isCut;
}
