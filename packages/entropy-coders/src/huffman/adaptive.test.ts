import { BitReader, BitWriter } from "@bitloom/bitio";
import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { AdaptiveHuffman, huffmanLengths } from "../index.js";
import { sum } from "../textbook.fixture.js";

function encode(symbols, alphabetSize) {
  const writer = new BitWriter();
  const code = new AdaptiveHuffman(alphabetSize);
  for (const symbol of symbols) code.write(writer, symbol);
  return writer;
}

test("after every symbol, the code is a Huffman code of the counts so far and an escape", () => {
  const random = createRandom(1);
  for (let round = 0; round < 8; round++) {
    const message = [];
    const counts = new Array(9).fill(0);
    for (let step = 0; step < 60; step++) {
      message.push(Math.floor(random.float() ** (1 + (round % 3)) * 9));
      counts[message[step]]++;
      const spent = encode(message, 9).position;
      const costs = counts.map((count, symbol) => count * (encode([...message, symbol], 9).position - spent));
      const weights = [...counts, 1e-9];
      const best = huffmanLengths(weights);
      expect(sum(costs)).toBe(sum(counts.map((count, symbol) => count * best[symbol])));
    }
  }
});

test.each([1, 2, 1000, 65_536])("an alphabet of %i symbols", (size) => {
  const random = createRandom(size);
  const symbols = Array.from({ length: 3000 }, () => size - 1 - Math.floor(random.float() ** 4 * size));
  const reader = new BitReader(encode(symbols, size).toBytes());
  const code = new AdaptiveHuffman(size);
  expect(symbols.map(() => code.read(reader))).toEqual(symbols);
});
