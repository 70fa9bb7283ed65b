import { BadInputError, BadOptionsError, createRandom } from "@bitloom/core";
import zxing from "reedsolomon";
import { describe, expect, test } from "vitest";
import { pick, subsets } from "../codes.fixture.js";
import { ReedSolomon } from "./reed-solomon.js";

function randomCode(random) {
  const n = 3 + random.below(253);
  const standard = random.below(4) === 0 ? "ccsds" : undefined;
  const parity = 1 + random.below(Math.min(n - 1, random.below(2) ? 12 : 200));
  return new ReedSolomon({ standard, n, parity, firstRoot: random.below(255), rootStep: [1, 2, 11][n % 3] });
}

describe("single words", () => {
  test("the QR standard's worked example, 01234567 at version 1-M", () => {
    const message = Buffer.from("10200c566180ec11ec11ec11ec11ec11", "hex");
    const word = new ReedSolomon({ standard: "qr", parity: 10 }).encode(message);
    expect(Buffer.from(word.subarray(16)).toString("hex")).toBe("a524d4c1ed36c7872c55");
  });

  test("the QR setting equals the port of ZXing, for every parity that QR codes use", () => {
    const encoder = new zxing.ReedSolomonEncoder(zxing.GenericGF.QR_CODE_FIELD_256());
    for (const parity of [7, 10, 13, 15, 16, 17, 18, 20, 22, 24, 26, 28, 30]) {
      const message = createRandom(parity).bytes(4 * parity);
      const theirs = Int32Array.of(...message, ...new Uint8Array(parity));
      encoder.encode(theirs, parity);
      expect(new ReedSolomon({ standard: "qr", parity }).encode(message)).toEqual(Uint8Array.from(theirs));
    }
  });

  test("a small code corrects errors at every set of places within its radius", () => {
    const code = new ReedSolomon({ n: 12, parity: 6 });
    const random = createRandom(5);
    const sent = code.encode(random.bytes(6));
    for (const errors of [1, 2, 3].flatMap((weight) => [...subsets(12, weight)])) {
      const word = sent.map((byte, index) => byte ^ (errors.includes(index) ? 1 + random.below(255) : 0));
      expect(`${code.decode(word).codeword}`).toBe(`${sent}`);
    }
  });

  test("any mix of errors and erasures within the radius is corrected and reported", () => {
    const random = createRandom(1);
    for (let trial = 0; trial < 150; trial++) {
      const code = randomCode(random);
      const message = random.bytes(1 + random.below(code.k));
      const sent = code.encode(message);
      const erased = random.below(code.parity + 1);
      const places = pick(random, sent.length, erased + ((code.parity - erased) >> 1));
      const word = sent.slice();
      for (const [index, place] of places.entries())
        word[place] ^= index < erased ? random.below(3) : 1 + random.below(255);
      const positions = places.filter((place) => word[place] !== sent[place]).sort((a, b) => a - b);
      expect(code.decode(word, { erasures: places.slice(0, erased) })).toEqual({
        ok: true,
        message,
        codeword: sent,
        corrected: positions.length,
        positions,
      });
    }
  });

  test("beyond the radius, the result is a failure or a true codeword within the radius", () => {
    const random = createRandom(2);
    const code = new ReedSolomon({ n: 120, parity: 5 });
    const outcomes = [0, 0];
    for (let trial = 0; trial < 2000; trial++) {
      const erasures = pick(random, 120, trial % 4);
      const result = code.decode(random.bytes(120), { erasures });
      outcomes[Number(result.ok)]++;
      if (!result.ok) continue;
      expect(code.encode(result.message)).toEqual(result.codeword);
      const errors = result.positions.filter((place) => !erasures.includes(place));
      expect(2 * errors.length + erasures.length).toBeLessThanOrEqual(5);
    }
    expect(Math.min(...outcomes)).toBeGreaterThan(100);
  });

  test("a codeword may be written over its own message", () => {
    const code = new ReedSolomon({ standard: "ccsds" });
    const word = createRandom(6).bytes(50);
    const expected = code.encode(word.subarray(0, 18));
    code.encode(word.subarray(0, 18), word);
    expect(word).toEqual(expected);
    expect(() => code.encode(word.subarray(0, 19), word)).toThrow(/output must have 51 bytes/);
  });

  test("more erasures than parity is a failure, even if the word looks clean", () => {
    const result = new ReedSolomon({ parity: 2 }).decode(new Uint8Array(9), { erasures: [0, 1, 2] });
    expect(result).toEqual({ ok: false, guess: new Uint8Array(7) });
  });
});

