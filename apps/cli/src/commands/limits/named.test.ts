import { channelModels } from "@bitloom/channel";
import { namedChannels, namedSources } from "@bitloom/measures/named";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import { createRegistry } from "bitloom";
import { expect, test } from "vitest";

function choose(text, kinds) {
  const [kind, given] = chooseNamed(text, kinds, "kind");
  return [kind, resolveOptions(kind, given)];
}

test("every channel that can be simulated has a capacity", () => {
  expect(
    namedChannels(channelModels())
      .filter((kind) => !kind.solve)
      .map(({ id }) => id),
  ).toEqual(["matrix"]);
});

test.each([
  ["bsc:p=0.11", 0.500084],
  ["awgn:ebN0=0", 0.721452],
  ["burst:p=0.1,bad=0.11,good=0.11", 0.500084],
  ["symmetric:size=4,p=0.75", 0],
  ["symmetric:size=2,p=0.11", 0.500084],
  ["gaussian:snr=3", 1],
  ["parallel:noise=1_1_9,power=6", 2],
  ["coloured:a=0,power=3", 1],
])("the channel %s carries %f bits, and has a curve", (text, capacity) => {
  const [{ solve, axis }, options] = choose(text, namedChannels(channelModels()));
  expect(solve(options, 1).capacity).toBeCloseTo(capacity, 6);
  for (const end of axis.range(options))
    expect(solve({ ...options, [axis.option]: end }, 1).capacity).toBeGreaterThanOrEqual(0);
});

test.each([
  ["uniform:size=2", 0.11, 0.500084],
  ["gaussian:variance=4", 0.25, 2],
  ["generalized:shape=2,variance=4", 0.25, 2],
  ["vector:variances=4_1", 0.5, 3],
  ["autoregressive:a=0.5_-0.3,innovation=4", 0.25, 2],
])("the source %s needs at %f a rate of %f, and none at the end of its range", (text, distortion, bits) => {
  const [kind, options] = choose(text, namedSources());
  const { rate, range } = kind.curve(options);
  expect(rate(distortion)).toBeCloseTo(bits, 6);
  expect(rate(range[1])).toBeCloseTo(0, 9);
});

test("no preset is lossy", () => {
  const registry = createRegistry();
  expect(registry.presets.filter(({ id }) => registry.resolve(id).loss)).toEqual([]);
});
