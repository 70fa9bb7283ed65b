const { readdirSync } = require("node:fs");
const { gzipSync } = require("node:zlib");
const { BitloomError, compress, decompress, decompressText } = require("bitloom");
const { compressAsync, decompressAsync } = require("bitloom/async");
const fast = require("bitloom/fast");
const { createCompress } = require("bitloom/node");
const { default: bwt } = require("@bitloom/transforms/codecs/bwt");

const text = "to be or not to be ".repeat(1000);
const LONG = 60_000;

test.each(["fast", "default", "max", "auto"])("%s", (pipeline) => {
  const file = compress(text, { pipeline, protect: 10 });
  expect(file.length).toBeLessThan(text.length / 4);
  expect(decompressText(file)).toBe(text);
});

test("errors are typed", () => expect(() => decompress(Buffer.from("nothing"))).toThrow(BitloomError));

test(
  "the other entries",
  async () => {
    expect(bwt.id).toBe("bwt");
    expect(decompressText(fast.compress(text))).toBe(text);
    expect(decompressText(await compressAsync(text))).toBe(text);
    expect(Buffer.from(await decompressAsync(gzipSync(text))).toString()).toBe(text);
    expect(decompressText(Buffer.concat(await createCompress().end(text).toArray()))).toBe(text);
  },
  LONG,
);

test("every entry of every package loads", () => {
  const names = readdirSync("node_modules/@bitloom")
    .filter((name) => name !== "cli")
    .map((name) => `@bitloom/${name}`);
  for (const name of ["bitloom", ...names]) {
    for (const path of Object.keys(require(`${name}/package.json`).exports).filter(
      (key) => !key.includes("*"),
    ))
      expect(Object.keys(require(name + path.slice(1)))).not.toEqual([]);
  }
});
