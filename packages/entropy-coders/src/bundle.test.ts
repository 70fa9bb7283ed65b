import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";

const esbuild = createRequire(createRequire(import.meta.url).resolve("tsup"))("esbuild");
const root = fileURLToPath(new URL("../../../", import.meta.url));
/** "\0asm", as the build packs it. */
const MODULE_START = "# , > 8";

test.each([
  ["encodeHuffman, decodeHuffman", "entropy-coders", 1],
  ["huffmanCode", "entropy-coders", 0],
  ["RangeEncoder, RangeDecoder, AdaptiveModel", "entropy-coders", 0],
  ["levenshtein, BitWriter, BitReader", "bitio", 0],
])("importing %s costs under 5 kB, with no zod and no other kernel", async (names, folder, kernels) => {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: `export { ${names} } from "./packages/${folder}/src/index.ts";`, resolveDir: root },
    tsconfig: `${root}tsconfig.json`,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const [{ text }] = outputFiles;
  expect(gzipSync(text).length).toBeLessThan(5000);
  expect(text).not.toContain("_zod");
  expect(text.split(MODULE_START)).toHaveLength(1 + kernels);
});
