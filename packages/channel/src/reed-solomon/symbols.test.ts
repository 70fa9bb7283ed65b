import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { pick, stage } from "../codes.fixture.js";
import { ReedSolomon } from "../index.js";

test("the mode messages and data of Aztec codes, from ZXing's tests", () => {
  const parityOf = (m, parity, message) => [
    ...new ReedSolomon({ m, parity, firstRoot: 1 }).encode(Uint8Array.from(message)).subarray(-parity),
  ];
  expect(parityOf(4, 5, [5, 6])).toEqual([3, 2, 11, 11, 7]);
  expect(parityOf(6, 11, [9, 50, 1, 41, 47, 2, 39, 37, 1, 27])).toEqual([
    44, 2, 13, 13, 10, 22, 40, 9, 34, 10, 20,
  ]);
});

test("in the field of AES, with the element 3, the generator is (x + 1)(x + 3)", () => {
  expect([...new ReedSolomon({ polynomial: 0x11b, element: 3, parity: 2 }).encode(Uint8Array.of(1))]).toEqual(
    [1, 2, 3],
  );
});

test.each([3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15, 16])(
  "over GF(2^%i), e + 2t = parity is corrected, and what is vouched for is a codeword",
  (m) => {
    const random = createRandom(m);
    const parity = Math.min(11, 2 ** m - 3);
    const code = new ReedSolomon({ m, parity, n: Math.min(300, 2 ** m - 1), firstRoot: m - 3, rootStep: 2 });
    const word = code.encode(
      (m > 8 ? Uint16Array : Uint8Array).from({ length: code.k }, () => random.below(2 ** m)),
    );
    for (let trial = 0; trial < 40; trial++) {
      const erased = trial % parity;
      const within = trial < 20;
      const places = pick(random, code.n, erased + ((parity - erased) >> 1) + Number(!within));
      const received = word.map(
        (symbol, index) => symbol ^ (places.includes(index) ? 1 + random.below(2 ** m - 1) : 0),
      );
      const result = code.decode(received, { erasures: places.slice(0, erased) });
      if (within || result.ok)
        expect(String(result.codeword)).toBe(String(within ? word : code.encode(result.message)));
    }
  },
);

test("a long message takes erasures anywhere, and names the codewords that fail", () => {
  const code = new ReedSolomon({ parity: 8 });
  const message = createRandom(1).bytes(600);
  const words = code.encodeAll(message);
  expect(words).toEqual(stage("rs", { parity: 8 }).encode(message));
  const erasures = [...Array.from({ length: 16 }, (_, index) => 247 + index), 623];
  const damaged = words.map((byte, index) => (erasures.includes(index) ? ~byte : byte));
  expect(code.decodeAll(damaged, { erasures })).toMatchObject({
    ok: true,
    message,
    positions: erasures,
    failed: [],
  });
  expect(code.decodeAll(damaged)).toMatchObject({ ok: false, failed: [0, 1] });
  expect(() => code.decodeAll(words.subarray(0, 260))).toThrow(/some are missing/);
});

test.each([
  [() => new ReedSolomon({ standard: "qr" }), /needs the parity/],
  [() => stage("rs", { standard: "qr" }), /needs the parity/],
  [() => new ReedSolomon({ m: 4, parity: 4, polynomial: 0x1f }), /Try element=3/],
  [() => new ReedSolomon({ m: 4, parity: 4, polynomial: 0x15 }), /has factors/],
  [() => new ReedSolomon({ m: 4, parity: 4 }).encode(Uint8Array.of(16)), /below 16/],
  [() => new ReedSolomon({ m: 10 }).encode(Uint8Array.of(1)), /Uint16Array/],
  [() => stage("rs", { m: 4, parity: 4, rootStep: 3 }), /shares a factor with 15/],
])("refuses %s", (make, reason) => expect(make).toThrow(reason));
