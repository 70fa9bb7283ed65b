import { compress } from "bitloom";
import { bitloom, npmPeer } from "../contenders.js";
import { runContest } from "../contest.js";
import type { Suite, SuiteContext } from "../suite.js";
import { printTable } from "../table.js";

interface Compressjs {
  readonly PPM: {
    compressFile(input: Uint8Array): Uint8Array;
    decompressFile(input: Uint8Array): Uint8Array;
  };
}

const PIPELINES = [
  "ppm",
  "ppm:order=5,escape=d",
  "ctw",
  "range:model=kt",
  "range:model=escape-d,model.order=2",
  "enumerative",
];

/** The bits per byte of each file, which is how papers on these methods report them. */
function printRates({ corpora, only }: SuiteContext): void {
  const pipelines = ["ppm", "ctw"].filter(
    (id) => only.length === 0 || only.some((part) => `bitloom ${id}`.includes(part)),
  );
  if (pipelines.length === 0) return;
  const files = corpora.flatMap((corpus) => corpus.files).filter(({ bytes }) => bytes.length > 0);
  printTable(
    "Bits per byte, container included",
    ["file", ...pipelines],
    files.map(({ name, bytes }) => [
      name,
      ...pipelines.map((pipeline) => ((8 * compress(bytes, { pipeline }).length) / bytes.length).toFixed(3)),
    ]),
  );
}

const suite: Suite = {
  summary:
    "PPM, context-tree weighting and the counting models, beside compressjs's PPM (which takes minutes)",
  needsFiles: true,
  run(context) {
    const contenders = [
      ...[...PIPELINES, ...context.pipelines].map((pipeline) => bitloom(pipeline)),
      npmPeer<Compressjs>("compressjs PPM", "compressjs", ({ PPM }) => ({
        encode: (input) => PPM.compressFile(input),
        decode: (bytes) => PPM.decompressFile(bytes),
      })),
    ];
    runContest(context, contenders, [["bitloom ppm", "compressjs PPM"]]);
    printRates(context);
  },
};
export default suite;
