import type { Codec, Plugin } from "@bitloom/core";
import { loadBrotliDecoder } from "./brotli/decoder.js";
import { brotliWriter } from "./brotli/encoder.js";
import { loadLz4Decoder } from "./lz4/decoder.js";
import { lz4Writer } from "./lz4/encoder.js";
import type { loadStage } from "./stage.js";
import { loadZstdDecoder } from "./zstd/decoder.js";
import { zstdWriter } from "./zstd/encoder.js";

async function stage(...description: Parameters<typeof loadStage>): Promise<Codec> {
  return (await import("./stage.js")).loadStage(...description);
}

/** The stages `zstd`, `brotli` and `lz4`, which load on first use. */
const plugin: Plugin = {
  name: "@bitloom/interop",
  lazyCodecs: {
    zstd: () => stage("zstd", "A Zstandard frame, with its checksum.", zstdWriter, loadZstdDecoder),
    brotli: () => stage("brotli", "A brotli stream, as web servers send.", brotliWriter, loadBrotliDecoder),
    lz4: () => stage("lz4", "An LZ4 frame, with its checksum.", lz4Writer, loadLz4Decoder),
  },
};
export default plugin;
