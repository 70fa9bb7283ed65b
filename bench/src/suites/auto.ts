import { createRandom, formatCount } from "@bitloom/core";
import { inspect } from "bitloom";
import { bitloom, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

/** Two slow waves and a little noise, as a sensor gives. */
function measurements(length: number): { name: string; bytes: Uint8Array }[] {
  const random = createRandom(1);
  const values = Array.from(
    { length },
    (_, index) => 20 + 5 * Math.sin(index / 300) + Math.sin(index / 37) + 0.002 * random.gaussian(),
  );
  const arrays = [Float32Array.from(values), Int32Array.from(values, (value) => 10_000 * value)];
  return arrays.map((array) => ({
    name: `${array.constructor.name}(${length})`,
    bytes: new Uint8Array(array.buffer),
  }));
}

const suite: Suite = {
  summary: "auto beside default, on smooth measurements and on each file given",
  needsFiles: false,
  async run({ corpora, rounds }) {
    const inputs = [...measurements(250_000), ...measurements(500), ...corpora.flatMap(({ files }) => files)];
    const contenders = [bitloom("default"), bitloom("auto")] as Required<Contender>[];
    const rows: string[][] = [];
    for (const { name, bytes } of inputs) {
      const [usual, chosen] = contenders.map((contender) => roundTrip(contender, bytes, name));
      const [usualTime, time] = race(
        contenders.map(
          ({ codec }) =>
            () =>
              codec.encode(bytes),
        ),
        rounds,
      );
      const pipelines = new Set((await inspect(chosen)).blocks.map((block) => block.pipeline));
      const size = (chosen.length / usual.length).toFixed(3);
      rows.push([name, formatCount(usual.length), size, figure(time / usualTime), [...pipelines].join(", ")]);
    }
    printTable(
      "Bytes with default; auto's size and time as multiples of default's",
      ["input", "default", "size", "time", "chosen"],
      rows,
    );
  },
};
export default suite;
