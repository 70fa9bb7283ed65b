import { once } from "node:events";
import { brotliCompressSync, constants, gunzipSync, gzipSync } from "node:zlib";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { native, testWith } from "../../../../../packages/formats/src/native.fixture.js";
import { swept } from "../../../../../test/sweep.fixture.js";
import { workspace } from "../../command.fixture.js";
import { spellLevels } from "./wide-levels.js";

const text = Buffer.from(sampleText(5000, 1));

testWith(["xz", "zstd", "lz4"], "the native tools' files are tested, described and restored", () => {
  const files = {
    "a.txz": native("xz -c --check=sha256", text),
    "b.tzst": native("zstd -c", text),
    "c.lz4": Buffer.concat([Buffer.from("502a4d1800000000", "hex"), native("lz4 -c", text)]),
    "d.br": brotliCompressSync(text),
  };
  const folder = workspace(files);
  expect(folder.run(["info", "-l", "--json", ...Object.keys(files)]).json()).toMatchObject([
    { format: "xz", size: 5000, check: "sha256" },
    { format: "zstd", size: 5000, check: "xxh64" },
    { format: "lz4", size: 5000, check: "xxh32" },
    { format: "brotli", size: 5000, check: "none" },
  ]);
  for (const limit of ["test --memory 32K", "decompress --memory 32K", "decompress --max-output 4K"]) {
    const { status, stderr } = folder.run([...limit.split(" "), ...Object.keys(files)]);
    expect([status, stderr.split(limit.split(" ")[1]).length - 1]).toEqual([1, 4]);
  }
  expect(folder.run(["decompress", "--rm", ...Object.keys(files)]).status).toBe(0);
  expect(folder.list()).toEqual(["a.tar", "b.tar", "c", "d"]);
  for (const name of folder.list()) expect(folder.read(name).equals(text)).toBe(true);
});

test("brotli goes by suffix or flag, even where it starts like gzip", () => {
  const short = text.subarray(0, 2188);
  const lookalike = brotliCompressSync(short, { params: { [constants.BROTLI_PARAM_LGWIN]: 24 } });
  expect(lookalike.toString("hex", 0, 3)).toBe("1f8b08");
  const folder = workspace({ "a.br": lookalike, "b.br": gzipSync(short), "c.br": compress(short) });
  const verdicts = folder.run("test --json a.br b.br c.br").json();
  expect(verdicts).toMatchObject(["brotli", "gzip", "blm"].map((format) => ({ format, size: 2188 })));
  const { bytes } = folder.shell(
    "bitloom -dc a.br | bitloom --format brotli -10 | bitloom -d --format brotli -10",
  );
  expect(bytes.equals(short)).toBe(true);
});

test("levels of two digits are read whole", async () => {
  const { encodeZstd } = await import("@bitloom/interop");
  const { bytes } = workspace({ text }).run("--format zstd -19c text");
  expect(bytes.equals(await encodeZstd(text, { level: 19 }))).toBe(true);
  expect(bytes.equals(await encodeZstd(text, { level: 9 }))).toBe(false);
  const words = ["--format=lz4", "-T16", "-o", "-12", "-9"];
  expect(spellLevels(words)).toEqual(words);
});

test("gzip is one member, and the same on any number of threads", () => {
  // Exactly three blocks, each of which is small only if it copies from the one before.
  const input = Buffer.alloc(3 * 2 ** 20, sampleText(30_000, 2));
  const folder = workspace({ input });
  const { bytes } = folder.run("--format gzip -T 1 -c input");
  expect(gunzipSync(bytes).equals(input)).toBe(true);
  expect(bytes.length).toBeLessThan(1.02 * gzipSync(input).length);
  expect(folder.run("--format gzip -T 3", input).bytes.equals(bytes)).toBe(true);
  expect(folder.run("--format gzip").bytes).toEqual(gzipSync(""));
});

test.each(swept(["gzip", "zlib", "zstd", "lz4", "brotli"], 2))(
  "%s is live from end to end, and a kill loses nothing",
  async (format) => {
    const folder = workspace();
    const writer = folder.start(`--format ${format} --flush-timeout 10`);
    const reader = folder.start(format === "brotli" ? "-d --format brotli" : "-d");
    writer.stdout.pipe(reader.stdin);
    const complaint = reader.stderr.toArray();
    try {
      for (const line of ["a\n", "b\n"]) {
        writer.stdin.write(line);
        expect(String((await once(reader.stdout, "data"))[0])).toBe(line);
      }
    } finally {
      writer.kill("SIGKILL");
    }
    expect((await once(reader, "exit"))[0]).toBe(1);
    expect(String(await complaint)).toContain("ends too early");
  },
);
