import { createRandom, formatCount } from "@bitloom/core";
import { Analyzer, channelCapacity, normalize } from "@bitloom/measures";
import { gaussianSamples, measureQuantizers, plotQuantizers, printQuantizers } from "../limits/quantizers.js";
import { printStage } from "../limits/stage.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race, time } from "../timing.js";

const SIZE = 256;
const STREAM_BYTES = 100_000_000;

function printCapacities(rounds: number): void {
  const random = createRandom(1);
  const channels: Record<string, (input: number, output: number) => number> = {
    "uniform random entries": () => random.float(),
    "a few large entries a row": () => random.float() ** 20,
    "sampled Gaussian noise": (input, output) => Math.exp(-((input - output) ** 2) / 50),
    "nearly useless": () => 1 + random.float() / 100,
  };
  const rows = Object.entries(channels).map(([name, entry]) => {
    const channel = Array.from({ length: SIZE }, (_, x) =>
      normalize(Array.from({ length: SIZE }, (_, y) => entry(x, y))),
    );
    const solve = (): ReturnType<typeof channelCapacity> => channelCapacity(channel, { tolerance: 1e-6 });
    const { capacity, gap } = solve();
    return [name, capacity.toFixed(6), gap.toExponential(1), figure(race([solve], rounds)[0])];
  });
  printTable(
    `Channels of ${SIZE} by ${SIZE}, solved to 1e-6`,
    ["channel", "capacity", "certified gap", "seconds"],
    rows,
  );
}

/** Random bytes are the worst case: every count misses the cache. */
function printAnalysis(): void {
  const chunk = createRandom(2).bytes(STREAM_BYTES / 10);
  const seconds = time(() => {
    const analyzer = new Analyzer();
    for (let done = 0; done < STREAM_BYTES; done += chunk.length) analyzer.update(chunk);
    return analyzer.result();
  });
  printTable(
    "The analyzer, on random bytes",
    ["bytes", "seconds"],
    [[formatCount(STREAM_BYTES), figure(seconds)]],
  );
}

const suite: Suite = {
  summary: "Quantizers beside the rate-distortion function, the quantize stage, and the solver of capacities",
  needsFiles: false,
  async run({ rounds, plots }) {
    const results = measureQuantizers(gaussianSamples(1_000_000, 1), gaussianSamples(1_000_000, 2));
    printQuantizers(results);
    if (plots) await plotQuantizers(results, plots);
    printStage(rounds);
    printCapacities(rounds);
    printAnalysis();
  },
};
export default suite;
