import { deflateRawSync } from "node:zlib";
import {
  BadInputError,
  BadOptionsError,
  CorruptDataError,
  createRandom,
  equalBytes,
  isDamage,
  LimitExceededError,
  releaseMemory,
  TruncatedDataError,
} from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { createMessageCodec, trainDictionary } from "./index.js";
import { bytesOf, RECORD_ENTROPY, records, textOf, totalSize } from "./records.fixture.js";

const dictionary = trainDictionary(records(1500));
const messages = records(200, 2);

function faultOf(task) {
  try {
    task();
  } catch (error) {
    return error;
  }
}

test("small comes within 12 bits of the source's entropy, and never beats it", () => {
  const codec = createMessageCodec({ dictionary, check: 0 });
  const bits = (8 * totalSize(messages.map(codec.encode))) / messages.length;
  expect(bits).toBeGreaterThan(RECORD_ENTROPY);
  expect(bits).toBeLessThan(RECORD_ENTROPY + 12);
});

test.each([
  "a",
  "OK",
  "404",
  "ping",
  "Привет",
  '{"a":1}',
  "QXZ_JW#~",
  "日本語のテキスト",
  "é😀",
  messages[0],
])("with no dictionary, %s is no longer than in raw deflate", (message) => {
  const code = createMessageCodec({ check: 0 }).encode(message);
  expect(code.length).toBeLessThanOrEqual(deflateRawSync(message, { level: 9 }).length);
});

