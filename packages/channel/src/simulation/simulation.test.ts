import { UncorrectableError } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { stage } from "../codes.fixture.js";
import {
  addTallies,
  awgnChannel,
  becChannel,
  bscChannel,
  burstChannel,
  errorRates,
  Simulation,
} from "../index.js";

const awgn = (ebN0, decisions) => (random, rate) => awgnChannel({ ebN0, rate, decisions }, random);
const bsc = (p) => (random) => bscChannel({ p }, random);

function measure(stages, channel, frames) {
  const simulation = new Simulation(stages);
  const tally = simulation.run({ channel, seed: 1, frames });
  return { ...tally, ...errorRates(tally, simulation.frameBits) };
}

/** Within three standard deviations of the difference, given the frames behind each figure. */
function expectRate({ fer, frames }, expected, theirFrames = Infinity) {
  const deviation = Math.sqrt(expected * (1 - expected) * (1 / frames + 1 / theirFrames));
  expect(Math.abs(fer - expected)).toBeLessThan(3 * deviation);
}

describe("published error rates", () => {
  // From the AFF3CT project's error_rate_references.
  test.each([
    ["hamming", 2, 0.126, 39_712, 30_000],
    ["hamming", 6, 0.00572, 174_960, 150_000],
    ["rs", 5.2, 0.449, 2275, 500],
    ["rs", 5.6, 0.0812, 12_352, 1000],
  ])("%s at %d dB", (id, ebN0, fer, theirFrames, frames) => {
    expectRate(measure([stage(id)], awgn(ebN0), frames), fer, theirFrames);
  });

  test.each([
    [3.25, 0.256, 500],
    [3, 0.444, 300],
  ])("ldpc (648, 540) at %d dB", (ebN0, fer, frames) => {
    const ratio = measure([stage("ldpc", { k: 540, iterations: 10 })], awgn(ebN0), frames).fer / fer;
    expect(ratio).toBeLessThan(1.3);
    expect(ratio).toBeGreaterThan(0.6);
  });

  // Measured with libfec.
  test.each([
    [2, "soft", 5.1e-3],
    [4, "hard", 5.2e-3],
  ])("convolutional at %d dB, %s", (ebN0, decisions, ber) => {
    const ratio = measure([stage("convolutional")], awgn(ebN0, decisions), 800).ber / ber;
    expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
  });
});

describe("exact error rates", () => {
  test("Golay's code fails on four errors or more", () => {
    const within = [1, 23, 253, 1771].reduce(
      (sum, ways, errors) => sum + ways * 0.08 ** errors * 0.92 ** (23 - errors),
      0,
    );
    expectRate(measure([stage("golay")], bsc(0.08), 20_000), 1 - within);
  });

  test("soft repetition gains nothing over no code", () => {
    expectRate(measure([stage("repetition")], awgn(0), 40_000), 0.0786496);
    expect(measure([], awgn(0), 100).ber).toBeCloseTo(0.0786496, 2);
  });

  test("decoders use erasures", () => {
    const bec = (p) => (random) => becChannel({ p }, random);
    // About 19 bytes a word are erased: within 32, though beyond 16.
    expect(measure([stage("rs")], bec(0.0095), 100).frameErrors).toBeLessThan(2);
    expect(measure([stage("ldpc")], bec(0.35), 50).frameErrors).toBe(0);
    expect(measure([stage("golay")], bec(0.1), 2000).fer).toBeLessThan(0.002);
  });
});

test("a frame is a codeword of the outermost code, and the rate counts everything sent", () => {
  expect(new Simulation([stage("hamming")])).toMatchObject({ frameBits: 4, rate: 4 / 7 });
  expect(new Simulation([stage("convolutional")])).toMatchObject({ frameBits: 1024, rate: 1024 / 2060 });
  const classic = new Simulation(["rs", "interleave", "convolutional"].map((id) => stage(id)));
  expect(classic).toMatchObject({
    frameBits: 1784,
    batchFrames: 16,
    rate: (16 * 1784) / (2 * (16 * 2040 + 6)),
  });
  expect(() => new Simulation([stage("rs")], { frameBits: 8 })).toThrow(/has 1784 data bits/);
});

test("an inner code of any length may follow any outer code", () => {
  for (const ids of [
    ["golay", "rs"],
    ["rs", "ldpc"],
    ["ldpc", "hamming"],
    ["convolutional", "interleave", "linear"],
  ]) {
    expect(
      measure(
        ids.map((id) => stage(id)),
        bsc(0.001),
        12,
      ).frameErrors,
    ).toBe(0);
  }
});

test("interleaving spreads bursts", () => {
  const bursts = (random) => burstChannel({ p: 1e-4, length: 200 }, random);
  const plain = measure([stage("rs")], bursts, 320).frameErrors;
  expect(measure([stage("rs"), stage("interleave")], bursts, 320).frameErrors).toBeLessThan(plain / 4);
});

test("any split of a run adds up to the whole, and it stops at the very frame of the last error", () => {
  const simulation = new Simulation([stage("hamming")]);
  const run = (from, frames, errors) => simulation.run({ channel: awgn(3), seed: 5, from, frames, errors });
  expect(addTallies(run(0, 1), run(1, 1500), run(1501, 0), run(1501, 3499))).toEqual(run(0, 5000));
  const stopped = run(0, 5000, 100);
  expect(stopped).toEqual(run(0, stopped.frames));
  expect([run(0, stopped.frames - 1).frameErrors, stopped.frameErrors]).toEqual([99, 100]);
});

test("any protect codec can be simulated, and a frame that it refuses is lost", () => {
  const twice = {
    codec: { id: "acme/twice", role: "protect" },
    encode: (input) => Uint8Array.of(...input, ...input),
    decode(input) {
      if (input[0] !== input[1]) throw new UncorrectableError("the copies differ.");
      return input.slice(1);
    },
  };
  const simulation = new Simulation([twice], { frameBits: 8 });
  const tally = simulation.run({ channel: bsc(0.01), seed: 1, frames: 5000 });
  expect(simulation.rate).toBe(0.5);
  expectRate({ ...tally, ...errorRates(tally, 8) }, 1 - 0.99 ** 16);
  expect(() => new Simulation([twice])).toThrow(/does not restore its input/);
  expect(() => new Simulation([{ codec: { id: "bwt", role: "transform" } }])).toThrow(/not a channel code/);
});

describe("intervals", () => {
  test("Wilson's, as Newcombe tabulates it", () => {
    const interval = (frameErrors, frames) => {
      const { ferLow, ferHigh } = errorRates(
        { frames, frameErrors, bitErrors: frameErrors, squaredBitErrors: frameErrors },
        1,
      );
      return [ferLow.toFixed(4), ferHigh.toFixed(4)];
    };
    expect(interval(81, 263)).toEqual(["0.2553", "0.3662"]);
    expect(interval(0, 20)).toEqual(["0.0000", "0.1611"]);
  });

  test("that of the bit error rate covers the truth about 95% of the time, though errors cluster", () => {
    const simulation = new Simulation([], { frameBits: 512 });
    const channel = (random) => burstChannel({ p: 2e-3, length: 20 }, random);
    const truth = (0.5 * 0.04) / 1.04;
    const covering = Array.from({ length: 200 }, (_, seed) =>
      errorRates(simulation.run({ channel, seed, frames: 64 }), 512),
    );
    const count = covering.filter(({ berLow, berHigh }) => berLow < truth && truth < berHigh).length;
    expect(count).toBeGreaterThan(175);
    expect(count).toBeLessThan(199);
  });
});
