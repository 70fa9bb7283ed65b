// A second decoder for the three kernels, written from docs/formats/coders.md. It fails if a format changes.
import { LsbBitReader, leb128 } from "@bitloom/bitio";
import { sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { encodeHuffman, encodeRans, encodeTans, HuffmanDecoder } from "./index.js";
import { sum } from "./textbook.fixture.js";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));

function zeros(reader) {
  const count = reader.readRun(0);
  reader.skip(1);
  return count;
}

function gamma(reader) {
  const width = zeros(reader);
  return 2 ** width + reader.readBits(width);
}

function symbolsOf(reader) {
  const symbols = [];
  for (let count = gamma(reader), next = -1; symbols.length < count; ) {
    next += gamma(reader);
    symbols.push(...times(gamma(reader), () => next++));
  }
  return symbols;
}

function frequenciesOf(reader, count) {
  const [p, k] = [reader.readBits(4), reader.readBits(4)];
  const weights = times(count, () => (gamma(reader) - 1) * 2 ** k + reader.readBits(k) + 1).map(
    (q) => (q * (q + 1)) / 2,
  );
  const all = sum(weights);
  const frequencies = weights.map((w) => Math.max(1, Math.floor((w * 2 ** p + Math.floor(all / 2)) / all)));
  while (sum(frequencies) !== 2 ** p) {
    const step = Math.sign(2 ** p - sum(frequencies));
    const merits = frequencies.map((f, index) =>
      f + step ? (step * weights[index]) / (2 * f + step) : Number.NEGATIVE_INFINITY,
    );
    frequencies[merits.indexOf(Math.max(...merits))] += step;
  }
  return { p, frequencies, owners: frequencies.flatMap((f, index) => times(f, () => index)) };
}

const laneOf = (index, length) => (length < 1024 || index >= length - (length % 4) ? 0 : index % 4);

/** Each reads the rest of its table, and returns a function that decodes a block into places in the list of symbols. */
const TABLES = {
  huffman(reader, count, bytes) {
    const r = reader.readBits(2);
    let length = 6;
    const decoder = new HuffmanDecoder(
      times(count, () => {
        const step = zeros(reader) * 2 ** r + reader.readBits(r);
        length += step % 2 ? -(step + 1) / 2 : step / 2;
        return length;
      }),
    );
    return (size) => {
      const sizes = size < 1024 ? [] : times(3, () => reader.readBits(16));
      const streams = times(
        sizes.length + 1,
        (index) => new LsbBitReader(bytes.subarray(reader.position / 8 + sum(sizes.slice(0, index)))),
      );
      return times(size, (index) => decoder.read(streams[(index >> 2) % streams.length]));
    };
  },
  rans(reader, count) {
    const { p, frequencies, owners } = frequenciesOf(reader, count);
    const starts = times(count, (index) => sum(frequencies.slice(0, index)));
    return (size) => {
      const states = times(size < 1024 ? 1 : 4, () => reader.readBits(32));
      return times(size, (index) => {
        const lane = laneOf(index, size);
        const slot = states[lane] % 2 ** p;
        const owner = owners[slot];
        const state = frequencies[owner] * Math.floor(states[lane] / 2 ** p) + slot - starts[owner];
        states[lane] = state < 65_536 ? state * 65_536 + reader.readBits(16) : state;
        return owner;
      });
    };
  },
  tans(reader, count) {
    const { p, frequencies, owners } = frequenciesOf(reader, count);
    const slots = 2 ** p;
    const spread = [];
    for (const [step, owner] of owners.entries())
      spread[(step * (slots / 2 + slots / 8 + 3)) % slots] = owner;
    const ranks = spread.map((owner) => frequencies[owner]++);
    return (size) => {
      zeros(reader);
      const states = times(size < 1024 ? 1 : 4, () => reader.readBits(p));
      return times(size, (index) => {
        const lane = laneOf(index, size);
        const slot = states[lane];
        const width = p - (31 - Math.clz32(ranks[slot]));
        states[lane] = (ranks[slot] << width) - slots + reader.readBits(width);
        return spread[slot];
      });
    };
  },
};

function decode(id, bytes) {
  const reader = new LsbBitReader(bytes);
  let output = [];
  let symbols = null;
  let block = null;
  for (let left = leb128.read(reader); left > 0; left -= 131_072) {
    const end = left > 131_072 ? 8 * leb128.read(reader) + reader.position : 0;
    symbols ??= symbolsOf(reader);
    block ??= TABLES[id](reader, symbols.length, bytes);
    reader.align();
    output = output.concat(block(Math.min(left, 131_072)));
    reader.seek(end);
  }
  return Buffer.from(output.map((index) => symbols[index]));
}

test.each([
  ["huffman", encodeHuffman],
  ["rans", encodeRans],
  ["tans", encodeTans],
])("%s writes the documented format", (id, encode) => {
  const text = sampleText(131_200);
  for (const length of [9, 300, 1023, 1024, 2003, text.length]) {
    expect(decode(id, encode(text.subarray(0, length))).equals(text.subarray(0, length))).toBe(true);
  }
});
