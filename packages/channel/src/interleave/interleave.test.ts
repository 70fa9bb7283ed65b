import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { stage } from "../codes.fixture.js";
import { deinterleave, interleave } from "../index.js";

const counting = (length) => Uint16Array.from({ length }, (_, index) => index);

test("rows are read by columns, and the remainder joins the last group", () => {
  const settings = { width: 3, depth: 2 };
  expect([...interleave(counting(13), settings)]).toEqual([0, 3, 1, 4, 2, 5, 6, 9, 12, 7, 10, 8, 11]);
});

test("a burst of `depth` symbols hits no row twice, wherever it falls", () => {
  const settings = { width: 7, depth: 5 };
  for (let length = 35; length < 150; length++) {
    const sent = interleave(counting(length), settings);
    expect(deinterleave(sent, settings)).toEqual(counting(length));
    const rows = Array.from(sent, (place) => Math.floor(place / 7));
    expect(rows.every((row, index) => !rows.slice(index + 1, index + 5).includes(row))).toBe(true);
  }
});

test("interleaved bits let Hamming's code survive a burst", () => {
  const [hamming, mixer] = [stage("hamming"), stage("interleave", { unit: "bit", width: 7, depth: 64 })];
  const input = createRandom(1).bytes(100);
  const damaged = mixer
    .encode(hamming.encode(input))
    .map((byte, index) => (index >= 50 && index < 58 ? ~byte : byte));
  expect(hamming.decode(mixer.decode(damaged))).toEqual(input);
});
