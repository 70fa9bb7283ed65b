import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { concatBytes, equalBytes, formatCount } from "@bitloom/core";
import { decodeBzip2, decodeGzip, decodeZ, encodeBzip2, encodeGzip, encodeZ } from "@bitloom/formats";
import { COMMAND, type Contender, isInstalled, loadPeer, native, runProgram } from "../contenders.js";
import { runContest } from "../contest.js";
import { isWanted, type Suite, type SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

type Filter = (bytes: Uint8Array) => Uint8Array;

interface SeekBzip {
  decode(file: Uint8Array, size: number): Uint8Array;
}

/** Enough blocks for the start of the command and its threads not to dominate. */
const THREADED_SIZE = 30_000_000;

/** seek-bzip only decodes, so it has a table of its own. */
function raceDecoders({ joined, rounds }: SuiteContext): void {
  const seekBzip = loadPeer<SeekBzip>("seek-bzip");
  const title = "MB/s decoding all the files joined, as bzip2 at level 9";
  const head = ["", "decode", "bitloom / this"];
  if (!seekBzip) {
    printTable(title, head, [["seek-bzip", "absent"]]);
    return;
  }
  const file = isInstalled("bzip2") ? runProgram(["bzip2", "-9c"], joined) : encodeBzip2(joined);
  const tasks = [() => decodeBzip2(file), () => seekBzip.decode(file, joined.length)];
  if (!tasks.every((task) => equalBytes(task(), joined)))
    throw new Error("a decoder did not restore the files.");
  const [ours, theirs] = race(tasks, rounds).map((seconds) => joined.length / 1e6 / seconds);
  printTable(title, head, [
    ["bitloom bzip2", figure(ours)],
    ["seek-bzip", figure(theirs), figure(ours / theirs)],
  ]);
}

function raceThreads({ joined, rounds, scratch }: SuiteContext): void {
  const input = concatBytes(Array.from({ length: Math.ceil(THREADED_SIZE / joined.length) }, () => joined));
  const path = join(scratch, "input");
  writeFileSync(path, input);
  const counts = [...new Set([1, availableParallelism()])];
  const outputs: Uint8Array[] = [];
  const tasks = counts.map((threads, index) => (): void => {
    outputs[index] = runProgram([process.execPath, COMMAND, "-c", "--format=bzip2", `-T${threads}`, path]);
  });
  const seconds = race(tasks, rounds);
  if (!outputs.every((output) => equalBytes(output, outputs[0])))
    throw new Error("threads change the output.");
  printTable(
    `The command on ${formatCount(input.length)} bytes, as bzip2; only the wall clock shows a gain`,
    ["threads", "MB/s", "speed-up"],
    counts.map((threads, index) => [
      String(threads),
      figure(input.length / 1e6 / seconds[index]),
      figure(seconds[0] / seconds[index]),
    ]),
  );
}

const suite: Suite = {
  summary: "bzip2, gzip and .Z beside the native tools and seek-bzip",
  needsFiles: true,
  run(context) {
    const ours = (name: string, encode: Filter, decode: Filter): Contender => ({
      name: `bitloom ${name}`,
      codec: { encode: (input) => encode(input), decode: (file) => decode(file) },
    });
    runContest(
      context,
      [
        ours("bzip2", encodeBzip2, decodeBzip2),
        native("bzip2 -9", "bzip2 -9c", "bzip2 -dc"),
        ours("gzip", encodeGzip, decodeGzip),
        native("gzip -6", "gzip -6c", "gzip -dc"),
        ours("z", encodeZ, decodeZ),
        native("compress", "compress -cf", "compress -dc"),
      ],
      [
        ["bitloom bzip2", "bzip2 -9"],
        ["bitloom gzip", "gzip -6"],
        ["bitloom z", "compress"],
      ],
    );
    if (isWanted(context.only, "seek-bzip")) raceDecoders(context);
    if (isWanted(context.only, "threads") && context.joined.length > 0) raceThreads(context);
  },
};
export default suite;
