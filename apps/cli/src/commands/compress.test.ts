import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, statSync, utimesSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { compress, createRegistry } from "bitloom";
import { describe, expect, test } from "vitest";
import { swept } from "../../../../test/sweep.fixture.js";
import { workspace } from "../command.fixture.js";

const text = Buffer.from(sampleText(70_000));
const packed = Buffer.from(compress(text));
const plugin = (encode, decode = encode) =>
  `import { isMainThread } from "node:worker_threads";
   export default { name: "acme", codecs: [{ id: "acme/x", role: "transform", summary: "X.", encode: ${encode}, decode: ${decode} }] };`;

describe("files", () => {
  test("compress keeps the input, and the output takes its mode and time, there and back", () => {
    const { run, read, path } = workspace({ "é 1": text });
    chmodSync(path("é 1"), 0o640);
    utimesSync(path("é 1"), 1e9, 1e9);
    expect(run(["compress", "é 1"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read("é 1.blm").equals(packed)).toBe(true);
    expect(run(["decompress", "é 1.blm", "-o", "back"]).status).toBe(0);
    expect(read("back").equals(read("é 1"))).toBe(true);
    expect([statSync(path("back")).mode & 0o777, statSync(path("back")).mtimeMs]).toEqual([0o640, 1e12]);
  });

  test("nothing is overwritten without -f, and the input never", () => {
    const { run, read } = workspace({ a: text, "a.blm": "precious" });
    expect(run("a")).toMatchObject({ status: 1, stderr: expect.stringContaining("already exists") });
    expect(String(read("a.blm"))).toBe("precious");
    expect(run("a -f --rm -o ./a")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("same file"),
    });
    expect(run("-f a").status).toBe(0);
    expect(read("a").equals(text) && read("a.blm").equals(packed)).toBe(true);
  });

  test("--rm removes an input only once a file holds its output", () => {
    const { run, read, list } = workspace({ a: text });
    for (const line of ["--rm -c a", "--rm a -o /dev/null"]) expect(run(line).stderr).toContain("kept");
    run("--rm a");
    expect(list()).toEqual(["a.blm"]);
    run("-d --rm a.blm");
    expect([list(), read("a").equals(text)]).toEqual([["a"], true]);
  });

  test("one bad input does not stop the others", () => {
    const { run, list, path } = workspace({ a: "", b: "x" });
    mkdirSync(path("folder"));
    expect(run("compress a missing folder b")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/missing: no such file.*\n.*folder: it is a directory/),
    });
    expect(list()).toEqual(["a", "a.blm", "b", "b.blm", "folder"]);
  });
});

describe("pipes", () => {
  test("standard input goes to standard output", () => {
    const { run } = workspace();
    for (const line of swept(["", "-", "compress"], 2))
      expect(run(line, text).bytes.equals(packed)).toBe(true);
    for (const line of swept(["-d", "-dc -", "compress -d"], 2))
      expect(run(line, packed).bytes.equals(text)).toBe(true);
  });

  test("tar -I works, with options", () => {
    const script = `T="node $BITLOOM -p huffman --block-size 64K -9"; tar -I "$T" -cf t.blm a && mkdir o && tar -I "$T" -xf t.blm -C o && cmp a o/a`;
    expect(workspace({ a: text }).shell(script)).toMatchObject({ status: 0, stderr: "" });
  });

  test("the output does not depend on the threads", () => {
    const { run } = workspace({ a: text });
    for (const threads of [1, 3])
      expect(
        run(`-c a --block-size 16K -T${threads}`).bytes.equals(compress(text, { blockSize: 16_384 })),
      ).toBe(true);
  });

  test.each(
    swept(
      createRegistry().presets.map(({ id }) => id),
      5,
    ),
  )("--format raw takes the preset %s", (preset) => {
    const { run } = workspace();
    const start = text.subarray(0, 5000);
    expect(
      run(`-d --format raw -p ${preset}`, run(`--format raw -p ${preset}`, start).bytes).bytes.equals(start),
    ).toBe(true);
  });

  test("--format raw is the pipeline's bare output", () => {
    const { run } = workspace();
    const { bytes } = run("--format raw -p mtf+rle", text);
    expect(bytes.equals(createRegistry().resolve("mtf+rle").encode(text))).toBe(true);
    expect(run("-d --format raw -p mtf+rle", bytes).bytes.equals(text)).toBe(true);
  });
});

