import { lazyKernel } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { compress, createRegistry, decompress, releaseMemory } from "./index.js";

const text = sampleText(3000);

test("a kernel's grown memory is let go, and whoever holds the old kernel keeps it", () => {
  // (module (memory (export "memory") 1))
  const load = lazyKernel("test", "AGFzbQEAAAAFAwEAAQcKAQZtZW1vcnkCAA==");
  const before = load();
  const [address] = before.layout(10_000_000);
  before.bytes[address] = 7;
  expect(load()).toBe(before);
  releaseMemory();
  expect(load().bytes.length).toBe(65_536);
  expect(before.bytes[address]).toBe(7);
});

test("no codec relies on what a kernel held before", async () => {
  const registry = await createRegistry().load();
  const ids = registry.codecs.filter(({ codec }) => codec.role !== "lossy").map(({ codec }) => codec.id);
  for (const id of ids) {
    const pipeline = registry.resolve(id);
    const encoded = pipeline.encode(text.subarray(0, 600)).slice();
    releaseMemory();
    expect(pipeline.encode(text.subarray(0, 600)), id).toEqual(encoded);
    releaseMemory();
    expect(pipeline.decode(encoded), id).toEqual(text.subarray(0, 600));
  }
});

test("a damaged file is still repaired", () => {
  const file = compress(text, { protect: 20 });
  file.fill(0, 300, 330);
  expect(decompress(file)).toEqual(text);
  releaseMemory();
  expect(decompress(file)).toEqual(text);
});
