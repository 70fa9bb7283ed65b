// Sizes are in bytes, minified and gzipped. docs/guides/library.md promises them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { createRegistry } from "bitloom";
import { describe, expect, test } from "vitest";
import { bundle } from "./bundle.fixture.js";
import { root } from "./manual.fixture.js";

describe.each([false, true])("bitloom/fast, with splitting: %s", (splitting) => {
  test.each([
    ["compress, decompress", 20_000],
    ["decompress", 14_000],
  ])("{ %s } costs at most %d", async (names, budget) => {
    const { cost } = await bundle(`export { ${names} } from "bitloom/fast";`, { splitting });
    expect(cost()).toBeLessThanOrEqual(budget);
  });
});

test("bitloom/async costs at most 12,000 at first, and 60,000 with default, on a worker or in place", async () => {
  const { cost } = await bundle('export * from "bitloom/async";', { splitting: true });
  const worker = await bundle('import "./dist/async/usual-worker.js";');
  expect(cost()).toBeLessThanOrEqual(12_000);
  expect(cost() + worker.cost()).toBeLessThanOrEqual(60_000);
  expect(cost(/usual-engine/)).toBeLessThanOrEqual(60_000);
});

test("the synchronous calls bundle nothing that loads on demand, and no worker", async () => {
  const { sources } = await bundle('export { compress, decompress } from "bitloom";');
  expect(
    sources.filter((path) => /interop|on-demand\.js|bitloom.dist.async|^dist.async|turbo|polar/.test(path)),
  ).toEqual([]);
});

describe("a registry bundles only the codecs that it names", () => {
  const program = (entries) =>
    `import { Registry } from "@bitloom/registry"; import { encodeFile } from "@bitloom/container";
    ${entries.map((entry, index) => `import codec${index} from "@bitloom/${entry}";`).join("")}
    export { encodeFile };
    export default new Registry().register({ name: "mine", codecs: [${entries.map((_, index) => `codec${index}`)}] });`;

  test.each([
    [
      ["transforms/codecs/bwt", "transforms/codecs/mtf", "entropy-coders/codecs/rans"],
      ["book-stack", "rans", "sorting"],
    ],
    [["universal/codecs/lz78"], []],
    [["universal/codecs/lzfast"], ["huffman", "lzfast", "lzfast-decoder"]],
  ])("%j", async (entries, kernels) => {
    const [{ sources }, empty] = await Promise.all([bundle(program(entries)), bundle(program([]))]);
    const added = sources.filter((path) => !empty.sources.includes(path));
    expect(added.flatMap((path) => /kernels.embedded.(.*)\.js/.exec(path)?.[1] ?? []).sort()).toEqual(
      kernels,
    );
    expect(added.filter((path) => /codecs?\.js$/.test(path) && !/bare-codec/.test(path))).toHaveLength(
      entries.length,
    );
  });

  test("every built-in codec and model can be imported alone", async () => {
    const { codecs, models } = await createRegistry().load();
    // Those of the interop package are made as their libraries start, so its plugin is the way to them.
    const entries = [...codecs, ...models]
      .filter((entry) => entry.package !== "@bitloom/interop")
      .map(({ codec, model, package: name }) => {
        const folder = join(
          root,
          "packages",
          name.replace("@bitloom/", ""),
          "src/entries",
          codec ? "codecs" : "models",
        );
        return { folder, descriptor: codec ?? model };
      });
    for (const { folder, descriptor } of entries) {
      expect(readdirSync(folder)).toContain(`${descriptor.id}.ts`);
      expect((await import(join(folder, `${descriptor.id}.ts`))).default).toBe(descriptor);
    }
  });
});
