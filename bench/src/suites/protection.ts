import { readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom, equalBytes } from "@bitloom/core";
import { BitloomError, compress, decompress } from "bitloom";
import { COMMAND, isInstalled, runProgram } from "../contenders.js";
import { scatter } from "../protection/damage.js";
import type { Suite, SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

const MEBIBYTE = 2 ** 20;

function protecting({ scratch, rounds }: SuiteContext): void {
  const size = 64 * MEBIBYTE;
  writeFileSync(join(scratch, "data"), createRandom(1).bytes(size));
  const parityFiles = (): string[] =>
    readdirSync(scratch)
      .filter((name) => name.endsWith(".par2"))
      .map((name) => join(scratch, name));
  const ours = (): unknown =>
    runProgram(
      [process.execPath, COMMAND, "-f", "-p", "store", "--protect", "10", "data"],
      undefined,
      scratch,
    );
  const par2 = (): void => {
    for (const path of parityFiles()) rmSync(path);
    runProgram(["par2", "create", "-q", "-r10", "data"], undefined, scratch);
  };
  const [time, peer] = race(isInstalled("par2") ? [ours, par2] : [ours], rounds);
  runProgram(
    ["sh", "-c", '"$0" "$1" -dc data.blm | cmp - data', process.execPath, COMMAND],
    undefined,
    scratch,
  );
  const overhead = (bytes: number): string => `${((100 * bytes) / size).toFixed(1)}%`;
  const added = parityFiles().reduce((sum, path) => sum + statSync(path).size, 0);
  printTable(
    "Protecting 64 MiB, whole commands",
    ["", "seconds", "overhead", "speed ratio"],
    [
      [
        "bitloom -p store --protect 10",
        figure(time),
        overhead(statSync(join(scratch, "data.blm")).size - size),
        peer ? figure(peer / time) : "",
      ],
      peer ? ["par2 create -r10", figure(peer), overhead(added)] : ["par2", "absent"],
    ],
  );
}

function reading({ joined, rounds }: SuiteContext): void {
  const file = compress(joined, { protect: 10 });
  const files = {
    unprotected: compress(joined),
    "protected, clean": file,
    "protected, bit errors at 5e-4": scatter(file, 5e-4, createRandom(1)),
  };
  for (const [name, bytes] of Object.entries(files))
    if (!equalBytes(decompress(bytes), joined)) throw new Error(`${name} was not restored.`);
  const times = race(
    Object.values(files).map((bytes) => () => decompress(bytes)),
    2 * rounds,
  );
  printTable(
    "Reading the joined files, with the default preset",
    ["", "seconds", "ratio"],
    Object.keys(files).map((name, index) => [name, figure(times[index]), figure(times[index] / times[0])]),
  );
}

/** The worst case for the search: nothing is found, though every byte could start a marker. */
function searching({ rounds }: SuiteContext): void {
  const sizes = [2, 20];
  const tasks = sizes.map((size) => {
    const garbage = new Uint8Array(size * MEBIBYTE).fill(0x89);
    return (): void => {
      try {
        decompress(garbage);
      } catch (error) {
        if (!(error instanceof BitloomError)) throw error;
      }
    };
  });
  const times = race(tasks, rounds);
  printTable(
    "Searching garbage for lost synchronisation",
    ["MiB", "seconds"],
    sizes.map((size, index) => [`${size}`, figure(times[index])]),
  );
}

const suite: Suite = {
  summary: "The cost of --protect",
  needsFiles: true,
  run(context) {
    for (const part of [protecting, reading, searching]) part(context);
  },
};
export default suite;
