import { sampleText } from "@bitloom/core/testing";
import { expect, test, vi } from "vitest";
import { same, split, through } from "./files.fixture.js";
import { compressStream, createRegistry, decompress, decompressRange, decompressStream } from "./index.js";

const text = sampleText(3000);
const builtIn = (id) => createRegistry().codecs.find(({ codec }) => codec.id === id).codec;

function lazyRegistry() {
  const unused = vi.fn();
  const lazyCodecs = {
    "acme/squeeze": async () => ({ ...builtIn("huffman"), id: "acme/squeeze" }),
    "acme/guard": async () => ({ ...builtIn("rs"), id: "acme/guard" }),
    "acme/unused": unused,
  };
  return { registry: createRegistry([{ name: "acme", lazyCodecs }]), unused };
}

test.each(["acme/squeeze", "acme/squeeze+acme/guard"])("streams load %s on first use", async (pipeline) => {
  const { registry, unused } = lazyRegistry();
  const file = await through(compressStream({ registry, pipeline }), [text]);
  expect(unused).not.toHaveBeenCalled();
  const fresh = () => ({ registry: lazyRegistry().registry });
  expect(same(await through(decompressStream(fresh()), split(file, 100)), text)).toBe(true);
  expect(same(await decompressRange(file, { start: 5, end: 50 }, fresh()), text.subarray(5, 50))).toBe(true);
  expect(() => decompress(file, fresh())).toThrow("loads on demand");
  expect(same(decompress(file, { registry }), text)).toBe(true);
});
