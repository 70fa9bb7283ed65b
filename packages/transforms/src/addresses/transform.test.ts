import { CorruptDataError, concatBytes, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import {
  arm64Code,
  debuggingInformation,
  program,
  unwindTable,
  x86Code,
} from "../../../../scripts/structured-samples.mjs";
import { viewOf } from "../view.js";
import { findPlaceInPage, rewriteArm64 } from "./arm64.js";
import { addressesCodec } from "./codec.js";
import { rewriteDwarf } from "./dwarf.js";
import { ARM64, DWARF, UNWIND, X86, X86_64 } from "./regions.js";
import { absoluteAddresses, inverseAbsoluteAddresses } from "./transform.js";
import { rewriteUnwind } from "./unwind.js";
import { rewriteX86 } from "./x86.js";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const random = createRandom(1);

function rewritten(rewrite, input, kind, origin, undo = false) {
  const output = Buffer.from(input);
  rewrite(viewOf(input), viewOf(output), { kind, start: 0, end: input.length, origin }, undo);
  return output;
}

function regionsOf(input) {
  const regions = [];
  const output = absoluteAddresses(input, { trace: ({ cells }) => regions.push(cells) });
  expect(Buffer.compare(inverseAbsoluteAddresses(output), input)).toBe(0);
  return regions;
}

// Each target is the one that a disassembler shows for these bytes at 0x1000.
test.each([
  ["call 0x1234", X86, "e8 2f020000", "e8 00001234"],
  ["lea rsi, [0xff7]", X86_64, "48 8d 35 f0ffffff", "48 8d 35 00000ff7"],
  ["cmp dword [0x2000], 5", X86_64, "83 3d f90f0000 05", "83 3d 00002000 05"],
  ["mov word [0x2000], 0xe8", X86_64, "66 c7 05 f70f0000 e800", "66 c7 05 00002000 e800"],
  ["vmovdqa ymm0, [0x2000]", X86_64, "c5 fd 6f 05 f80f0000", "c5 fd 6f 05 00002000"],
  ["mov ecx, [0x2000], which is absolute in 32 bits", X86, "8b 0d 00200000", "8b 0d 00200000"],
  ["mov eax, 0xe8, which is no call", X86_64, "b8 e8000000", "b8 e8000000"],
])("x86: %s", (_, kind, before, after) => {
  const padding = "90".repeat(16);
  expect(rewritten(rewriteX86, hex(before + padding), kind, 0x1000)).toEqual(hex(after + padding));
});

test("ARM64: bl 0x1234 and adrp x1, 0x6000, at 0x1000", () => {
  expect(rewritten(rewriteArm64, hex("8d000094 210000b0"), ARM64, 0x1000)).toEqual(hex("8d040094 210000d0"));
});

test("ARM64 code shows where its pages begin, to within the gap between two ADRPs", () => {
  const code = arm64Code(3000, 0x5678);
  expect(Math.abs(findPlaceInPage(viewOf(code), 0, code.length) - 0x678)).toBeLessThan(16);
});

test("in an unwind table, functions that follow each other leave only the numbers 0 to 3", () => {
  const output = rewritten(rewriteUnwind, unwindTable(200), UNWIND, 0);
  const errors = [];
  for (let entry = 24; output.readInt32LE(entry) > 0; entry += 4 + output.readInt32LE(entry)) {
    expect(output.readInt32LE(entry + 4)).toBe(4);
    errors.push(output.readUint32LE(entry + 8));
  }
  // The first function in each of the two parts cannot be foreseen.
  expect([errors.length, errors.filter((error) => error > 3).length]).toEqual([200, 2]);
});

test.each([
  [X86, rewriteX86, x86Code(20, 32)],
  [X86_64, rewriteX86, x86Code(20)],
  [ARM64, rewriteArm64, arm64Code(20)],
  [UNWIND, rewriteUnwind, unwindTable(20)],
])("kind %d is reversible on any bytes", (kind, rewrite, sample) => {
  for (let trial = 0; trial < 400; trial++) {
    const noise = random.bytes(random.below(sample.length));
    const input = Buffer.from(
      noise.map((byte, index) => (random.below(40) < trial % 41 ? byte : sample[index])),
    );
    const origin = random.below(2 ** 32);
    expect(
      rewritten(rewrite, rewritten(rewrite, input, kind, origin), kind, origin, true).equals(input),
    ).toBe(true);
  }
});

test.each([0, 1, 2, 3])("each kind is found with no header, after %d stray bytes", (stray) => {
  const parts = [x86Code(300), x86Code(300, 32), arm64Code(300), unwindTable(50)];
  const gap = sampleText(6000);
  const regions = regionsOf(concatBytes([random.bytes(stray), ...parts.flatMap((part) => [part, gap])]));
  expect(regions.map(({ contents }) => contents)).toEqual(["x86-64", "x86", "ARM64", "unwind table"]);
  for (const [index, { start, end }] of regions.entries())
    expect(Math.abs(end - start - parts[index].length)).toBeLessThan(40);
});

test("two copies of a program stay alike", () => {
  const copy = concatBytes([program(200), sampleText(20_001)]);
  const output = absoluteAddresses(concatBytes([copy, copy])).subarray(-2 * copy.length);
  expect(Buffer.compare(output.subarray(0, copy.length), output.subarray(copy.length))).toBe(0);
});

test.each([
  ["text", sampleText(50_000)],
  ["noise", random.bytes(200_000)],
  ["code that is not yet linked", hex("4889c7 e800000000".repeat(500))],
])("%s is left as it is", (_, input) => expect(regionsOf(input)).toEqual([]));

test.each([4, 5])("in DWARF %d, addresses and offsets that rise evenly become equal", (version) => {
  const information = debuggingInformation(version, 40);
  const input = concatBytes([sampleText(1001), information, sampleText(2000)]);
  expect(regionsOf(input)).toEqual([
    { start: 1001, end: 1001 + information.length, contents: "debugging information" },
  ]);
  const output = Buffer.from(absoluteAddresses(input).subarray(1001 - input.length));
  for (let index = 1; index < 40; index++) {
    const entry = 7 + version + 26 * index;
    const fields = [4, 12, 18, 22].map((place) => output.readInt32LE(entry + place));
    expect(fields).toEqual([48, 20, index % 2 === 0 ? 26 : 0, 26]);
  }
});

test.each([4, 5])(
  "DWARF %d is reversible with any damage, and wherever its tables are said to start",
  (version) => {
    const sample = debuggingInformation(version, 5);
    for (let trial = 0; trial < 1000; trial++) {
      const input = Buffer.from(
        sample.map((byte) => (random.below(200) < trial % 11 ? random.below(48) : byte)),
      );
      const origin = trial % 4 === 0 ? random.below(2 * sample.length) : 2 * (7 + version + 26 * 5);
      const output = rewritten(rewriteDwarf, input, DWARF, origin);
      expect(rewritten(rewriteDwarf, output, DWARF, origin, true).equals(input)).toBe(true);
    }
  },
);

test.each([
  ["past the end", 8 * 3],
  ["of an unknown kind", 8 + 5],
])("a region %s is refused", (_, extent) => {
  expect(() => inverseAbsoluteAddresses(Uint8Array.of(1, 0, extent, 0, 7, 7))).toThrow(CorruptDataError);
});

test("the stage conforms", () => expect(checkCodec(addressesCodec)).toEqual([]));
