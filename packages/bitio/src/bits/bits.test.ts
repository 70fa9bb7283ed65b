import { inflateRawSync } from "node:zlib";
import { BadInputError, createRandom, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { BitReader, BitWriter, LsbBitReader, LsbBitWriter } from "../index.js";

const reverse = (text) => [...text].reverse().join("");
const binary = (value, count) => (count === 0 ? "" : value.toString(2).padStart(count, "0"));

describe.each([
  ["most significant first", BitWriter, BitReader, (text) => text],
  ["least significant first", LsbBitWriter, LsbBitReader, reverse],
])("%s", (_name, Writer, Reader, order) => {
  /** The oracle: a string of bits in stream order. */
  const pack = (bits) =>
    Uint8Array.from(bits.match(/.{1,8}/g) ?? [], (byte) => Number.parseInt(order(byte.padEnd(8, "0")), 2));

  test("fields, codewords and bigints of every width match a string of bits", () => {
    const random = createRandom(1);
    for (let round = 0; round < 60; round++) {
      const writer = new Writer([0, 1, 2, 999][round % 4]);
      const fields = Array.from({ length: round }, () => {
        const kind = ["Bits", "Word", "BigBits"][random.below(3)];
        const count = random.below(4) ? random.below(kind === "BigBits" ? 200 : [54, 28, 33][round % 3]) : 8;
        const bits = Array.from({ length: count }, () => (round % 5 ? random.below(2) : 1)).join("");
        const value = BigInt(`0b0${bits}`);
        return { kind, count, value: kind === "BigBits" ? value : Number(value), bits };
      });
      for (const { kind, value, count } of fields) writer[`write${kind}`](value, count);
      const expected = fields.map(({ kind, bits }) => (kind === "Word" ? bits : order(bits))).join("");
      expect(writer.position).toBe(expected.length);
      expect(writer.toBytes()).toEqual(pack(expected));

      const reader = new Reader(Buffer.from([7, ...writer.toBytes(), 255]).subarray(1, -1));
      for (const { kind, value, count } of fields) {
        if (kind === "Bits") expect(reader.peekBits(count)).toBe(value);
        expect(reader[`read${kind}`](count)).toBe(value);
      }
    }
  });

  test("a write after a seek replaces only its own bits", () => {
    const random = createRandom(2);
    const writer = new Writer(0);
    let bits = "";
    for (let round = 0; round < 300; round++) {
      const position = random.below(3) ? random.below(bits.length + 20) : writer.position;
      const count = random.below(54);
      const value = random.below(2 ** count);
      if (position !== writer.position) writer.seek(position);
      writer.writeBits(value, count);
      bits =
        bits.padEnd(position, "0").slice(0, position) +
        order(binary(value, count)) +
        bits.slice(position + count);
      expect(writer.length).toBe(bits.length);
    }
    expect(writer.toBytes()).toEqual(pack(bits));
  });

  test("finish gives what toBytes does, and later writes start afresh and leave it alone", () => {
    const writer = new Writer();
    writer.writeRun(1, 70);
    writer.seek(3);
    const first = writer.finish();
    writer.writeBits(0, 2);
    writer.writeRun(1, 300);
    expect(writer.finish()).toEqual(pack(`00${"1".repeat(300)}`));
    expect(first).toEqual(pack("1".repeat(70)));
  });

  test("a run needs a bit, and a requirement a number", () => {
    const reader = new Reader(new Uint8Array(8));
    expect(() => reader.readRun()).toThrow(BadInputError);
    expect(() => reader.require(Number.NaN)).toThrow(BadInputError);
  });

  test("runs, skip and align", () => {
    const writer = new Writer();
    writer.writeRun(1, 70);
    writer.skip(3);
    writer.writeBits(1, 1);
    writer.align();
    writer.align();
    writer.writeRun(1, 1);
    writer.align(32);
    expect(writer.toBytes()).toEqual(pack(`${"1".repeat(70)}00010000001`.padEnd(96, "0")));
    const reader = new Reader(writer.toBytes());
    expect([reader.readRun(0), reader.readRun(1), reader.readRun(0)]).toEqual([0, 70, 3]);
    reader.align();
    expect([reader.readRun(1), reader.readRun(0), reader.remaining]).toEqual([1, 15, 0]);
    reader.seek(69);
    expect(reader.readWord(2)).toBe(2);
  });

  test("past the end, a peek sees zeros and a read fails without moving", () => {
    const reader = new Reader(Uint8Array.of(255));
    expect(order(binary(reader.peekBits(40), 40))).toBe("11111111".padEnd(40, "0"));
    for (const method of ["readBits", "readWord", "readBigBits", "skip", "seek"]) {
      expect(() => reader[method](9)).toThrow(TruncatedDataError);
    }
    expect(reader.position).toBe(0);
  });

  test("bad values and widths are named", () => {
    const writer = new Writer();
    for (const value of [-1, 1.5, Number.NaN, 8, 2 ** 32, "3", undefined, 3n]) {
      expect(() => writer.writeBits(value, 3)).toThrow(BadInputError);
      expect(() => writer.writeWord(value, 3)).toThrow(String(value));
    }
    for (const count of [-1, 0.5, Number.NaN, 54, 64, 2 ** 32 + 1, undefined]) {
      expect(() => writer.writeBits(0, count)).toThrow(BadInputError);
      expect(() => new Reader(new Uint8Array(20)).readBits(count)).toThrow(BadInputError);
    }
    expect(() => writer.writeBigBits(8n, 3)).toThrow(BadInputError);
    expect(() => writer.writeRun(1, 2 ** 50)).toThrow(LimitExceededError);
    expect(() => new Reader(new Uint8Array(20)).skip(-1)).toThrow(BadInputError);
    expect(() => new Reader("text")).toThrow(BadInputError);
    expect(writer.length).toBe(0);
  });
});

test("zlib reads a Deflate block written by hand", () => {
  const writer = new LsbBitWriter();
  writer.writeBits(1, 1);
  writer.writeBits(1, 2);
  for (const byte of Buffer.from("bits")) writer.writeWord(0x30 + byte, 8);
  writer.writeWord(0, 7);
  expect(String(inflateRawSync(writer.toBytes()))).toBe("bits");
});
