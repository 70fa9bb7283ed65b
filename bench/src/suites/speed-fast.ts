import { formatCount } from "@bitloom/core";
import { bitloom, type Contender, loadPeer } from "../contenders.js";
import { roundTrip } from "../contest.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

interface ZstdWasm {
  init(): Promise<void>;
  compress(input: Uint8Array, level: number): Uint8Array;
  decompress(encoded: Uint8Array): Uint8Array;
}

/** Each preset, and the level of zstd that it is set beside. */
const PAIRS = [
  ["fast", 3],
  ["level1", 1],
] as const;

const suite: Suite = {
  summary: "fast and level 1 beside @bokuweb/zstd-wasm, all in this process",
  needsFiles: true,
  async run({ corpora, rounds }) {
    const zstd = loadPeer<ZstdWasm>("@bokuweb/zstd-wasm");
    if (!zstd) throw new Error("@bokuweb/zstd-wasm is not installed. Run npm run bench:peers.");
    await zstd.init();
    const files = corpora.flatMap((corpus) => corpus.files);
    const megabytes = files.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6;
    const rows = PAIRS.flatMap(([preset, level]) => {
      const peer = {
        name: `zstd-wasm ${level}`,
        codec: {
          encode: (input: Uint8Array) => zstd.compress(input, level),
          decode: (encoded: Uint8Array) => zstd.decompress(encoded),
        },
      };
      const contenders: Required<Contender>[] = [bitloom(preset) as Required<Contender>, peer];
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
  },
};
export default suite;
