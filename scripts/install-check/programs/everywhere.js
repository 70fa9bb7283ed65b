// What must work, and give the same bytes, on every runtime.
import {
  compress,
  compressStream,
  decompress,
  decompressStream,
  decompressText,
  releaseMemory,
} from "bitloom";
import { compressAsync, decompressAsync, sharedPool } from "bitloom/async";
import * as fast from "bitloom/fast";
import { assertSame, digest, sampleText } from "./samples.js";

const through = (input, stream) => new Response(new Blob([input]).stream().pipeThrough(stream)).arrayBuffer();

/** Returns a digest of each file that it makes. */
export async function tryEverything(presets) {
  const text = sampleText(20_000);
  const files = {};
  for (const pipeline of [...presets, "ppm", "mtf+tans+convolutional"]) {
    files[pipeline] = compress(text, { pipeline });
    assertSame(decompressText(files[pipeline]), text, pipeline);
    assertSame(await compressAsync(text, { pipeline }), files[pipeline], `${pipeline}, asynchronously`);
    assertSame(await decompressAsync(new Blob([files[pipeline]])), text, `${pipeline}, from a Blob`);
  }
  releaseMemory();

  // Past a megabyte, buffers are handled in other ways.
  const large = sampleText(1_500_000);
  files.large = compress(large, { protect: 5 });
  assertSame(decompress(files.large.slice().fill(0, 1000, 2000)), large, "a repair");

  const blocks = { pipeline: "fast", blockSize: 4096, pool: sharedPool() };
  files.streamed = new Uint8Array(await through(text, compressStream(blocks)));
  assertSame(await through(files.streamed, decompressStream(blocks)), text, "streams");
  assertSame(
    fast.decompress(await through(text, fast.compressStream({ flushTimeout: 0 }))),
    text,
    "bitloom/fast",
  );
  assertSame(await decompressAsync(await through(text, new CompressionStream("gzip"))), text, "reading gzip");
  const gzipped = await compressAsync(text, { format: "gzip" });
  assertSame(await through(gzipped, new DecompressionStream("gzip")), text, "writing gzip");
  for (const format of ["zstd", "brotli", "lz4"])
    assertSame(
      await decompressAsync(await compressAsync(text, { format, level: 3 }), { format }),
      text,
      format,
    );
  return Object.fromEntries(Object.entries(files).map(([name, file]) => [name, digest(file)]));
}
