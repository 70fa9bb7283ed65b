import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { concatBytes, equalBytes, formatCount } from "@bitloom/core";
import { COMMAND, isInstalled } from "../contenders.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const LEAST_SIZE = 80_000_000;
const BITLOOM = [process.execPath, COMMAND, "-T1"];

/** Runs a program with its standard output in a new file. */
function runInto(output: string, [program, ...words]: readonly string[]): void {
  if (output !== devNull) rmSync(output, { force: true });
  const file = openSync(output, "w");
  const { status } = spawnSync(program, words, { stdio: ["ignore", file, "inherit"] });
  closeSync(file);
  if (status !== 0) throw new Error(`${program} failed.`);
}

const suite: Suite = {
  summary: "The command with fast, beside native zstd -3, on one thread",
  needsFiles: true,
  run({ joined, rounds, scratch }) {
    if (!isInstalled("zstd")) return console.log("zstd is absent.");
    // Neither looks further back than 4 MiB, so with that much or more the copies do not show.
    const data = concatBytes(Array(Math.ceil(LEAST_SIZE / joined.length)).fill(joined));
    const [input, ours, theirs, output] = ["input", "input.blm", "input.zst", "output"].map((name) =>
      join(scratch, name),
    );
    const commands = {
      compress: [
        [...BITLOOM, "-p", "fast", "-c", input],
        ["zstd", "-3", "--single-thread", "-c", input],
      ],
      decompress: [
        [...BITLOOM, "-dc", ours],
        ["zstd", "-dc", theirs],
      ],
    };
    writeFileSync(input, data);
    for (const [index, file] of [ours, theirs].entries()) {
      runInto(file, commands.compress[index]);
      runInto(output, commands.decompress[index]);
      if (!equalBytes(readFileSync(output), data)) throw new Error(`${file} was not restored.`);
    }
    const rows = Object.entries({ "to a file": output, discarded: devNull }).flatMap(([place, path]) =>
      Object.entries(commands).map(([name, pair]) => {
        const tasks = pair.map((command) => () => runInto(path, command));
        const [own, peer] = race(tasks, rounds).map((seconds) => data.length / 1e6 / seconds);
        return [`${name}, ${place}`, ...[own, peer, own / peer].map(figure)];
      }),
    );
    printTable(`MB/s on ${formatCount(data.length)} bytes`, ["", "bitloom", "zstd", "ratio"], rows);
  },
};
export default suite;
