// What holds for every format.

import * as zlib from "node:zlib";
import {
  BadInputError,
  BadOptionsError,
  createRandom,
  isDamage,
  LimitExceededError,
  TruncatedDataError,
} from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE, swept, sweptBelow } from "../../../test/sweep.fixture.js";
import { decodeChunks } from "./entries/chunks.js";
import * as entry from "./index.js";
import {
  ascii,
  edgeCases,
  expectBytes,
  join,
  mixture,
  native,
  noise,
  pipe,
  run,
  testWith,
  withoutNodeZlib,
} from "./samples.fixture.js";

const exported = { ...entry };
const range = (least, most) => Array.from({ length: most - least + 1 }, (_, index) => least + index);
const format = (name, tool, levels, on = async (work) => work()) => ({
  name: on === withoutNodeZlib ? `${name} without node:zlib` : name,
  tool,
  levels,
  on,
  encode: exported[`encode${name}`],
  decode: exported[`decode${name}`],
  encodeStream: exported[`encode${name}Stream`],
  decodeStream: exported[`decode${name}Stream`],
});
const zstd = format("Zstd", "zstd", range(1, 22));
const lz4 = format("Lz4", "lz4", range(1, 12));
const xz = format("Xz", "xz");
const brotli = format("Brotli", "brotli", range(0, 11));
const portableBrotli = format("Brotli", "brotli", range(0, 11), withoutNodeZlib);
const text = sampleText(400, 3);

test.each(EXHAUSTIVE ? ["zstd", "brotli", "lz4"] : ["zstd"])("the %s stage conforms", async (id) => {
  expect(
    checkCodec(await entry.default.lazyCodecs[id](), {
      options: [{ level: 2 }],
      maxLength: EXHAUSTIVE ? undefined : 64,
    }),
  ).toEqual([]);
});

describe.each([zstd, lz4, portableBrotli, ...(EXHAUSTIVE ? [brotli] : [])])(
  "writing $name",
  ({ tool, levels, on, encode, decode, encodeStream }) => {
    testWith([tool], "the native tool reads every level, and edge cases", () =>
      on(async () => {
        const cases = [
          ...swept(levels, 8).map((level) => [mixture(20_000), level]),
          ...swept(edgeCases(), 3).map((input) => [input, 4]),
          ...swept([-1, 0, 1], 2).map((more) => [noise(2 ** 18 + more), 2]),
          [mixture(2 ** 20 + 5), 1],
        ];
        for (const [input, level] of cases) {
          const file = await encode(input, { level });
          expectBytes(native(`${tool} -dc`, file), input, `level ${level}`);
          expectBytes(await decode(file), input);
        }
      }),
    );

    test("a higher level is smaller", () =>
      on(async () => {
        const input = sampleText(30_000, 1);
        expect((await encode(input, { level: 9 })).length).toBeLessThan(
          (await encode(input, { level: 1 })).length,
        );
      }));

    test("a stream gives the function's bytes for any split into chunks", () =>
      on(async () => {
        const random = createRandom(5);
        for (const input of [run(0), text, mixture(600_000)]) {
          const streamed = await pipe(encodeStream({ level: 1 }), input, () =>
            random.below(2 ** random.below(19)),
          );
          expectBytes(streamed, await encode(input, { level: 1 }));
        }
      }));

    test("bad arguments are typed errors", async () => {
      expect(() => encodeStream({ level: levels.at(-1) + 1 })).toThrow(BadOptionsError);
      expect(() => encodeStream({ flushTimeout: "soon" })).toThrow(BadOptionsError);
      await expect(encode(text, 3)).rejects.toThrow(BadOptionsError);
      await expect(encode("text")).rejects.toThrow(BadInputError);
      await expect(decode(text, { memory: "1M" })).rejects.toThrow(BadOptionsError);
    });
  },
);

