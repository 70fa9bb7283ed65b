import { statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "./command.fixture.js";
import { chooseMode } from "./modes.js";

const text = Buffer.from(sampleText(20_000));
const packed = Buffer.from(compress(text, { blockSize: 5000 }));

test.each([
  ["-rvd x", "decompress"],
  ["-dt", "test"],
  ["-vl", "info"],
  ["-d -z", "compress"],
  ["-z -9 -d", "decompress"],
  ["-S.old", "compress"],
  ["-S -d", "compress"],
  ["-pfast -T2 --list", "info"],
  ["-- -d", "compress"],
])("bitloom %s runs %s", (line, command) => expect(chooseMode(line.split(" "))).toBe(command));

test("-r follows no link, and passes over what has the suffix", () => {
  const { shell } = workspace({ outside: "secret", packed });
  const tree = () => shell("find t outside* ! -type d | LC_ALL=C sort | xargs").stdout.trim();
  shell(
    "mkdir -p t/u t/empty; echo 1 > t/a; gzip < t/a > t/u/b.gz; cp packed t/c.blm; ln -s ../outside t/l; ln -s .. t/up; mkfifo t/p",
  );
  expect(shell("bitloom -r --rm t")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("t/l: passed over"),
  });
  expect(tree()).toBe("outside t/a.blm t/c.blm t/l t/p t/u/b.gz.blm t/up");
  expect(shell("echo 2 > t/plain; bitloom -rt t --json").json()).toHaveLength(3);
  expect(shell("bitloom -qrd --rm t")).toMatchObject({ status: 0, stderr: "" });
  expect(tree()).toBe("outside t/a t/c t/l t/p t/plain t/u/b.gz t/up");
  expect(shell("echo unread | bitloom -rc t/empty t/up")).toMatchObject({ status: 0, stdout: "" });
});

test("-S names the suffix in both directions, and -v gives the sizes", () => {
  const { run, list, read } = workspace({ a: text });
  expect(run("-zvn --rm -S _x a").stderr).toMatch(
    /^bitloom: a: 20,000 -> [\d,]+ bytes \([\d.]+%\), in a_x\n$/,
  );
  expect(run("-dvn --rm --suffix _x a_x").stderr).toMatch(/-> 20,000 bytes/);
  expect([list(), read("a").equals(text)]).toEqual([["a"], true]);
  for (const suffix of ["", "/x"]) expect(run(["a", "-S", suffix]).status).toBe(2);
});

test("--fast and --best are -1 and -9, and the last level counts", () => {
  const { run } = workspace();
  const header = (flags) => String(run(`--format bzip2 ${flags}`, "data").bytes.subarray(0, 4));
  expect(["--fast", "-1 --best", "--best -4"].map(header)).toEqual(["BZh1", "BZh9", "BZh4"]);
  expect(run("-d --best", packed).bytes.equals(text)).toBe(true);
});

test("-l lists sizes and their totals", () => {
  const gzipped = gzipSync(text);
  const { run } = workspace({ "a.blm": packed, "b.gz": gzipped });
  const rows = run("-l a.blm b.gz")
    .stdout.trim()
    .split("\n")
    .map((line) => line.trim().split(/ +/));
  expect(rows.map((row) => [row[0], row[1], row.at(-1)])).toEqual([
    ["compressed", "original", "file"],
    [`${packed.length}`, "20000", "a.blm"],
    [`${gzipped.length}`, "20000", "b.gz"],
    [`${packed.length + gzipped.length}`, "40000", "(totals)"],
  ]);
  expect(run("-l --json", packed).json()).toMatchObject([{ size: 20_000 }]);
});

const plain = {
  notes: text,
  formula: "x^2 + y^2\n",
  short: "a",
  empty: "",
  noise: createRandom(1).bytes(2_500_000),
};

test("-dcf passes plain data through, between compressed files and on a pipe", () => {
  const { run } = workspace({ ...plain, packed });
  const result = run(["-dcf", "packed", ...Object.keys(plain), "-"], plain.noise);
  expect(result).toMatchObject({ status: 0, stderr: "" });
  const parts = [text, ...Object.values(plain), plain.noise];
  expect(result.bytes.equals(Buffer.concat(parts.map((part) => Buffer.from(part))))).toBe(true);
  expect(run("-dc notes")).toMatchObject({ status: 1, stdout: "" });
});

const damaged = {
  flipped: Buffer.from(compress(text)).fill("X", 1, 2),
  wiped: Buffer.from(packed).fill(0, 0, 512),
  "named.blm": Buffer.from(compress(text)).fill(0, 0, 512),
  "cut.blm": "",
};

test("-dcf takes no damaged file for plain data", () => {
  const mendable = Buffer.from(compress(text, { protect: 20 })).fill("plain text ", 0, 300);
  const { run } = workspace({ ...damaged, mendable });
  expect(run(["-dcf", ...Object.keys(damaged)])).toMatchObject({ status: 1, stdout: "" });
  expect(run("-dcf mendable").bytes.equals(text)).toBe(true);
});

test("test takes -f and -k, and tells a file that is not compressed from a lost one", () => {
  const { run } = workspace({ ...plain, ...damaged });
  const lines = (files, verdict) =>
    Object.keys(files)
      .map((name) => `${name}: ${verdict}\n`)
      .join("");
  expect(run(["-tfk", ...Object.keys(plain), ...Object.keys(damaged)])).toMatchObject({
    status: 1,
    stdout: lines(plain, "not compressed") + lines(damaged, "lost"),
  });
});

test("restored files keep long runs of zeros as holes", () => {
  const image = Buffer.alloc(6_000_001).fill(7, 100_001, 120_000).fill(9, 4_194_303, 4_194_305);
  const { run, read, path } = workspace({
    "a.blm": compress(image, { pipeline: "fast" }),
    "b.gz": gzipSync(image),
  });
  expect(run("-d a.blm b.gz").status).toBe(0);
  for (const name of ["a", "b"]) {
    expect(read(name).equals(image)).toBe(true);
    expect(512 * statSync(path(name)).blocks).toBeLessThan(200_000);
  }
  run("-df --no-sparse a.blm");
  expect(512 * statSync(path("a")).blocks).toBeGreaterThan(image.length);
});
