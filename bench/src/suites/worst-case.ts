import { createRandom, formatCount } from "@bitloom/core";
import { conformanceSamples } from "@bitloom/core/testing";
import { bitloom, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

function repeatTo(pattern: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => pattern[index % pattern.length]);
}

function hardInputs(length: number): [string, Uint8Array][] {
  const random = createRandom(1);
  const fibonacci = conformanceSamples().find(({ name }) => name === "the Fibonacci word")?.bytes ?? [];
  return [
    ["one run", new Uint8Array(length)],
    ["period 2", repeatTo(Uint8Array.of(97, 98), length)],
    ["period 1,000", repeatTo(random.bytes(1000), length)],
    ["Fibonacci word, repeated", repeatTo(Uint8Array.from(fibonacci), length)],
    ["random, 2 letters", random.bytes(length).map((byte) => byte & 1)],
    ["random, 64 letters", random.bytes(length).map((byte) => 48 + (byte & 63))],
    ["random bytes", random.bytes(length)],
  ];
}

const suite: Suite = {
  summary: "Runs, periodic data and random data beside text of the same length (give a folder of text)",
  needsFiles: true,
  run({ joined, rounds, pipelines }) {
    const inputs: [string, Uint8Array][] = [["the given files", joined], ...hardInputs(joined.length)];
    for (const pipeline of pipelines.length > 0 ? pipelines : ["default"]) {
      const contender = bitloom(pipeline) as Required<Contender>;
      const encoded = inputs.map(([name, bytes]) => roundTrip(contender, bytes, name));
      const tasks = inputs.flatMap(([, bytes], index) => [
        () => contender.codec.encode(bytes),
        () => contender.codec.decode(encoded[index], bytes.length),
      ]);
      const times = race(tasks, rounds);
      printTable(
        `${pipeline}, on ${formatCount(joined.length)} bytes: time as a multiple of that for the given files`,
        ["input", "bytes", "encode", "decode"],
        inputs.map(([name], index) => [
          name,
          formatCount(encoded[index].length),
          figure(times[2 * index] / times[0]),
          figure(times[2 * index + 1] / times[1]),
        ]),
      );
    }
  },
};
export default suite;
