import { formatCount } from "@bitloom/core";
import { bareStages, bitloom, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const COUNT = 1000;
const SIZE = 1000;

const suite: Suite = {
  summary: "1,000 messages of 1 kB, each in a call of its own, beside the same bytes in one piece",
  needsFiles: true,
  run({ joined, rounds, pipelines }) {
    if (joined.length < COUNT * SIZE) throw new Error("the messages suite needs 1 MB of files.");
    const whole = joined.subarray(0, COUNT * SIZE);
    const messages = Array.from({ length: COUNT }, (_, index) =>
      whole.subarray(index * SIZE, (index + 1) * SIZE),
    );
    const contenders = [
      ...(pipelines.length > 0 ? pipelines : ["fast", "default", "auto"]).map((pipeline) =>
        bitloom(pipeline),
      ),
      { ...bareStages("lzfast"), name: "lzfast, with no container" },
    ] as Required<Contender>[];
    const rows = contenders.map((contender) => {
      const { encode, decode } = contender.codec;
      const file = roundTrip(contender, whole, "the whole");
      const files = messages.map((message) => roundTrip(contender, message, "a message"));
      const [encodeWhole, encodeEach, decodeWhole, decodeEach] = race(
        [
          () => encode(whole),
          () => messages.map((message) => encode(message)),
          () => decode(file, whole.length),
          () => files.map((each) => decode(each, SIZE)),
        ],
        rounds,
      );
      const bytes = files.reduce((sum, each) => sum + each.length, 0);
      const microseconds = [encodeEach, decodeEach].map((seconds) => (1e6 * seconds) / COUNT);
      const multiples = [encodeEach / encodeWhole, decodeEach / decodeWhole];
      return [contender.name, formatCount(bytes), ...[...microseconds, ...multiples].map(figure)];
    });
    printTable(
      "Microseconds a message, and the time for all as a multiple of that for one piece",
      ["", "bytes", "encode µs", "decode µs", "encode", "decode"],
      rows,
    );
  },
};
export default suite;