test.each(
  swept(
    [
      ["compres a", 'Did you mean "compress"'],
      ["-q decompress a", "Put it before the options"],
      ["-12 a", "from -1 to -9"],
      ["--level 12 a", "from -1 to -9"],
      ["--long=5 a", "a power of two from 10"],
      ["compress a --nope", "unknown option"],
      ["a -p hufman", 'Did you mean "huffman"'],
      ["a --block-size 1G", "128 MiB"],
      ["a --block-size lots", "128K"],
      ["a -T -1", "whole number"],
      ["a a -o b", "several inputs"],
      ["a --plugin nonesuch", "cannot find the plugin"],
      ["a --plugin .", "build it"],
      ["decompress a --format raw", "-p"],
      ["decompress a --range 9:1", "after its end"],
    ],
    3,
  ),
)("%j is bad usage", (line, words) => {
  const { run, list } = workspace({ a: text });
  expect(run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
  expect(list()).toEqual(["a"]);
});

describe("plugins", () => {
  test("run in the workers, and are needed to decode", () => {
    const { run } = workspace({ a: text, "p.mjs": plugin("(b) => b.map((x) => (isMainThread ? 0 : ~x))") });
    expect(run("--plugin ./p.mjs compress a -p acme/x+default -T2 --block-size 32K").status).toBe(0);
    expect(run("-dc a.blm --plugin p.mjs -T2").bytes.equals(text)).toBe(true);
    expect(run("-dc a.blm")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('unknown codec "acme/x"'),
    });
  });

  test("a lossy one must keep the length, in raw output too", () => {
    const source = `export default { name: "acme", codecs: [{ id: "acme/x", role: "lossy", summary: "X.",
      describeLoss: () => "some", encode: (b) => b.slice(1), decode: (b) => b.slice() }] };`;
    expect(workspace({ "p.mjs": source }).run("--plugin p.mjs --format raw -p acme/x", text)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("acme/x (acme) fails its own round trip"),
    });
  });

  test("are found by package name and by folder", () => {
    const { run, write, path } = workspace();
    mkdirSync(path("node_modules/acme"), { recursive: true });
    write("node_modules/acme/package.json", '{ "name": "acme", "exports": { "import": "./main.mjs" } }');
    write("node_modules/acme/main.mjs", plugin("(b) => b.slice()"));
    for (const module of ["acme", "./node_modules/acme"])
      expect(run(`list acme/x --json --plugin ${module}`).json()[0].package).toBe("acme");
  });
});

describe("faults leave the input, and no partial output", () => {
  test.each(
    swept(
      [
        ["a worker that exits", "() => process.exit(3)", "", "worker thread crashed"],
        [
          "a codec that throws",
          '() => { throw new Error("oops") }',
          "",
          "acme/x (acme) failed to encode: oops",
        ],
        ["a codec that loses data", "(b) => b.map((x) => x | 1)", "", "round trip"],
        [
          "an unverified codec that loses data",
          "(b) => b.map((x) => x | 1)",
          "--no-verify",
          "checksum mismatch",
        ],
      ],
      2,
    ),
  )("%s", (_, encode, flags, words) => {
    const { run, list } = workspace({ a: text, "p.mjs": plugin(encode) });
    expect(run(`a --rm --plugin p.mjs -p acme/x -T2 --block-size 32K ${flags}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    });
    expect(list()).toEqual(["a", "p.mjs"]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk", () => {
    const { shell, list } = workspace({ a: text });
    expect(shell("bitloom -c a > /dev/full")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^[^\n]*disk is full[^\n]*\n$/),
    });
    expect(shell("ulimit -f 8; bitloom --rm a")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("cannot write a.blm"),
    });
    expect(list()).toEqual(["a"]);
  });

  test("a closed pipe", () => {
    expect(
      workspace({ a: createRandom(1).bytes(3e6) }).shell("bitloom -c -p store a | head -c 1 > /dev/null"),
    ).toMatchObject({ status: 1, stderr: "" });
  });

  test.each(["SIGINT", "SIGTERM"])("%s", async (signal) => {
    const { start, list } = workspace();
    const child = start("-o out.blm --block-size 16K");
    child.stdin.on("error", () => {}).write(text);
    while (list().length === 0) await sleep(10);
    expect(list()).not.toContain("out.blm");
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect(list()).toEqual([]);
  });
});
