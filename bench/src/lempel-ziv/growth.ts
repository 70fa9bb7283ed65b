import { createRandom, formatCount } from "@bitloom/core";
import { bareStages, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const SMALL = 200_000;

function hardInputs(length: number): Record<string, Uint8Array> {
  const random = createRandom(1);
  const period = random.bytes(1000);
  return {
    "one run": new Uint8Array(length).fill(97),
    "period 1,000": Uint8Array.from({ length }, (_, index) => period[index % period.length]),
    "random, 2 letters": random.bytes(length).map((byte) => byte & 1),
    "random bytes": random.bytes(length),
  };
}

/** Prints how much longer ten times the input takes. Linear time gives 10, and quadratic time 100. */
export function measureGrowth(pipelines: readonly string[], rounds: number): void {
  const inputs = hardInputs(10 * SMALL);
  const rows = pipelines.map((pipeline) => {
    const contender = bareStages(pipeline) as Required<Contender>;
    const ratios = Object.entries(inputs).map(([name, large]) => {
      const tasks = [large, large.subarray(0, SMALL)].map((input) => () => {
        contender.codec.decode(contender.codec.encode(input), input.length);
      });
      roundTrip(contender, large, name);
      const [longer, shorter] = race(tasks, rounds);
      return figure(longer / shorter);
    });
    return [pipeline, ...ratios];
  });
  printTable(
    `Time to encode and decode ${formatCount(10 * SMALL)} bytes, as a multiple of that for ${formatCount(SMALL)}`,
    ["", ...Object.keys(inputs)],
    rows,
  );
}
