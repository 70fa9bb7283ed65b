import { formatCount } from "@bitloom/core";
import { bitloom, type Contender, native } from "../contenders.js";
import { decodingSpeeds, encodeOnce } from "../presets/one-pass.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";

/** Decoding is so quick that it needs, and can afford, more rounds. */
const DECODINGS_PER_ROUND = 4;

const suite: Suite = {
  summary: "dense beside zstd -19 for size and encoding, and beside fast for decoding",
  needsFiles: true,
  run({ corpora, rounds }) {
    const files = corpora.flatMap((corpus) => corpus.files);
    const zstd = native("zstd -19", "zstd -19 --single-thread -q", "zstd -d -q");
    if (!zstd.codec) throw new Error("zstd is not installed.");
    const contenders = [bitloom("dense"), bitloom("fast"), zstd] as Required<Contender>[];
    const passes = contenders.map((contender) => encodeOnce(contender, files));
    for (const pass of passes) pass.verify();
    // zstd stays out of this race: starting a process makes the next task touch all its memory anew.
    const decode = decodingSpeeds(passes.slice(0, 2), files, DECODINGS_PER_ROUND * rounds);
    const [dense, , peer] = passes;
    printTable(
      "Bytes, each file on its own; MB/s on one thread",
      ["", "bytes", "encode", "decode"],
      [
        ...passes.map(({ total, encode }, index) => [
          contenders[index].name,
          formatCount(total),
          figure(encode),
          index in decode ? figure(decode[index]) : "",
        ]),
        ["dense / zstd -19", (dense.total / peer.total).toFixed(3), figure(dense.encode / peer.encode)],
        ["dense / fast", "", "", figure(decode[0] / decode[1])],
      ],
    );
  },
};
export default suite;