describe.each([zstd, lz4, xz, brotli, ...(EXHAUSTIVE ? [portableBrotli] : [])])(
  "reading $name",
  ({ tool, on, decode, decodeStream }) => {
    const theirs = (input) => native(`${tool} -c -2`, input);
    const check = (name, body) => testWith([tool], name, () => on(body));

    check("reads the native tool's files, in any chunks", async () => {
      const random = createRandom(7);
      for (const input of swept(edgeCases(), 4))
        expectBytes(await pipe(decodeStream(), theirs(input), () => 1), input);
      const large = join(mixture(700_000), run(900_000));
      expectBytes(
        await pipe(decodeStream(), theirs(large), () => random.below(2 ** random.below(19))),
        large,
      );
    });

    check("streams may run side by side", async () => {
      const inputs = [1, 2, 3].map((seed) => mixture(100_000, seed));
      const outputs = await Promise.all(
        inputs.map((input) => pipe(decodeStream(), theirs(input), () => 999)),
      );
      for (const [index, input] of inputs.entries()) expectBytes(outputs[index], input);
    });

    check("every cut is reported as one", async () => {
      const file = theirs(text);
      for (const length of sweptBelow(file.length, 11))
        await expect(decode(file.subarray(0, length)), `${length}`).rejects.toThrow(TruncatedDataError);
      expectBytes(await decode(file), text);
    });

    check("a flipped bit is a typed error, or harmless where there is a checksum", async () => {
      const file = theirs(text);
      let refused = 0;
      const places = swept(file.entries(), 11);
      for (const [index, byte] of places) {
        const outcome = await decode(file.with(index, byte ^ (1 << (index % 8)))).catch((error) => error);
        if (outcome instanceof Error) {
          expect(
            isDamage(outcome) || ["UNSUPPORTED", "LIMIT_EXCEEDED"].includes(outcome.code),
            outcome.stack,
          ).toBe(true);
          refused++;
        } else if (tool !== "brotli") expectBytes(outcome, text);
      }
      expect(refused).toBeGreaterThan(places.length / 4);
    });

    check("what follows the data never passes in silence", async () => {
      const file = theirs(text);
      for (const rest of [ascii("garbage"), run(3)]) {
        await expect(decode(join(file, rest))).rejects.toThrow("trailing garbage");
        const ends = [];
        expectBytes(await decode(join(file, rest), { onTrailingGarbage: (end) => ends.push(end) }), text);
        expect(ends).toEqual([file.length]);
      }
    });

    check("the limits on output and memory hold", async () => {
      const file = theirs(run(70_000));
      expect(await decode(file, { maxOutput: 70_000 })).toHaveLength(70_000);
      await expect(decode(file, { maxOutput: 69_999 })).rejects.toThrow(LimitExceededError);
      await expect(pipe(decodeStream({ maxOutput: 69_999 }), file)).rejects.toThrow(LimitExceededError);
      await expect(decode(file, { memory: 60_000 })).rejects.toThrow(/needs a window of .* --memory/);
    });

    check("a stream decodes little more than its reader has asked for", async () => {
      const stream = decodeStream();
      let consumed = false;
      const settled = stream.writable
        .getWriter()
        .write(theirs(run(16_000_000)))
        .then(
          () => {
            consumed = true;
          },
          (reason) => reason,
        );
      const reader = stream.readable.getReader();
      expect((await reader.read()).value.length).toBeLessThanOrEqual(2 ** 22);
      await new Promise(setImmediate);
      expect(consumed).toBe(false);
      await reader.cancel("enough");
      expect(await settled).toBe("enough");
    });
  },
);

describe.each([zstd, lz4, xz])("$name", ({ tool, decode }) => {
  testWith([tool], "decodeChunks lends the same bytes, within its limit", async () => {
    const input = mixture(700_000);
    const file = native(`${tool} -c -1`, input);
    const read = async (options) => {
      const parts = [];
      for await (const chunk of decodeChunks(tool, ReadableStream.from([file]), options))
        parts.push(chunk.slice());
      return join(...parts);
    };
    expectBytes(await read(), input);
    await expect(read({ maxOutput: 699_999 })).rejects.toThrow(LimitExceededError);
  });

  testWith([tool], "joined files decode as one, and a cut in the second is seen", async () => {
    const [first, empty, second] = [text, run(0), ascii("more")].map((input) => native(`${tool} -c`, input));
    const headers = [];
    const restored = await decode(join(first, empty, second), { onHeader: (header) => headers.push(header) });
    expectBytes(restored, join(text, ascii("more")));
    expect(headers).toEqual(Array(3).fill({ check: { zstd: "xxh64", lz4: "xxh32", xz: "crc64" }[tool] }));
    for (let length = 1; length < second.length; length++)
      await expect(decode(join(first, second.subarray(0, length)))).rejects.toThrow(TruncatedDataError);
  });
});

describe.each([zstd, lz4, brotli, { ...portableBrotli, encodeStream: brotli.encodeStream }])(
  "flushing $name",
  (format) => {
    test("each chunk arrives at once, history is kept, and a killed stream gives all back", async () => {
      const encoder = format.encodeStream({ level: 4, flushTimeout: 0 });
      const [input, wire] = [encoder.writable.getWriter(), encoder.readable.getReader()];
      const line = noise(200);
      const sent = [];
      for (let count = 0; count < 3; count++) {
        input.write(line);
        sent.push((await wire.read()).value);
      }
      // Noise is this small only as a copy of what came before.
      expect(sent[2].length).toBeLessThan(30);
      await format.on(async () => {
        const decoder = format.decodeStream();
        const [relay, output] = [decoder.writable.getWriter(), decoder.readable.getReader()];
        for (const chunk of sent) {
          relay.write(chunk);
          expectBytes((await output.read()).value, line);
        }
        relay.close().catch(() => {});
        await expect(output.read()).rejects.toThrow(TruncatedDataError);
      });
    });

    testWith([format.tool], "the native tool reads a flushed stream", async () => {
      const input = mixture(700_000);
      const random = createRandom(3);
      const file = await pipe(format.encodeStream({ level: 2, flushTimeout: 0 }), input, () =>
        random.below(2 ** random.below(20)),
      );
      expectBytes(native(`${format.tool} -dc`, file), input);
    });
  },
);

test("brotli says at the start that it cannot flush without node:zlib", () =>
  withoutNodeZlib(() => expect(() => entry.encodeBrotliStream({ flushTimeout: 0 })).toThrow("cannot flush")));

test("brotli's window is weighed at its true size, and a large one is named", async () => {
  const { BROTLI_PARAM_LGWIN: bits, BROTLI_PARAM_LARGE_WINDOW: large } = zlib.constants;
  for (const size of range(10, 24)) {
    const file = zlib.brotliCompressSync(text, { params: { [bits]: size } });
    expectBytes(await entry.decodeBrotli(file, { memory: 2 ** size }), text);
    await expect(entry.decodeBrotli(file, { memory: 2 ** size - 1 })).rejects.toThrow(LimitExceededError);
  }
  const file = zlib.brotliCompressSync(text, { params: { [large]: 1, [bits]: 25 } });
  await expect(entry.decodeBrotli(file)).rejects.toThrow("large window");
});
