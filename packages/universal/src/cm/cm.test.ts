import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  BadInputError,
  BitloomError,
  CorruptDataError,
  concatBytes,
  createRandom,
  equalBytes,
  LimitExceededError,
  type TraceEvent,
} from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { decodeCm, encodeCm } from "./cm.js";
import { cmCodec } from "./codecs.js";
import { CODE, COPY, describeMethod, IMAGE, RECORDS, readSegments, SOUND, STORED, TEXT } from "./segments.js";
import { image, machineCode, records, sound, table } from "./sources.fixture.js";
import { cmKernel, cmMemory, MAX_LENGTH } from "./workspace.js";

/** Checks the round trip, and gives the size and the segments. */
function pack(input) {
  const encoded = encodeCm(input);
  expect(equalBytes(decodeCm(encoded), input)).toBe(true);
  const reader = new ByteReader(encoded);
  const segments = [...readSegments(reader, reader.readVarint())];
  return { encoded, bits: 8 * encoded.length, segments, methods: [...new Set(segments.map(describeMethod))] };
}

function expectNear(bits, entropy, excess) {
  expect(bits / entropy).toBeGreaterThan(0.99);
  expect(bits / entropy).toBeLessThan(1 + excess);
}

const normalEntropy = (deviation) => Math.log2(deviation * Math.sqrt(2 * Math.PI * Math.E));
const binaryEntropy = (p) => -p * Math.log2(p) - (1 - p) * Math.log2(1 - p);

test("the stage conforms", () => expect(checkCodec(cmCodec, { maxLength: 10_000 })).toEqual([]), 60_000);

describe("it comes near the entropy of", { timeout: 30_000 }, () => {
  test("a memoryless source", () => {
    const random = createRandom(1);
    const input = Uint8Array.from({ length: 60_000 }, () => 97 + Math.min(Math.clz32(random.uint32()), 3));
    expectNear(pack(input).bits, 1.75 * input.length, 0.03);
  });

  test("a Markov source of order 3", () => {
    const random = createRandom(2);
    const choices = random.bytes(512);
    let state = 0;
    const input = Uint8Array.from({ length: 80_000 }, () => {
      state = (8 * state + ((choices[state] + random.below(2)) % 8)) % 512;
      return 97 + (state % 8);
    });
    expectNear(pack(input).bits, input.length, 0.07);
  });

  test("a table with dependent columns", () => {
    const { bits, methods } = pack(table(5000));
    expect(methods).toEqual(['a table with "," between fields']);
    expectNear(bits, 7 * 5000, 0.12);
  });

  test.each([13, 300])("records of %i bytes", (stride) => {
    const input = records(stride, Math.floor(60_000 / stride));
    const { bits, methods } = pack(input);
    expect(methods).toEqual([`records of ${stride} bytes`]);
    expectNear(bits, 8 * stride + (input.length - stride) * (binaryEntropy(1 / 16) + 8 / 16), 0.2);
  });

  test.each([
    [1, 0, "mono"],
    [2, 1, "stereo"],
  ])("sound with %i channels at offset %i", (channels, offset, name) => {
    const { bits, methods } = pack(
      concatBytes([new Uint8Array(offset), sound(30_000 / channels, channels, 100)]),
    );
    expect(methods).toContain(`16-bit sound, ${name}`);
    expectNear(bits, 30_000 * normalEntropy(100), 0.03);
  });

  test.each([1, 3])("an image with %i bytes a pixel", (step) => {
    const { bits, methods } = pack(image(201 * step, 240 / step, step));
    expect(methods).toEqual([`an image with ${step}-byte pixels in rows of ${201 * step} bytes`]);
    expectNear(bits, 201 * 240 * normalEntropy(4), 0.04);
  });

  test("calls to a few functions, whose operands all differ", () => {
    const { bits, methods } = pack(machineCode(8000));
    expect(methods).toEqual(["x86 code"]);
    expectNear(bits, 6 * 8000, 0.08);
  });
});

describe("data that needs no model", { timeout: 30_000 }, () => {
  const noise = createRandom(7).bytes(200_000);

  test("noise grows by its length and one byte", () => {
    expect(pack(noise).encoded.length).toBe(noise.length + 4);
  });

  test("noise amid text is stored, and its repeat is found", () => {
    const text = sampleText(10_000);
    const { encoded, segments } = pack(concatBytes([text, noise, sampleText(10_000, 2), noise]));
    const bytesOf = (kind) =>
      segments.reduce((sum, segment) => sum + (segment.kind === kind ? segment.end - segment.start : 0), 0);
    expect(bytesOf(STORED)).toBeGreaterThan(noise.length - 8192);
    expect(bytesOf(COPY)).toBeGreaterThanOrEqual(noise.length);
    expect(encoded.length).toBeLessThan(noise.length + 10_000);
  });

  test("a long run is one copy", () => {
    const { encoded, segments } = pack(new Uint8Array(3_000_000).fill(7));
    expect(segments.at(-1).kind).toBe(COPY);
    expect(encoded.length).toBeLessThan(40);
  });
});

