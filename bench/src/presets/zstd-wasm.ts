import { type Contender, loadPeer } from "../contenders.js";

interface ZstdWasm {
  init(): Promise<void>;
  compress(input: Uint8Array, level: number): Uint8Array;
  decompress(input: Uint8Array): Uint8Array;
}

let started: Promise<void> | undefined;

/** The reference zstd, compiled to WebAssembly. */
export async function zstdWasm(level: number): Promise<Contender> {
  const name = `zstd-wasm ${level}`;
  const zstd = loadPeer<ZstdWasm>("@bokuweb/zstd-wasm");
  if (!zstd) return { name };
  started ??= zstd.init();
  await started;
  return {
    name,
    codec: { encode: (input) => zstd.compress(input, level), decode: (bytes) => zstd.decompress(bytes) },
  };
}
