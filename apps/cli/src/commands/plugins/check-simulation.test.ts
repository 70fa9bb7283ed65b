import { channelModels } from "@bitloom/channel";
import { createRegistry } from "bitloom";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { checkChannel, checkLink } from "./check-simulation.js";

const softly = (bits) => Float32Array.from(bits, (bit) => 1 - 2 * bit);
const reasons = (failures) => failures.map(({ rule, message }) => `${rule}: ${message}`);
const coded = (parts) => ({
  id: "bad/code",
  link: () => ({ frameBits: 8, encode: (bits) => bits.slice(), decode: (soft) => soft, ...parts }),
});
const noisy = (send, parts) => ({ id: "bad/channel", open: () => ({ send }), ...parts });

test("built-in links and channels pass", () => {
  const codecs = createRegistry().codecs.map(({ codec }) => codec);
  const linked = codecs.filter(({ id }) => ["hamming", "golay", "interleave", "rs"].includes(id));
  expect(linked.map(checkLink)).toEqual([[], [], [], []]);
  const channels = channelModels().filter(({ id }) => id !== "matrix");
  expect(channels.map(checkChannel)).toEqual(channels.map(() => []));
});

test.each([
  [{}, undefined],
  [{ frameBits: 0.5 }, "frameBits is 0.5"],
  [{ encode: (bits) => [...bits] }, "encode did not return bits"],
  [{ encode: (bits) => bits.fill(0) }, "encode changed its input"],
  [{ decode: (soft) => soft.map((value) => -value) }, "with no noise, 8 of 8 bits came back wrong"],
  [{ decode: (soft) => soft.slice(0, 8) }, "decode gave 8 values for 24 bits"],
  [
    { decode: (soft) => soft.map((value) => value / Math.abs(value)) },
    "with every bit erased, decode gave NaN",
  ],
])("a link with %o", (parts, reason) => {
  expect(reasons(checkLink(coded(parts)))).toEqual(reason ? [`link: ${reason}`] : []);
});

test.each([
  ["soft values: send did not return a Float32Array", noisy((bits) => bits)],
  ["soft values: most values have the wrong sign", noisy((bits) => softly(bits).map((value) => -value))],
  ["soft values: send changed its input", noisy((bits) => softly(bits.fill(1)))],
  [
    "same seed: two runs with one seed differ",
    noisy((bits) => softly(bits).map((value) => value * Math.random())),
  ],
  ["limit: it gave NaN", noisy(softly, { limit: () => Number.NaN })],
])("%s", (reason, channel) => expect(reasons(checkChannel(channel))).toEqual([reason]));

test("a channel is opened with values that its options take, or is not called checked", () => {
  const needing = (option) => noisy((bits) => bits, { options: z.strictObject({ option }) });
  expect(checkChannel(needing(z.int().check(z.gte(50))))).toMatchObject([{ options: { option: 50 } }]);
  expect(checkChannel(needing(z.string()))).toBeUndefined();
});
