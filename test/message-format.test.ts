import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { xxHash32 } from "@bitloom/bitio";
import { createMessageCodec, trainDictionary } from "@bitloom/messages";
import { expect, test } from "vitest";
import { PRIMER } from "../packages/messages/src/primer.js";
import { records } from "../packages/messages/src/records.fixture.js";

// If a fixture fails, users' messages no longer open. Mend the decoder: never regenerate a fixture.
const fixtures = JSON.parse(readFileSync(new URL("./fixtures/messages/forms.json", import.meta.url), "utf8"));

test.each(fixtures)("$method with check $check and memory $memory still decodes", (fixture) => {
  const { method, check, memory } = fixture;
  const dictionary = fixture.dictionary && Buffer.from(fixture.dictionary, "base64");
  const codec = createMessageCodec({ method, check, dictionary });
  const { decode } = memory ? codec.createDecoder({ memory }) : codec;
  const messages = fixture.codes.split(" ").map((code) => decode(Buffer.from(code, "base64")));
  expect(createHash("sha256").update(Buffer.concat(messages)).digest("hex")).toBe(fixture.sha256);
});

// The rest follows docs/formats/messages.md alone.

test("a message in parts: one passed over, and one stored", () => {
  const part = Buffer.alloc(32_768, "noise");
  const code = Buffer.concat([Buffer.of(2, 0x82, 0x80, 0x02, 0), part, Buffer.of(2, 7, 8)]);
  const decoded = createMessageCodec({ check: 0 }).decode(code);
  expect(Buffer.concat([part, Buffer.of(7, 8)]).equals(decoded)).toBe(true);
});

test("each check of a session is seeded by the hash before it", () => {
  const dictionary = trainDictionary(["a sample"]);
  const sender = createMessageCodec({ dictionary, method: "fast", check: 4 }).createEncoder();
  let seed = xxHash32(Uint8Array.of(1, 21), xxHash32(dictionary.subarray(0, -4)));
  for (const message of records(3)) {
    const code = Buffer.from(sender.encode(message));
    seed = xxHash32(code.subarray(0, -4), seed);
    expect(code.readUint32LE(code.length - 4)).toBe(seed);
  }
});

function readFast(code, dictionary, before) {
  const lengths = [...dictionary.subarray(5, 273)].flatMap((byte) => [byte & 15, byte >> 4]);
  const [literals, runs, matches, distances] = [256, 64, 128, 88].map((size) => {
    const symbols = lengths.splice(0, size).map((length, symbol) => ({ length, symbol }));
    let sum = 0;
    return new Map(
      symbols
        .sort((left, right) => left.length - right.length)
        .map(({ length, symbol }) => {
          const word = (sum * 2 ** length).toString(2).padStart(length, "0");
          sum += 2 ** -length;
          return [word, symbol];
        }),
    );
  });
  let place = 1;
  const bit = () => (code[place >> 3] >> (place++ & 7)) & 1;
  const field = (width) => (width === 0 ? 0 : bit() + 2 * field(width - 1));
  const symbolOf = (words, word = "") => words.get(word) ?? symbolOf(words, word + bit());
  const numberOf = (words, symbol = symbolOf(words)) => (symbol === words.size - 1 ? field(16) : symbol);
  const text = [...before];
  for (let distance = 1; ; ) {
    for (let run = numberOf(runs); run > 0; run--) text.push(symbolOf(literals));
    const length = numberOf(matches);
    if (length === 0) return String(Buffer.from(text.slice(before.length)));
    const symbol = symbolOf(distances) - 1;
    if (symbol >= 0) distance = (4 + (symbol % 4)) * 2 ** (symbol >> 2) + field(symbol >> 2) - 3;
    for (let count = 0; count < length; count++) text.push(text.at(-distance));
  }
}

test("a second decoder reads fast", () => {
  const [sample, ...messages] = records(20);
  const dictionary = trainDictionary([sample]);
  const codec = createMessageCodec({ dictionary, method: "fast", check: 0 });
  for (const message of [...messages, sample + "~".repeat(500)])
    expect(
      readFast(codec.encode(message), dictionary, Buffer.from(`\0${PRIMER.replaceAll("\n", "")}${sample}`)),
    ).toBe(message);
});
