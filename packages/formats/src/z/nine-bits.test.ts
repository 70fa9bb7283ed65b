import { BitloomError, equalBytes, UnsupportedError } from "@bitloom/core";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../../test/sweep.fixture.js";
import { expectBytes, join, mixture, noise, pipe, run } from "../bytes.fixture.js";
import { native, testWith } from "../native.fixture.js";
import { nineBitFile } from "./nine-bits.fixture.js";
import { decodeZ, decodeZStream } from "./z.js";

const text = sampleText(30_000, 1);

/** Whether a file is read rightly, refused, or read wrongly with or without a word. */
function outcome(file, expected) {
  let doubtful = false;
  const onHeader = (header) => {
    doubtful = header.doubtful;
  };
  try {
    return equalBytes(decodeZ(file, { onHeader }), expected) ? "right" : doubtful ? "doubted" : "wrong";
  } catch (error) {
    expect(error).toBeInstanceOf(BitloomError);
    return "refused";
  }
}

test.each([9, 10])("long files whose codes go on with %d bits are read, cleared or not", async (width) => {
  for (const input of [text, noise(300_000), mixture(50_000)])
    for (const clearAfter of [undefined, 256, 1003])
      expectBytes(decodeZ(nineBitFile(input, width, clearAfter)), input);
  expectBytes(await pipe(decodeZStream(), nineBitFile(text, width), () => 7), text);
});

test.each([9, 10])("just past a full dictionary, %d bits are read rightly or refused", (width) => {
  const outcomes = [text, noise(600), join(noise(260), run(400))].map((source) =>
    Array.from({ length: 350 }, (_, extra) => source.subarray(0, 250 + extra)).map((input) =>
      outcome(nineBitFile(input, width), input),
    ),
  );
  expect(outcomes.flat().filter((result) => result !== "right" && result !== "refused")).toEqual([]);
  for (const results of outcomes.slice(0, 2))
    expect(results.filter((result) => result === "refused").length).toBeLessThan(20);
});

test("a file that is sound both ways is refused", () => {
  const letters = Uint8Array.from({ length: 256 }, (_, letter) => letter);
  const [narrow, wide] = [nineBitFile(join(letters, run(10)), 9), nineBitFile(join(letters, run(9)), 10)];
  expect(narrow).toEqual(wide);
  expect(() => decodeZ(narrow)).toThrow(UnsupportedError);
});

testWith(["compress", "gzip"], "what the installed compress writes is never read wrongly in silence", () => {
  expectBytes(native("gzip -dc", nineBitFile(text, 10, 1003)), text);
  for (let length = 500; length < 30_000; length += EXHAUSTIVE ? 1500 : 7500) {
    const [words, binary] = [text.subarray(-length), mixture(60_000).subarray(length, 2 * length)];
    expect(outcome(native("compress -cfb9", words), words)).toMatch(/right|refused/);
    expect(outcome(native("compress -cfb9", binary), binary)).not.toBe("wrong");
  }
});