describe("blocks of many kinds", { timeout: 60_000 }, () => {
  const code = machineCode(1600);
  const parts = [code, table(600), sound(8300, 1, 50), records(24, 600), code, image(160, 110, 1)];

  test("machine code and a copy of it both come back", () => {
    const kinds = pack(concatBytes(parts.flatMap((part) => [part, sampleText(9000, part.length)]))).segments;
    expect(kinds.map(({ kind }) => kind)).toEqual(expect.arrayContaining([CODE, TEXT, RECORDS, COPY]));
  });

  test("a table's empty lines do not let a context see the byte being coded", () => {
    const lines = new TextDecoder().decode(table(400)).split("\n");
    const text = lines.map((line, index) => (index % 30 === 0 ? `${line}\n` : line)).join("\n");
    expect(pack(new TextEncoder().encode(text)).segments[0].parameter).toBe(44);
  });

  test("the address filter is reversible, whatever the operands", () => {
    const { exports, layout } = cmKernel();
    const random = createRandom(8);
    const alphabet = [0xe8, 0x8b, 0x8d, 0x05, 0, 0, 0, 255, 255, 255, 0xfb, 1];
    const input = Uint8Array.from({ length: 50_000 }, () => alphabet[random.below(alphabet.length)]);
    // This call's target is the offset 0.
    input.set([0xe8, 0xfc, 255, 255, 255]);
    const [address] = layout(input.length);
    const view = cmKernel().bytes.subarray(address, address + input.length);
    view.set(input);
    exports.filterAddresses(address, 0, input.length, false);
    expect(equalBytes(view, input)).toBe(false);
    exports.filterAddresses(address, 0, input.length, true);
    expect(equalBytes(view, input)).toBe(true);
  });

  test("damage to any kind of segment gives a typed error, or bytes for the checksum to refuse", () => {
    const random = createRandom(9);
    let refused = 0;
    for (const part of parts) {
      const encoded = encodeCm(part);
      for (let trial = 0; trial < 4; trial++) {
        const damaged = encoded.slice();
        damaged[random.below(trial % 2 ? damaged.length : 8)] ^= 1 << random.below(8);
        try {
          decodeCm(damaged, { maxOutput: 20_000 });
        } catch (error) {
          expect(error).toBeInstanceOf(BitloomError);
          refused++;
        }
      }
    }
    expect(refused).toBeGreaterThan(2 * parts.length);
  });
});

describe("bad input", () => {
  const block = (...numbers) =>
    numbers.reduce((writer, number) => writer.writeVarint(number), new ByteWriter()).toBytes();

  test.each([
    ["a copy from before the block", block(100, COPY, 1)],
    ["a segment past the end", block(100, 8 * 101 + STORED)],
    ["records of one byte", block(100, RECORDS, 1)],
    ["half a sample", block(101, SOUND, 1)],
    ["a row shorter than its contexts", block(100, IMAGE, 4)],
    ["a block over the largest", block(MAX_LENGTH + 1, STORED)],
    ["a code that runs out", block(1_000_000, SOUND, 1, 77)],
    ["bytes after the end", block(1, STORED, 65, 0)],
  ])("%s is refused", (_, bytes) => expect(() => decodeCm(bytes)).toThrow(CorruptDataError));

  test("the encoder refuses text and oversized blocks", () => {
    expect(() => encodeCm("text")).toThrow(BadInputError);
    expect(() => encodeCm(new Uint8Array(MAX_LENGTH + 1))).toThrow(LimitExceededError);
  });
});

test("memory is reused, and is within what the stage declares", () => {
  encodeCm(sampleText(5000));
  const before = cmKernel().bytes.length;
  for (let seed = 2; seed < 6; seed++) pack(sampleText(5000, seed));
  expect(cmKernel().bytes.length).toBe(before);
  expect(before).toBeLessThan(cmMemory(3_000_000));
  expect(cmMemory(MAX_LENGTH)).toBeLessThan(400 * 2 ** 20);
});

test("a trace prices each byte, and adds up to the output", () => {
  const events: TraceEvent[] = [];
  const input = new TextEncoder().encode("abracadabra ".repeat(20));
  const encoded = encodeCm(input, { trace: (event) => events.push(event) });
  const costs = events.filter(({ kind }) => kind === "symbol").map(({ bits }) => bits);
  expect(costs).toHaveLength(input.length);
  expect(Math.min(...costs)).toBeGreaterThan(0);
  expect(costs[0]).toBeGreaterThan(10 * costs.at(-1));
  expect(events.reduce((sum, { bits }) => sum + bits, 0)).toBeCloseTo(8 * encoded.length);
});
