// What holds for every format.

import {
  BadInputError,
  BadOptionsError,
  BitloomError,
  CorruptDataError,
  createRandom,
  equalBytes,
  LimitExceededError,
  TruncatedDataError,
} from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { ascii, expectBytes, join, mixture, pipe, run } from "./bytes.fixture.js";
import * as formats from "./index.js";

const exported = { ...formats };
const named = (name) => ({
  name,
  encode: exported[`encode${name}`],
  decode: exported[`decode${name}`],
  encodeStream: exported[`encode${name}Stream`],
  decodeStream: exported[`decode${name}Stream`],
});
const [bzip2, gzip, zlib, deflate, z] = ["Bzip2", "Gzip", "Zlib", "Deflate", "Z"].map(named);
const text = sampleText(400, 3);

test.each(formats.default.codecs)("the $id stage conforms", (codec) => {
  expect(checkCodec(codec, { options: [{}] })).toEqual([]);
});

describe.each([bzip2, gzip, zlib, deflate, z])("$name", ({ encode, decode, encodeStream, decodeStream }) => {
  test("streams give the functions' bytes for any split into chunks", async () => {
    const random = createRandom(5);
    const options = { level: 1, bits: 10 };
    const splits = [
      [new Uint8Array(0), () => 1],
      [mixture(1200), () => 1],
      [mixture(270_000), () => random.below(2 ** random.below(17))],
    ];
    for (const [input, size] of splits) {
      const encoded = encode(input, options);
      expectBytes(await pipe(encodeStream(options), input, size), encoded);
      expectBytes(await pipe(decodeStream(), encoded, size), input);
    }
  });

  test("the output limit holds to the byte", async () => {
    const encoded = encode(run(5000));
    expect(decode(encoded, { maxOutput: 5000 })).toHaveLength(5000);
    expect(() => decode(encoded, { maxOutput: 4999 })).toThrow(LimitExceededError);
    await expect(pipe(decodeStream({ maxOutput: 4999 }), encoded)).rejects.toThrow(LimitExceededError);
  });

  test("a stream decodes little more than its reader has asked for", async () => {
    const stream = decodeStream();
    let consumed = false;
    const written = stream.writable.getWriter().write(encode(run(7_000_000)));
    const settled = written.then(
      () => {
        consumed = true;
      },
      (reason) => reason,
    );
    const reader = stream.readable.getReader();
    expect((await reader.read()).value.length).toBeLessThanOrEqual(2 ** 21);
    await new Promise(setImmediate);
    expect(consumed).toBe(false);
    await reader.cancel("enough");
    expect(await settled).toBe("enough");
  });

  test("a signal stops a stream", async () => {
    for (const create of [encodeStream, decodeStream]) {
      await expect(pipe(create({ signal: AbortSignal.abort(new Error("stop")) }), text)).rejects.toThrow(
        "stop",
      );
    }
  });

  test("refuses bad arguments at once", () => {
    expect(() => encode("text")).toThrow(BadInputError);
    expect(() => decode([1, 2])).toThrow(BadInputError);
    expect(() => decodeStream({ maxOutput: Number.NaN })).toThrow(BadOptionsError);
    for (const value of [-1, 1.5, 17, "9"]) {
      expect(() => encode(text, { level: value, bits: value })).toThrow(BadOptionsError);
      expect(() => encodeStream({ level: value, bits: value })).toThrow(BadOptionsError);
    }
  });
});

describe.each([bzip2, gzip, zlib, deflate])("the end of $name", ({ encode, decode, decodeStream }) => {
  const encoded = encode(text);

  test("a cut at any byte is reported", async () => {
    for (let length = 0; length < encoded.length; length++) {
      expect(() => decode(encoded.subarray(0, length)), `${length} bytes`).toThrow(TruncatedDataError);
    }
    await expect(pipe(decodeStream(), encoded.subarray(0, -1), () => 7)).rejects.toThrow(TruncatedDataError);
  });

  test("the data comes out before the input is closed", async () => {
    const { readable, writable } = decodeStream();
    const written = writable.getWriter().write(encoded);
    expectBytes((await readable.getReader().read()).value, text);
    await written;
  });

  test("zeros may follow", () => {
    for (const count of [1, 2, 10_240]) expectBytes(decode(join(encoded, run(count))), text);
  });

  test("anything else that follows is reported", async () => {
    for (const garbage of [ascii("x"), ascii("some text"), join(run(600), encoded)]) {
      const file = join(encoded, garbage);
      expect(() => decode(file)).toThrow(CorruptDataError);
      expect(() => decode(file)).toThrow(`ends after ${encoded.length} bytes`);
      const ends = [];
      expectBytes(
        await pipe(decodeStream({ onTrailingGarbage: (end) => ends.push(end) }), file, () => 5),
        text,
      );
      expect(ends).toEqual([encoded.length]);
    }
  });
});

test.each([bzip2, gzip, zlib])("no flipped bit of $name gives wrong bytes", ({ encode, decode }) => {
  const input = text.subarray(0, 60);
  const encoded = encode(input);
  let refused = 0;
  for (let bit = 0; bit < 8 * encoded.length; bit++) {
    try {
      if (!equalBytes(decode(encoded.with(bit >> 3, encoded[bit >> 3] ^ (1 << (bit & 7)))), input)) {
        throw new Error(`flipping bit ${bit} went unseen`);
      }
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(5 * encoded.length);
});

describe.each([bzip2, gzip])("the members of $name", ({ encode, decode, decodeStream }) => {
  const parts = ["", "one ", "", "", "two", ""].map(ascii);
  const file = join(...parts.map((part, index) => encode(part, { level: index + 1 })));

  test("decode as one, empty ones among them", async () => {
    const headers = [];
    expectBytes(decode(file, { onHeader: (header) => headers.push(header) }), ascii("one two"));
    expect(headers).toHaveLength(6);
    expectBytes(await pipe(decodeStream(), file, () => 1), ascii("one two"));
  });

  test("share one output limit", () => {
    expect(() => decode(file, { maxOutput: 6 })).toThrow(LimitExceededError);
  });

  test("a later one that is cut, even in its magic number, is not garbage", () => {
    for (const length of [1, 2, 3, 4, 12]) {
      const cut = join(file, encode(text).subarray(0, length));
      expect(() => decode(cut, { onTrailingGarbage() {} })).toThrow(TruncatedDataError);
    }
  });
});

test.each([bzip2, gzip, z])("$name refuses another format", ({ decode }) => {
  expect(() => decode(ascii("plain text"))).toThrow(/this is not \S+ data/);
});