describe("columns", () => {
  const column = (block, width, index) => block.filter((_, offset) => offset % width === index);

  test("each column is coded as a single word is, and only the range is touched", () => {
    const random = createRandom(3);
    for (let trial = 0; trial < 60; trial++) {
      const code = randomCode(random);
      const rows = code.parity + 1 + random.below(code.k);
      const width = 1 + random.below(50);
      const block = random.bytes(rows * width);
      code.encodeColumns(block, width);
      const last = column(block, width, width - 1);
      expect(last).toEqual(code.encode(last.subarray(0, rows - code.parity)));

      const erasures = pick(random, rows, trial % 2 ? random.below(code.parity + 2) : 0);
      for (const row of erasures) block.fill(0, row * width, (row + 1) * width);
      const hits = random.below(width * (2 + Math.max(0, code.parity - erasures.length)) * 0.6);
      for (let hit = 0; hit < hits; hit++) block[random.below(block.length)] ^= 1 + random.below(255);
      const from = random.below(width);
      const to = from + random.below(width - from + 1);

      const expected = block.slice();
      const report = { errors: new Int16Array(to - from).fill(-1), corrected: 0, failed: to - from };
      for (let index = from; index < to; index++) {
        const result = code.decode(column(block, width, index), { erasures });
        if (!result.ok) continue;
        for (const row of result.positions) expected[row * width + index] = result.codeword[row];
        report.errors[index - from] = result.positions.filter((row) => !erasures.includes(row)).length;
        report.corrected += result.corrected;
        report.failed--;
      }
      expect(code.decodeColumns(block, width, { from, to, erasures })).toEqual(report);
      expect(Buffer.compare(block, expected)).toBe(0);
    }
  });

  test("a block of several strips survives lost rows and an error in each column", () => {
    const [code, width, random] = [new ReedSolomon({ parity: 8 }), 5001, createRandom(4)];
    const sent = random.bytes(40 * width);
    code.encodeColumns(sent, width);
    const block = sent.slice().fill(7, 0, 6 * width);
    for (let index = 0; index < width; index++) block[(6 + random.below(34)) * width + index] ^= 1;
    const { errors } = code.decodeColumns(block, width, { erasures: [0, 1, 2, 3, 4, 5] });
    expect(new Set(errors)).toEqual(new Set([1]));
    expect(Buffer.compare(block, sent)).toBe(0);
  });
});

test.each([
  [{ polynomial: 0x11b }, /0x11b is not primitive: the powers of x repeat after 51/],
  [{ polynomial: 0x11c }, /not primitive: x divides it/],
  [{ polynomial: 0x1d }, /degree 8/],
  [{ n: 20, parity: 20 }, /parity \(20\) must be below the length/],
  [{ n: 256 }, /from 2 to 255/],
  [{ rootStep: 3 }, /shares a factor/],
  [{ dualBasis: true }, /CCSDS/],
  [{ standard: "cd" }, /one of ccsds, dvb, qr/],
])("refuses %o", (settings, reason) => {
  expect(() => new ReedSolomon(settings)).toThrow(BadOptionsError);
  expect(() => new ReedSolomon(settings)).toThrow(reason);
});

test("refuses input of the wrong shape", () => {
  const code = new ReedSolomon();
  expect(() => code.encode(new Uint8Array(224))).toThrow(BadInputError);
  expect(() => code.encode("text")).toThrow(BadInputError);
  expect(() => code.decode(new Uint8Array(31))).toThrow(BadInputError);
  expect(() => code.decode(new Uint8Array(40), { erasures: [40] })).toThrow(BadInputError);
  expect(() => code.encodeColumns(new Uint8Array(101), 2)).toThrow(BadInputError);
  expect(() => code.decodeColumns(new Uint8Array(100), 2, { to: 3 })).toThrow(BadOptionsError);
});
