import { createRandom } from "@bitloom/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matchLengths, smallWords } from "../words.fixture.js";
import { MatchFinder } from "./match-finder.js";

function expectLongest(finder, text, position, window) {
  const lengths = matchLengths(text, position, window);
  const length = finder.find(position);
  expect([length, lengths[finder.distance - 1] ?? 0]).toEqual([Math.max(0, ...lengths), length]);
  return length;
}

test("finds the longest match at every position, as a direct search does", () => {
  fc.assert(
    fc.property(smallWords, fc.integer({ min: 1, max: 130 }), (word, window) => {
      const finder = new MatchFinder(word, window);
      for (let position = 0; position < word.length; position++)
        expectLongest(finder, word, position, window);
    }),
  );
});

test("stays exact where matches cross the ends of its sorted stretches", () => {
  const random = createRandom(1);
  const text = new Uint8Array(400_000);
  for (let position = 40; position < text.length; position++) {
    const period = 1 + random.below(40);
    const end = Math.min(text.length - 1, position + random.below(random.below(150) ? 300 : 80_000));
    for (; position < end; position++) text[position] = text[position - period];
    text[position] = random.below(2);
  }
  const finder = new MatchFinder(text, 60);
  for (let position = 0; position < text.length; ) position += 1 + expectLongest(finder, text, position, 60);
});
