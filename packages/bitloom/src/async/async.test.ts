import { spawnSync } from "node:child_process";
import { brotliCompressSync, gunzipSync, gzipSync } from "node:zlib";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import * as onWorkers from "../../dist/node/async.js";
import { FORMAT_CODERS } from "../formats/coders.js";
import { FORMAT_SIGNATURES } from "../formats/signatures.js";
import { compress, compressStream, createRegistry, decompressStream } from "../index.js";
import { createLazyRegistry } from "../lazy/index.js";
import * as inPlace from "./index.js";

const text = sampleText(60_000);
const same = (left, right) => expect(Buffer.compare(left, right)).toBe(0);
const fails = (promise, code, words = "") =>
  expect(promise).rejects.toMatchObject({ code, message: expect.stringContaining(words) });

// Node has no global Worker, so the entry for browsers runs in place here.
describe.each([
  ["on workers", onWorkers],
  ["in place", inPlace],
])("%s", (_name, { compressAsync, decompressAsync, sharedPool }) => {
  test.each([
    {},
    { blockSize: 8192 },
    { protect: 10 },
    { pipeline: "fast" },
    { pipeline: "store", blockSize: 20_000 },
    { pipeline: [{ id: "range", options: { model: "kt" } }, "hamming"], blockSize: 30_000 },
  ])("%j gives what compress gives, and leaves the input alone", async (options) => {
    const file = await compressAsync(text, options);
    same(file, compress(text, options));
    same(await decompressAsync(file), text);
    same(file, compress(text, options));
  });

  test("takes text, views, Blobs and nothing at all", async () => {
    for (const input of ["é", new Blob(["é"]), new DataView(Uint8Array.of(0, 0xc3, 0xa9).buffer, 1)])
      same(await compressAsync(input), compress("é"));
    same(await decompressAsync(new Blob([await compressAsync(new Blob([]))])), new Uint8Array(0));
    await fails(compressAsync([1]), "BAD_INPUT");
    await fails(decompressAsync("text"), "BAD_INPUT");
  });

  test("reads an input of several pieces, and reports rising progress", async () => {
    const large = new Uint8Array(20_000_000).fill(7, 8_388_000, 17_000_000);
    const reports = [];
    const options = { pipeline: "fast", onProgress: ({ done, total }) => reports.push(done / total) };
    const file = await compressAsync(new Blob([large]), options);
    same(file, compress(large, { pipeline: "fast" }));
    expect(reports.length).toBeGreaterThan(4);
    expect(reports).toEqual([...new Set(reports)].sort());
    expect(reports.at(-1)).toBe(1);
  });

  test("a buffer may be reused as soon as the call has returned", async () => {
    const reused = Buffer.from(text);
    const file = compressAsync(reused);
    reused.fill(0);
    same(await file, compress(text));
  });

  test("many calls at once each get their own result", async () => {
    const inputs = Array.from({ length: 12 }, (_, index) => text.subarray(index, 9000 + index));
    const files = await Promise.all(inputs.map((input) => compressAsync(input, { blockSize: 3000 })));
    for (const [index, file] of files.entries()) same(file, compress(inputs[index], { blockSize: 3000 }));
  });

  test("an abort, or a callback that throws, ends that call and no other", async () => {
    const reason = new Error("enough");
    await expect(compressAsync(text, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = compressAsync(text, {
      blockSize: 4096,
      signal,
      onProgress: () => controller.abort(reason),
    });
    const other = compressAsync(text);
    await expect(aborted).rejects.toBe(reason);
    same(await other, compress(text));
    const onProgress = () => {
      throw reason;
    };
    await expect(compressAsync(text, { onProgress })).rejects.toBe(reason);
  });

  test("errors keep their codes", async () => {
    const file = compress(text, { blockSize: 8192 });
    await fails(decompressAsync(file.subarray(0, -9)), "TRUNCATED_DATA");
    await fails(decompressAsync(file.with(5000, ~file[5000])), "CORRUPT_DATA", "is damaged");
    await fails(decompressAsync(file, { maxOutput: 59_999 }), "LIMIT_EXCEEDED");
    await fails(decompressAsync(gzipSync(text), { maxOutput: 59_999 }), "LIMIT_EXCEEDED");
    await fails(decompressAsync(Buffer.from("PK\x03\x04 and so on")), "UNSUPPORTED", "unzip");
    await fails(compressAsync(text, { pipeline: "bwtt" }), "UNKNOWN_CODEC", 'Did you mean "bwt"');
    await fails(compressAsync(text, { pipeline: [() => {}] }), "BAD_OPTIONS");
    await fails(compressAsync(text, { protct: 5 }), "BAD_OPTIONS", "protct");
    await fails(compressAsync(text, { format: "zip" }), "BAD_OPTIONS", "gzip");
    await fails(compressAsync(text, { format: "gzip", protect: 5 }), "BAD_OPTIONS", "protect");
    await fails(compressAsync(text, { level: 9 }), "BAD_OPTIONS", "pipeline");
  });

  test("salvage and onRepair are heard, once each", async () => {
    const file = compress(text, { pipeline: "fast", blockSize: 20_000 });
    const heard = [];
    const salvaged = await decompressAsync(file.fill(0, 100, 110), { salvage: (lost) => heard.push(lost) });
    same(salvaged, text.subarray(20_000));
    expect(heard).toMatchObject([{ start: 0, end: 20_000 }]);

    // The damage makes it start as gzip does.
    const guarded = compress(text, { protect: 10 });
    guarded.set([0x1f, 0x8b]);
    same(await decompressAsync(guarded, { onRepair: (repair) => heard.push(repair) }), text);
    expect(heard).toHaveLength(2);
  });

  test("writes and recognises other formats", async () => {
    same(gunzipSync(await compressAsync(text, { format: "gzip", level: 9 })), text);
    same(await decompressAsync(gzipSync(text)), text);
    for (const [format, load] of Object.entries(FORMAT_CODERS)) {
      if (!(await load()).encode) continue;
      const [suffix] = Object.keys(FORMAT_SIGNATURES.find(({ name }) => name === format).suffixes);
      const file = await compressAsync(text, { format });
      same(await decompressAsync(new File([file], `notes${suffix}`)), text);
      same(await decompressAsync(file, { format }), text);
    }
  });

  test("a file's content counts for more than its name", async () => {
    const skippable = Uint8Array.of(0x50, 0x2a, 0x4d, 0x18, 0, 0, 0, 0);
    const files = {
      "NOTES.BR": [brotliCompressSync(text)],
      "gzip.br": [gzipSync(text)],
      "blm.br": [compress(text)],
      "blm.gz": [compress(text)],
      "skips.lz4": [skippable, await compressAsync(text, { format: "lz4" })],
    };
    for (const [name, parts] of Object.entries(files))
      same(await decompressAsync(new File(parts, name)), text);
    await fails(
      decompressAsync(new File([files["NOTES.BR"][0].subarray(0, -9)], "cut.br")),
      "TRUNCATED_DATA",
      "brotli",
    );
  });

  test("raw is a pipeline's bare output, and needs the pipeline", async () => {
    const options = { format: "raw", pipeline: "mtf" };
    same(await compressAsync(Uint8Array.of(7, 7, 3, 7), options), Uint8Array.of(7, 0, 4, 1));
    same(await decompressAsync(Uint8Array.of(7, 0, 4, 1), options), Uint8Array.of(7, 7, 3, 7));
    same(await decompressAsync(gzipSync(text), { format: "raw", pipeline: "gzip" }), text);
    await fails(decompressAsync(text, { format: "raw" }), "BAD_OPTIONS", "pipeline");
    await fails(decompressAsync(text, { ...options, maxOutput: 9 }), "LIMIT_EXCEEDED");
    await fails(compressAsync(text, { ...options, protect: 5 }), "BAD_OPTIONS", "protect");
    const faulty = {
      id: "test/cut",
      role: "transform",
      summary: "",
      encode: (x) => x,
      decode: (x) => x.slice(1),
    };
    const registry = createRegistry([{ name: "test", codecs: [faulty] }]);
    await fails(compressAsync(text, { registry, format: "raw", pipeline: "test/cut" }), "PLUGIN_FAULT");
  });

  test("a plugin's encoder of another codec's format is verified with that codec, loaded on demand", async () => {
    const write = (storedAs) => {
      const encode = (input) => gzipSync(input);
      const decode = (input) => gunzipSync(input);
      const codec = { id: "test/better", role: "compress", summary: "", storedAs, encode, decode };
      const registry = createLazyRegistry().register({ name: "test", codecs: [codec] });
      return compressAsync(text, { registry, pipeline: "test/better" });
    };
    same(await decompressAsync(await write("gzip:level=9")), text);
    await fails(write("zlib:level=9"), "PLUGIN_FAULT", "round trip");
    await fails(write("gzip"), "PLUGIN_FAULT", "level");
    await fails(write("gzp"), "PLUGIN_FAULT", 'Did you mean "gzip"');
  });

  test("takes a registry with a plugin", async () => {
    const flip = (input) => input.map((byte) => byte ^ 1);
    const codec = { id: "test/flip", role: "transform", summary: "", encode: flip, decode: flip };
    const options = {
      registry: createRegistry([{ name: "test", codecs: [codec] }]),
      pipeline: "test/flip+fast",
    };
    const file = await compressAsync(text, options);
    same(file, compress(text, options));
    same(await decompressAsync(file, options), text);
    await fails(decompressAsync(file), "UNKNOWN_CODEC", "test/flip");
  });

  test("streams use the same workers", async () => {
    const pool = sharedPool();
    const [file, copy] = new Blob([text])
      .stream()
      .pipeThrough(compressStream({ pool, blockSize: 8192 }))
      .tee();
    same(Buffer.from(await new Response(file).arrayBuffer()), compress(text, { blockSize: 8192 }));
    same(Buffer.from(await new Response(copy.pipeThrough(decompressStream({ pool }))).arrayBuffer()), text);
  });
});

test("the work is not on the calling thread, and the process ends by itself once it is done", () => {
  const program = `
    import { compressAsync, decompressAsync } from "bitloom/async";
    globalThis.WebAssembly = undefined;
    const file = await compressAsync("abc".repeat(9999), { blockSize: 10_000 });
    console.log((await decompressAsync(file)).length);`;
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    cwd: new URL("../..", import.meta.url),
    encoding: "utf8",
    // Shorter than the time after which idle workers end.
    timeout: 25_000,
  });
  expect({ stdout, stderr, status }).toEqual({ stdout: "29997\n", stderr: "", status: 0 });
});
