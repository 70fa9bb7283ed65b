import { crc32 } from "node:zlib";
import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { flip, pick, randomBits, stage } from "../codes.fixture.js";
import { crc, toBits } from "../index.js";

const DIGITS = Buffer.from("123456789");

test.each([
  ["CRC-3/GSM", 0x4],
  ["CRC-5/USB", 0x19],
  ["CRC-8/SMBUS", 0xf4],
  ["CRC-12/UMTS", 0xdaf],
  ["CRC-16/IBM-3740", 0x29b1],
  ["CRC-16/MODBUS", 0x4b37],
  ["CRC-24/BLE", 0xc25a56],
  ["CRC-31/PHILIPS", 0x0ce9e46c],
  ["CRC-32/ISCSI", 0xe3069283],
  ["CRC-32/ISO-HDLC", 0xcbf43926],
  ["CRC-40/GSM", 0xd4164fc646n],
  ["CRC-64/XZ", 0x995dc9bbdf1939fan],
  ["CRC-82/DARC", 0x09ea83f625023801fd612n],
])("%s has the check value of the RevEng catalogue", (name, check) => {
  expect(crc(name.toLowerCase()).checksum(DIGITS)).toBe(check);
});

test("CRC-32 by its parameters is zlib's", () => {
  const code = crc({
    width: 32,
    polynomial: 0x104c11db7,
    init: 0xffffffff,
    reflectIn: true,
    xorOut: 0xffffffff,
  });
  const bytes = createRandom(1).bytes(1000);
  expect(code.checksum(bytes)).toBe(crc32(bytes));
});

test("on ten bits, 5G's CRC-11 is Sionna's", () => {
  expect(crc("CRC-11/5G").encode("1100001001").join("")).toBe("110000100100111011000");
});

test("the stage writes a Modbus frame, the low byte first, as the function does", () => {
  const frame = Uint8Array.of(1, 3, 0, 0, 0, 10, 0xc5, 0xcd);
  const subject = stage("crc", { standard: "CRC-16/MODBUS" });
  expect(subject.encode(frame.subarray(0, 6))).toEqual(frame);
  expect(crc("MODBUS").encode(toBits(frame.subarray(0, 6)))).toEqual(toBits(frame));
  expect(() => subject.decode(frame.with(2, 1))).toThrow(/crc/);
});

test.each(["CRC-16/XMODEM", "CRC-32/ISCSI", "CRC-5/USB"])(
  "%s detects each wrong bit, and vouches for no erasure",
  (standard) => {
    const code = crc({ standard, k: 21 });
    const message = randomBits(createRandom(2), 21);
    const word = code.encode(message);
    expect(code.decode(word)).toMatchObject({ ok: true, message });
    for (const position of pick(createRandom(3), code.n, code.n))
      expect(code.decode(flip(word, [position])).ok).toBe(false);
    expect(code.decode(word, { erasures: [0] }).ok).toBe(false);
  },
);

test.each([
  ["CRC32C", /nearest names are CRC-32C/],
  [{ width: 32, polynomial: 0xedb88320 }, /unreflected/],
  [{ polynomial: 7 }, /both a width and a polynomial/],
  [{ width: 8, polynomial: 7, init: 256 }, /init must be/],
])("refuses %o", (settings, reason) => expect(() => crc(settings)).toThrow(reason));
