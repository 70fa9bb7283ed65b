import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, isInstalled, runProgram } from "../contenders.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const SMALL = 10_000_000;
const LARGE = 80_000_000;
/** Each reads a file and writes one, on one thread: to compress, and to decompress. */
const BITLOOM = ['"$1" "$2" -fT1 input -o ours', '"$1" "$2" -dfT1 ours -o from-ours'];
const BZIP3 = ["bzip3 -ef -j1 input theirs", "bzip3 -df -j1 theirs from-theirs"];

/** The data again and again, each copy under another XOR, so that the window finds no copy in another. */
function lengthen(data: Uint8Array, length: number): Uint8Array {
  return new Uint8Array(length).map(
    (_, index) => data[index % data.length] ^ Math.floor(index / data.length),
  );
}

const suite: Suite = {
  summary:
    "The command with default beside bzip3, on one thread: each file of 10 MB or more, and 80 MB of them all",
  needsFiles: true,
  run({ corpora, joined, only, rounds, scratch }) {
    if (!isInstalled("bzip3")) throw new Error("bzip3 is not installed.");
    const inputs = [
      ...corpora.flatMap(({ files }) => files).filter(({ bytes }) => bytes.length >= SMALL),
      { name: "80 MB", bytes: lengthen(joined, LARGE) },
    ].filter(({ name }) => isWanted(only, name));
    const shell = (line: string): unknown =>
      runProgram(["sh", "-c", line, "sh", process.execPath, COMMAND], undefined, scratch);
    const sizeOf = (name: string): number => statSync(join(scratch, name)).size;
    const rows = inputs.map(({ name, bytes }) => {
      writeFileSync(join(scratch, "input"), bytes);
      const speeds = BITLOOM.flatMap((line, direction) => {
        const [ours, theirs] = race([() => shell(line), () => shell(BZIP3[direction])], rounds);
        return [bytes.length / 1e6 / ours, bytes.length / 1e6 / theirs, theirs / ours];
      });
      shell("cmp input from-ours && cmp input from-theirs");
      return [name, (sizeOf("ours") / sizeOf("theirs")).toFixed(3), ...speeds.map(figure)];
    });
    printTable(
      "Whole commands, start-up included, in MB/s",
      ["", "size over bzip3's", "compress", "bzip3", "ratio", "decompress", "bzip3", "ratio"],
      rows,
    );
  },
};
export default suite;
