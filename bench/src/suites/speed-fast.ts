import { formatCount } from "@bitloom/core";
import { runAgainKeepingMemory } from "../allocator.js";
import { bitloom, type Contender } from "../contenders.js";
import { roundTrip } from "../contest.js";
import { zstdWasm } from "../presets/zstd-wasm.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

/** Each preset, and the level of zstd that it is set beside. */
const PAIRS = [
  ["fast", 3],
  ["level1", 1],
] as const;

const suite: Suite = {
  summary: "fast and level 1 beside @bokuweb/zstd-wasm, all in this process",
  needsFiles: true,
  async run({ corpora, rounds }) {
    const peers = await Promise.all(PAIRS.map(([, level]) => zstdWasm(level)));
    if (!peers[0].codec) throw new Error("@bokuweb/zstd-wasm is not installed. Run npm run bench:peers.");
    const files = corpora.flatMap((corpus) => corpus.files);
    const megabytes = files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6;
    const rows = PAIRS.flatMap(([preset], pair) => {
      const peer = peers[pair];
      const contenders = [bitloom(preset), peer] as Required<Contender>[];
      const sizes = [0, 0];
      // The two encodings and then the two decodings. They take turns on each file, and the best times are summed.
      const seconds = [0, 0, 0, 0];
      for (const { name, bytes } of files) {
        const encoded = contenders.map((contender) => roundTrip(contender, bytes, name));
        const encodings = contenders.map(
          ({ codec }) =>
            () =>
              codec.encode(bytes),
        );
        const decodings = contenders.map(
          ({ codec }, index) =>
            () =>
              codec.decode(encoded[index], bytes.length),
        );
        for (const [index, best] of race([...encodings, ...decodings], rounds).entries())
          seconds[index] += best;
        for (const [index, { length }] of encoded.entries()) sizes[index] += length;
      }
      return [
        ...contenders.map(({ name }, index) => [
          name,
          formatCount(sizes[index]),
          figure(megabytes / seconds[index]),
          figure(megabytes / seconds[2 + index]),
        ]),
        [
          `${preset} / ${peer.name}`,
          (sizes[0] / sizes[1]).toFixed(3),
          (seconds[1] / seconds[0]).toFixed(2),
          (seconds[3] / seconds[2]).toFixed(2),
        ],
      ];
    });
    printTable("Bytes, each file on its own; MB/s on one thread", ["", "bytes", "encode", "decode"], rows);
    runAgainKeepingMemory();
  },
};
export default suite;
