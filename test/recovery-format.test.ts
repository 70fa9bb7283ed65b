// Reads the stored recovery files twice: with the library, and with a reader written from docs/formats/recovery.md.
// If this fails, users' files can no longer be repaired. Mend the reader: never regenerate a fixture.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { ByteReader, xxHash32 } from "@bitloom/bitio";
import { checkFiles } from "bitloom/recovery";
import { describe, expect, test } from "vitest";
import { folderOf, isRestored } from "../bench/src/protection/set-trial.js";

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
const range = (length) => Array.from({ length }, (_, index) => index);

function times(left, right) {
  let product = 0;
  for (let bits = right, term = left; bits > 0; bits >>= 1, term = (term << 1) ^ (term & 0x80 ? 0x11d : 0))
    if (bits & 1) product ^= term;
  return product;
}

/** A codeword, its first byte the highest coefficient, has the first `parity` powers of x as roots. */
function isCodeword(word, parity) {
  for (let index = 0, root = 1; index < parity; index++, root = times(root, 2))
    if (word.reduce((value, byte) => times(value, root) ^ byte, 0) !== 0) return false;
  return true;
}

function readPackets(file) {
  const [k, p, q, g] = file.subarray(5, 9);
  const [total, size, count] = [file.readUIntLE(9, 6), file.readUInt32LE(15), file.readUIntLE(19, 3)];
  const width = Math.max(1, Math.ceil(total / k));
  const columns = Math.ceil(size / (255 - g));
  const rows = Math.ceil(size / columns) + g;
  const [a, b] = [Math.ceil((rows * columns) / count), Math.ceil(((p + q) * width) / count)];
  expect(file.length).toBe(count * (38 + a + b));
  const bodies = range(count).map((number) => {
    const packet = file.subarray(number * (38 + a + b), (number + 1) * (38 + a + b));
    expect(packet.toString("latin1", 0, 5)).toBe("\x89BLP\x01");
    expect([26, 30, 34 + a + b].map((offset) => packet.readUInt32LE(offset))).toEqual([
      number,
      xxHash32(packet.subarray(0, 30)),
      xxHash32(packet.subarray(34, -4), packet.readUInt32LE(30)),
    ]);
    return packet.subarray(34, -4);
  });
  const table = Buffer.concat(bodies.map((body) => body.subarray(0, a)));
  for (const column of range(columns))
    expect(
      isCodeword(
        range(rows).map((row) => table[row * columns + column]),
        g,
      ),
    ).toBe(true);
  expect(xxHash32(table.subarray(0, size))).toBe(file.readUInt32LE(22));
  const parity = Buffer.concat(
    bodies.map((body) => body.subarray(a)),
    (p + q) * width,
  );
  return { k, p, q, width, parity, catalogue: table.subarray(0, size) };
}

function readList(bytes, count) {
  const list = new ByteReader(bytes);
  const tick = list.readVarint();
  let path = [];
  const paths = range(count).map(() => {
    path = path.slice(0, list.readVarint());
    for (let byte = list.readByte(); byte !== 0; byte = list.readByte()) path.push(byte);
    return String(Buffer.from(path));
  });
  const [sizes, flags, steps, ticks] = range(4).map(() => range(count).map(() => list.readVarint()));
  expect(list.remaining).toBe(0);
  let seconds = 0;
  const modified = steps.map((step, index) => {
    seconds += step % 2 ? -(step + 1) / 2 : step / 2;
    return 1000 * seconds + (ticks[index] * tick) / 1000;
  });
  return { paths, sizes, flags, modified };
}

describe.each(JSON.parse(fixture("container/recovery.json")))("stored recovery file %#", (sample) => {
  const file = Buffer.from(sample.base64, "base64");
  const sizes = sample.sizes.split(",").map(Number);
  const starts = range(sizes.length + 1).map((count) =>
    sizes.slice(0, count).reduce((sum, size) => sum + size, 0),
  );
  const data = Buffer.alloc(starts.at(-1), fixture("source.txt"));
  const contents = sizes.map((_, index) => data.subarray(starts[index], starts[index + 1]));
  const paths = sizes.map((_, index) => `фото/${1000 + index}`);

  test("still repairs", async () => {
    const set = new Map([...paths.map((path, index) => [path, contents[index]]), ["set.blp", file]]);
    expect((await checkFiles(folderOf(set), "set.blp")).status).toBe("clean");
    const large = sizes.indexOf(Math.max(...sizes));
    const damaged = new Map(set)
      .set("set.blp", file.subarray(100))
      .set(paths[large], contents[large].subarray(3));
    damaged.delete(paths[0]);
    expect(await isRestored(set, damaged)).toBe(true);
  });

  test("is as the specification says", () => {
    const { k, p, q, width, parity, catalogue } = readPackets(file);
    for (const [weave, rows, first] of [
      [0, p, 0],
      [1, q, p],
    ]) {
      const turns = range(k).map((row) =>
        Math.floor((xxHash32(Uint8Array.of(weave, row)) * width) / 2 ** 32),
      );
      for (const column of range(width)) {
        const word = turns.map((turn, row) => data[row * width + ((column + turn) % width)] ?? 0);
        expect(
          isCodeword([...word, ...range(rows).map((row) => parity[(first + row) * width + column])], rows),
        ).toBe(true);
      }
    }

    const reader = new ByteReader(catalogue);
    const [blockSize, short] = [2 ** reader.readByte(), reader.readByte()];
    const [count, listSize] = [reader.readVarint(), reader.readVarint()];
    const list = inflateSync(reader.readBytes(reader.readVarint()));
    expect([list.length, short < 32]).toEqual([listSize, count > 100]);
    expect(readList(list, count)).toEqual({
      paths,
      sizes,
      flags: sizes.map(() => 1024),
      modified: sizes.map((_, index) => 1_700_000_000_123 + (index % 3) * 86_400_000),
    });
    const grouped = [];
    for (const bytes of contents.filter(({ length }) => length > 0)) {
      const kept = bytes.length < 16_384 ? short : 32;
      expect(reader.readBytes(kept)).toEqual(sha256(bytes).subarray(0, kept));
      if (kept < 32) grouped.push(sha256(bytes));
      for (let start = 0; bytes.length > blockSize && start < bytes.length; start += blockSize) {
        const block = bytes.subarray(start, start + blockSize);
        const sum = block.reduce((value, byte) => (value * 0x9e3779b1n + BigInt(byte)) % 2n ** 32n, 0n);
        expect([reader.readUint(4), reader.readUint(4)]).toEqual([Number(sum), xxHash32(block)]);
      }
    }
    for (let first = 0; first < grouped.length; first += 64)
      expect(reader.readBytes(32)).toEqual(sha256(Buffer.concat(grouped.slice(first, first + 64))));
    expect(reader.readBytes()).toEqual(sha256(parity));
  });
});
