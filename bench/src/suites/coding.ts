import { formatCount } from "@bitloom/core";
import { raceBitFields } from "../coding/bit-fields.js";
import { entropyPeers, HTS_ARITHMETIC, HTS_RANS, PAKO } from "../coding/peers.js";
import { bareStages } from "../contenders.js";
import { runContest } from "../contest.js";
import type { Suite } from "../suite.js";
import { printTable } from "../table.js";

const STAGES =
  "huffman rans tans range arithmetic adaptive-huffman tunstall fano shannon gilbert-moore".split(" ");

/** The order-0 entropy of a file, in bytes. */
function entropyBytes(bytes: Uint8Array): number {
  const counts = new Float64Array(256);
  for (const byte of bytes) counts[byte]++;
  return (
    counts.reduce((sum, count) => (count > 0 ? sum + count * Math.log2(bytes.length / count) : sum), 0) / 8
  );
}

const suite: Suite = {
  summary: "The entropy coders and bit fields beside the libraries on npm",
  needsFiles: true,
  run(context) {
    const { corpora, only, rounds, pipelines } = context;
    const contenders = [...[...STAGES, ...pipelines].map(bareStages), ...entropyPeers()];
    const results = runContest(context, contenders, [
      ["bitloom huffman", PAKO],
      ["bitloom rans", HTS_RANS],
      ["bitloom tans", HTS_RANS],
      ["bitloom range", HTS_ARITHMETIC],
    ]);
    const entropies = corpora.map(({ files }) =>
      files.reduce((sum, { bytes }) => sum + entropyBytes(bytes), 0),
    );
    const excess = (size: number, corpus: number): string =>
      `${(100 * (size / entropies[corpus] - 1)).toFixed(2)}%`;
    printTable(
      "Size above the order-0 entropy, tables included",
      ["", ...corpora.map(({ name }) => name)],
      [
        ["entropy, bytes", ...entropies.map((entropy) => formatCount(Math.round(entropy)))],
        ...results.map(({ name, sizes }) => [name, ...sizes.map(excess)]),
      ],
    );
    if (only.length > 0 && !only.includes("fields")) return;
    // bit-buffer 0.3.0 garbles a field that spans five bytes, so only aligned ones are wider than 25 bits.
    raceBitFields(1, 25, rounds);
    raceBitFields(1, 8, rounds);
    raceBitFields(8, 8, rounds);
    raceBitFields(11, 11, rounds);
    raceBitFields(32, 32, rounds);
  },
};
export default suite;
