import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { workspace } from "../../command.fixture.js";

const EXAMPLE = fileURLToPath(new URL("../../../../../examples/acme", import.meta.url));

test("new-plugin writes the example under the new name, and overwrites nothing", () => {
  const { run, read, path } = workspace();
  expect(run("new-plugin bitloom-plugin-dna").status).toBe(0);
  expect(JSON.parse(read("bitloom-plugin-dna/package.json")).name).toBe("bitloom-plugin-dna");
  const core = JSON.parse(read("bitloom-plugin-dna/package.json")).devDependencies["@bitloom/core"];
  expect(String(gunzipSync(read(core.replace("file:", "bitloom-plugin-dna/"))))).toContain(
    "testing/index.d.ts",
  );
  expect(String(read("bitloom-plugin-dna/src/index.ts"))).toContain('id: "dna/packbits"');
  for (const taken of ["bitloom-plugin-dna", "bitloom-plugin-dna/package.json"])
    expect(run(`new-plugin ${taken}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("not an empty folder"),
    });
  expect(run("new-plugin @lab/codes --json").json()).toMatchObject({
    name: "@lab/codes",
    folder: "codes",
    vendor: "lab",
  });
  expect([run("new-plugin Bad!").status, existsSync(path("Bad!"))]).toEqual([2, false]);
});

test("check-plugin passes the example", () => {
  expect(workspace().run(["check-plugin", EXAMPLE])).toMatchObject({
    status: 0,
    stdout:
      "acme/packbits (codec): passed\nacme/parity (codec): passed\nacme/sticky (model): passed\nacme/laplace (channel): passed\n",
  });
});

test("check-plugin catches and explains each broken codec", () => {
  const source = `const copy = (b) => new Uint8Array(b);
    const codec = (id, parts) => ({ id: "bad/" + id, role: "transform", summary: "", encode: copy, decode: copy, ...parts });
    export default { name: "bad", presets: [{ id: "bad/preset", summary: "", pipeline: "nonesuch" }], codecs: [
      codec("sound"),
      codec("drops", { encode: (b) => b.filter((x) => x !== 255) }),
      codec("keeps", { encode: (b) => b }),
      codec("exits", { encode: () => process.exit(0) }),
    ] };`;
  const result = workspace({ "p.mjs": source }).run("check-plugin p.mjs");
  expect(result.status).toBe(1);
  expect(result.stdout).toMatch(
    /sound \(codec\): passed\n.*drops.*FAILED\n +round trip, on one byte of 255: 1 bytes came back as 0\n +Decoding must/,
  );
  expect(result.stdout).toMatch(
    /keeps.*FAILED\n +input is not kept[\s\S]*exits.*FAILED\n.*crashed[\s\S]*preset.*FAILED\n.*unknown codec/,
  );
});

test.each([
  ["a hang", 'id: "bad/x", decode() { for (;;); }', /still running after 1 s/],
  [
    "a clash",
    'id: "huffman", decode: (b) => b',
    /plugin bad registers "huffman", which @bitloom\/entropy-coders already has/,
  ],
])("check-plugin reports %s", (_, parts, words) => {
  const source = `export default { name: "bad", codecs: [{ role: "transform", summary: "", encode: (b) => b.slice(), ${parts} }] };`;
  const { status, stdout, stderr } = workspace({ "p.mjs": source }).run("check-plugin p.mjs --timeout 1");
  expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(words)]);
});
