import { ByteWriter, xxHash32 } from "@bitloom/bitio";
import { concatBytes, createRandom } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { flipped, recordsOf, same, split, through, thrownBy } from "./files.fixture.js";
import {
  BitloomError,
  compress,
  decompress,
  decompressRange,
  decompressStream,
  LimitExceededError,
  TruncatedDataError,
  UnsupportedError,
} from "./index.js";

const BLOCK = 300;
const text = sampleText(4 * BLOCK);
const file = compress(text, { blockSize: BLOCK });
const records = await recordsOf(file);
const arrange = (...order) => concatBytes(order.map((index) => records[index]));
const blocksOf = (...order) => concatBytes(order.map((index) => split(text, BLOCK)[index]));

describe.each([
  ["several blocks", file],
  ["one block", compress(text.subarray(0, BLOCK))],
  ["no data", compress(new Uint8Array(0))],
])("in a file of %s", (_, bytes) => {
  test("every flipped bit is an error", () => {
    for (let bit = 0; bit < 8 * bytes.length; bit++) {
      expect(
        thrownBy(() => decompress(flipped(bytes, bit))),
        `bit ${bit}`,
      ).toBeInstanceOf(BitloomError);
    }
  });

  test("every cut is reported as one", () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(
        thrownBy(() => decompress(bytes.subarray(0, length))),
        `${length} bytes`,
      ).toBeInstanceOf(TruncatedDataError);
    }
  });

  test("trailing garbage is named", () => {
    for (const tail of ["\0x", "garbage"])
      expect(() => decompress(concatBytes([bytes, Buffer.from(tail)]))).toThrow("trailing garbage");
  });
});

test.each([
  [[0, 2, 1, 3, 4]],
  [[1, 0, 2, 3, 4]],
  [[0, 1, 3, 4]],
  [[0, 1, 2, 4]],
  [[1, 2, 3, 4]],
  [[0, 1, 1, 2, 3, 4]],
])("the records %j are refused", (order) => {
  expect(() => decompress(arrange(...order))).toThrow(/missing/);
});

test("a block from another version of the same file is refused", async () => {
  const other = await recordsOf(compress(text.with(2 * BLOCK, 33), { blockSize: BLOCK, pipeline: "store" }));
  const own = await recordsOf(compress(text, { blockSize: BLOCK, pipeline: "store" }));
  expect(() => decompress(concatBytes(own.with(2, other[2])))).toThrow("damaged");
});

test("a newer version is named", () => {
  expect(() => decompress(file.with(4, 3))).toThrow(UnsupportedError);
  expect(() => decompress(file.with(4, 3))).toThrow("version 3");
});

test("a sound header that claims a huge size is refused", () => {
  const header = new ByteWriter()
    .writeBytes(file.subarray(0, 6 + file[5]))
    .writeVarint(2 ** 40)
    .writeVarint(2)
    .writeUint(0, 4);
  header.writeUint(xxHash32(header.toBytes()) & 0xffff, 2);
  expect(() => decompress(header.toBytes())).toThrow(LimitExceededError);
});

test("a range of a damaged file is right or an error", async () => {
  const joined = concatBytes([file, file]);
  let refused = 0;
  for (let bit = 0; bit < 8 * joined.length; bit += 7) {
    const result = await decompressRange(flipped(joined, bit), {
      start: text.length + 400,
      end: text.length + 500,
    }).catch((error) => error);
    if (result instanceof BitloomError) refused++;
    else expect(same(result, text.subarray(400, 500))).toBe(true);
  }
  expect(refused).toBeGreaterThan(100);
});

describe("salvage", () => {
  function salvage(bytes) {
    const lost = [];
    return { data: decompress(bytes, { salvage: ({ start, end }) => lost.push([start, end]) }), lost };
  }

  test("a flipped bit costs only its own block", () => {
    for (let bit = 0, record = 0, end = records[0].length; bit < 8 * file.length; bit += 5) {
      if (bit >= 8 * end) end += records[++record].length;
      const { data, lost } = salvage(flipped(file, bit));
      expect(same(data, blocksOf(...[0, 1, 2, 3].filter((index) => index !== record))), `bit ${bit}`).toBe(
        true,
      );
      expect(lost, `bit ${bit}`).toEqual([
        record < 4 ? [record * BLOCK, (record + 1) * BLOCK] : [text.length, undefined],
      ]);
    }
  });

  test.each([
    [[0, 1, 2, 3, 4], [0, 1, 2, 3], []],
    [[0, 2, 1, 3, 4], [0, 1, 2, 3], []],
    [[1, 0, 2, 3, 4], [0, 1, 2, 3], []],
    [[0, 1, 1, 2, 3, 4], [0, 1, 2, 3], []],
    [[0, 3, 4], [0, 3], [[300, 900]]],
    [
      [2, 4],
      [2],
      [
        [0, 600],
        [900, 1200],
      ],
    ],
    [[0, 1], [0, 1], [[600, undefined]]],
    [[0, 1, 0, 1, 2, 3, 4], [0, 1, 0, 1, 2, 3], [[600, undefined]]],
    [[], [], [[0, undefined]]],
  ])("the records %j give the blocks %j", (order, blocks, lost) => {
    expect(salvage(arrange(...order))).toEqual({ data: blocksOf(...blocks), lost });
  });

  test("damage to one of several joined files leaves the others", () => {
    const parts = split(text, BLOCK).map((part) => compress(part));
    for (const position of [0, 5, 20, 60]) {
      const damaged = concatBytes(parts.with(1, flipped(parts[1], 8 * position)));
      expect(salvage(damaged)).toEqual({ data: blocksOf(0, 2, 3), lost: [[300, 600]] });
    }
  });

  test.each([500, 5000])(
    "a .blm file inside the data is not taken for the data, with blocks of %d",
    async (blockSize) => {
      const data = concatBytes([compress(text, { blockSize: 100, pipeline: "store" }), file]);
      const outer = compress(data, { pipeline: "store", blockSize });
      const random = createRandom(5);
      for (let trial = 0; trial < 300; trial++) {
        const start = trial < 20 ? 0 : random.below(outer.length - 200);
        const damaged = outer.slice().fill(0xaa, start, start + 1 + random.below(120));
        const result = salvage(damaged);
        const kept = data.filter(
          (_, index) => !result.lost.some(([from, to]) => index >= from && index < to),
        );
        expect(same(result.data, kept), `damage at ${start}`).toBe(true);
        expect(same(await through(decompressStream({ salvage() {} }), split(damaged, 37)), kept)).toBe(true);
      }
    },
  );
});
