import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

// Both use the build.
const folder = fileURLToPath(new URL("../packages/messages", import.meta.url));

test("coding messages bundles to at most 25 kB", () => {
  const contents =
    'export { compressToUrl, createMessageCodec, decompressFromUrl } from "@bitloom/messages";';
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(25_000);
});

test("a session takes at most 2 MiB, its place is used again, and dropped ones are freed", () => {
  const script = `
    import { createMessageCodec } from "@bitloom/messages";
    async function mebibytes() {
      for (let turn = 0; turn < 4; turn++) { gc(); await new Promise((done) => setTimeout(done, 50)); }
      return process.memoryUsage().external / 2 ** 20;
    }
    const codec = createMessageCodec();
    const start = (count) => Array.from({ length: count }, () => codec.createEncoder());
    const before = await mebibytes();
    let sessions = start(68);
    const all = await mebibytes();
    sessions = sessions.filter((_, index) => index % 2);
    await mebibytes();
    sessions.push(...start(34));
    const refilled = await mebibytes();
    const distinct = new Set(sessions.map((session) => session.encode("the same first message").join())).size;
    sessions = [];
    console.log(JSON.stringify([(all - before) / 68, refilled - all, (await mebibytes()) - before, distinct]));`;
  const flags = ["--expose-gc", "--input-type=module", "-e", script];
  const [each, growth, left, distinct] = JSON.parse(execFileSync(process.execPath, flags, { cwd: folder }));
  expect([each > 1, each <= 2, growth < 1, left < 1, distinct], `${[each, growth, left]}`).toEqual([
    true,
    true,
    true,
    true,
    1,
  ]);
});