describe.each(["small", "fast"])("%s", (method) => {
  const codec = createMessageCodec({ dictionary, method });
  const random = createRandom(3);
  const awkward = [
    ...["", "\n", "\n\n", "a\n", "\0", "\u0002"].map(bytesOf),
    ...[1, 2, 3, 50, 3000, 32_768, 32_769].map((size) => random.bytes(size)),
    ...[5000, 32_767, 32_768, 32_769, 65_536].map((size) => sampleText(size)),
    ...[1, 32_768, 300_000].map((size) => new Uint8Array(size)),
  ];

  test("messages decode in any order, and beat deflate with the samples as its dictionary", () => {
    const codes = messages.map(codec.encode);
    expect(codes.toReversed().map((code) => textOf(codec.decode(code)))).toEqual(messages.toReversed());
    const preset = { dictionary: bytesOf(records(200).join("")), level: 9 };
    expect(totalSize(codes) - 2 * codes.length).toBeLessThan(
      totalSize(messages.map((text) => deflateRawSync(text, preset))),
    );
  });

  test("awkward messages come back, grow within the bound, and leave no trace", () => {
    const before = codec.encode(messages[0]);
    for (const message of awkward) {
      const code = codec.encode(message);
      expect(code.length).toBeLessThanOrEqual(1.01 * message.length + 3);
      expect(codec.encode(messages[0])).toEqual(before);
      expect(equalBytes(codec.decode(code), message)).toBe(true);
      expect(codec.encode(messages[0])).toEqual(before);
    }
  });

  test("a huge message of noise comes back, and a pattern in it shrinks", () => {
    const ramp = Uint8Array.from({ length: 65_536 }, (_, index) => index);
    const message = Buffer.concat([random.bytes(1_048_576), ramp, random.bytes(40_000)]);
    const code = codec.encode(message);
    expect(code.length).toBeLessThan(message.length - 60_000);
    expect(equalBytes(codec.decode(code), message)).toBe(true);
  });

  test("garbage is refused with a typed error or decodes to something, and leaves no trace", () => {
    const unchecked = createMessageCodec({ dictionary, method, check: 0, maxOutput: 100_000 });
    const before = messages.slice(0, 20).map(unchecked.encode);
    const faults = Array.from({ length: 300 }, () =>
      faultOf(() => unchecked.decode(random.bytes(random.below(40)))),
    );
    expect(
      faults.filter((fault) => fault && !isDamage(fault) && !(fault instanceof LimitExceededError)),
    ).toEqual([]);
    expect(faults.filter(Boolean).length).toBeGreaterThan(250);
    expect(messages.slice(0, 20).map(unchecked.encode)).toEqual(before);
  });

  test.each([2, 4])("a check of %i bytes catches flipped bits, cuts and other settings", (check) => {
    const checked = createMessageCodec({ dictionary, method, check });
    const code = checked.encode(messages[0]);
    expect(code.length).toBe(codec.encode(messages[0]).length - 2 + check);
    for (let bit = 0; bit < 8 * code.length; bit++) {
      const damaged = code.map((byte, index) => (index === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
      expect(() => checked.decode(damaged)).toThrow(CorruptDataError);
    }
    for (let length = 0; length < code.length; length++)
      expect(() => checked.decode(code.subarray(0, length))).toThrow(
        length < check ? TruncatedDataError : CorruptDataError,
      );
    const strangers = [
      createMessageCodec({ method, check }),
      createMessageCodec({ dictionary: trainDictionary(records(9)), method, check }),
      createMessageCodec({ dictionary, method: method === "fast" ? "small" : "fast", check }),
      checked.createDecoder(),
    ];
    for (const stranger of strangers) expect(() => stranger.decode(code)).toThrow(/fails its check/);
  });

  test("maxOutput holds for each form", () => {
    for (const message of [bytesOf(messages[0]), random.bytes(90), new Uint8Array(50_000)]) {
      const code = codec.encode(message);
      const maxOutput = message.length - 1;
      expect(() => codec.decode(code, { maxOutput })).toThrow(LimitExceededError);
      const limited = createMessageCodec({ dictionary, method, maxOutput });
      expect(() => limited.decode(code)).toThrow(LimitExceededError);
      expect(limited.decode(code, { maxOutput: message.length })).toHaveLength(message.length);
    }
  });

  test("a session learns", () => {
    const plain = createMessageCodec({ method });
    const [sender, receiver] = [plain.createEncoder(), plain.createDecoder()];
    const codes = messages.map(sender.encode);
    expect(codes.map((code) => textOf(receiver.decode(code)))).toEqual(messages);
    expect(totalSize(codes)).toBeLessThan(totalSize(messages.map(plain.encode)) / 4);
  });

  test("a small session outlasts its memory many times over, whatever comes", () => {
    const [sender, receiver] = [
      codec.createEncoder({ memory: 131_072 }),
      codec.createDecoder({ memory: 200_000 }),
    ];
    for (const message of [...awkward, ...records(2000, 3).map(bytesOf)])
      expect(equalBytes(receiver.decode(sender.encode(message)), message)).toBe(true);
    expect(totalSize(messages.map(sender.encode))).toBeLessThan(1.3 * totalSize(messages.map(codec.encode)));
  });

  test("sessions in turn, single messages and releaseMemory do not disturb each other", () => {
    const some = messages.slice(0, 10);
    const expected = some.map(codec.createEncoder().encode);
    const senders = Array.from({ length: 3 }, () => codec.createEncoder());
    for (const [index, message] of some.entries()) {
      for (const sender of senders) expect(sender.encode(message)).toEqual(expected[index]);
      expect(textOf(codec.decode(codec.encode(message)))).toBe(message);
      if (index === 4) releaseMemory();
      if (index % 4 === 1) expect(codec.createEncoder().encode(some[0])).toEqual(expected[0]);
    }
  });

  test("a lost, repeated or damaged message is refused, and the session goes on with the right one", () => {
    const codes = ["", "", ...messages.slice(0, 2)].map(codec.createEncoder().encode);
    const receiver = codec.createDecoder();
    expect(() => receiver.decode(codes[1])).toThrow(/one before it was lost/);
    expect(receiver.decode(codes[0])).toHaveLength(0);
    expect(() => receiver.decode(codes[0])).toThrow(CorruptDataError);
    receiver.decode(codes[1]);
    expect(() => receiver.decode(codes[2].subarray(1))).toThrow(CorruptDataError);
    expect(codes.slice(2).map((code) => textOf(receiver.decode(code)))).toEqual(messages.slice(0, 2));
    expect(() => codec.createDecoder({ memory: 131_072 }).decode(codes[0])).toThrow(/other options/);
  });

  test("an error in the middle of a message ends the session", () => {
    const codes = messages.slice(0, 2).map(codec.createEncoder().encode);
    const receiver = codec.createDecoder();
    expect(() => receiver.decode(codes[0], { maxOutput: 5 })).toThrow(LimitExceededError);
    for (const code of codes)
      expect(() => receiver.decode(code)).toThrow(/start a new one.*over the limit of 5/);
  });
});

test("bad arguments are named", () => {
  const codec = createMessageCodec();
  for (const options of [
    { check: 1 },
    { check: "2" },
    { method: "max" },
    { maxOutput: -1 },
    { level: 3 },
    dictionary,
  ])
    expect(() => createMessageCodec(options)).toThrow(BadOptionsError);
  expect(() => codec.createEncoder({ memory: 1000 })).toThrow(/memory must be an integer from 131,072/);
  expect(() => codec.decode(codec.encode("a"), { maxOutput: Number.NaN })).toThrow(BadOptionsError);
  expect(() => createMessageCodec({ dictionary: "words" })).toThrow(BadInputError);
  expect(() => codec.encode({ id: 1 })).toThrow(/a Uint8Array or a string, not Object/);
  expect(() => codec.encode("ab\ud83d")).toThrow(/surrogate pair at index 2/);
  expect(() => codec.decode("text")).toThrow(BadInputError);
});
