import { BadInputError, CorruptDataError, TruncatedDataError } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteReader, ByteWriter, decodeVarint, encodeVarint } from "./index.js";

test("a varint is LEB128, and a fixed field is little-endian", () => {
  expect([...new ByteWriter().writeVarint(624_485).writeUint(0x01020304, 4).toBytes()]).toEqual([
    0xe5, 0x8e, 0x26, 4, 3, 2, 1,
  ]);
});

test("a varint is read where it stands", () => {
  expect([...encodeVarint(300)]).toEqual([0xac, 0x02]);
  expect(decodeVarint(Uint8Array.of(9, 0xac, 0x02, 9), 1)).toEqual({ value: 300, end: 3 });
});

test("varints round-trip up to 2^53 - 1", () => {
  fc.assert(
    fc.property(fc.array(fc.maxSafeNat()), (values) => {
      const writer = new ByteWriter(0);
      for (const value of values) writer.writeVarint(value);
      const reader = new ByteReader(writer.toBytes());
      expect(values.map(() => reader.readVarint())).toEqual(values);
      expect(reader.remaining).toBe(0);
    }),
  );
});

test.each([
  [[0x80], TruncatedDataError],
  [[0x80, 0], CorruptDataError],
  [[...Array(7).fill(0x80), 0x10], CorruptDataError],
  [Array(20).fill(0xff), CorruptDataError],
])("the varint %j is refused", (bytes, error) => {
  expect(() => new ByteReader(Uint8Array.from(bytes)).readVarint()).toThrow(error);
});

test.each([-1, 0.5, Number.NaN, 2 ** 53])("%d is not written", (value) => {
  expect(() => new ByteWriter().writeVarint(value)).toThrow(BadInputError);
  expect(() => new ByteWriter().writeUint(value, 4)).toThrow(BadInputError);
});

test("a cleared writer starts again, and leaves what it gave before", () => {
  const writer = new ByteWriter(1).writeVarint(300);
  const first = writer.toBytes();
  expect([...writer.clear().writeByte(7).toBytes()]).toEqual([7]);
  expect([...first]).toEqual([0xac, 0x02]);
});
