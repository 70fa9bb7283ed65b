import { createCipheriv, createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readSync, rmSync, statSync, utimesSync, writeSync } from "node:fs";
import { join } from "node:path";
import { formatCount } from "@bitloom/core";
import { COMMAND, isInstalled, runProgram } from "../contenders.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { timeOnce } from "../timing.js";

const DEFAULT_SIZE = 100_000_000;
const CHUNK_SIZE = 1_048_576;
const BURST = 0.07;
/** The file keeps this time, or its damage would pass for an edit. */
const TIME = 1_600_000_000;
const TASKS = ["create", "test", "repair a 7% burst"];

interface Tool {
  readonly name: string;
  readonly suffix: string;
  /** Its command for each task. */
  readonly commands: readonly (readonly string[])[];
}

const TOOLS: readonly Tool[] = [
  {
    name: "bitloom",
    suffix: ".blp",
    commands: ["protect", "test", "repair"].map((task) => [process.execPath, COMMAND, task, "data"]),
  },
  {
    name: "par2",
    suffix: ".par2",
    commands: ["create -q -r10 data", "verify -q data.par2", "repair -q data.par2"].map((words) => [
      "par2",
      ...words.split(" "),
    ]),
  },
];

/** Writes repeatable noise into a file. */
function writeNoise(path: string, flags: string, start: number, length: number, seed: number): void {
  const cipher = createCipheriv("aes-128-ctr", new Uint8Array(16).fill(seed), new Uint8Array(16));
  const zeros = new Uint8Array(CHUNK_SIZE);
  const descriptor = openSync(path, flags);
  for (let done = 0; done < length; done += CHUNK_SIZE)
    writeSync(descriptor, cipher.update(zeros), 0, Math.min(CHUNK_SIZE, length - done), start + done);
  closeSync(descriptor);
  utimesSync(path, TIME, TIME);
}

function digestOf(path: string): string {
  const [hash, chunk, descriptor] = [createHash("sha256"), new Uint8Array(CHUNK_SIZE), openSync(path, "r")];
  for (let count = readSync(descriptor, chunk); count > 0; count = readSync(descriptor, chunk))
    hash.update(chunk.subarray(0, count));
  closeSync(descriptor);
  return hash.digest("hex");
}

/** The seconds of each task, and the bytes of recovery data. */
function measure(
  { name, suffix, commands }: Tool,
  size: number,
  scratch: string,
): { seconds: number[]; added: number } {
  const path = join(scratch, "data");
  const run = (command: readonly string[]): number => timeOnce(() => runProgram(command, undefined, scratch));
  writeNoise(path, "w", 0, size, 1);
  const digest = digestOf(path);
  const seconds = [run(commands[0]), run(commands[1])];
  const made = readdirSync(scratch).filter((file) => file.endsWith(suffix));
  const added = made.reduce((sum, file) => sum + statSync(join(scratch, file)).size, 0);
  writeNoise(path, "r+", Math.floor(size / 3), Math.floor(BURST * size), 2);
  seconds.push(run(commands[2]));
  if (digestOf(path) !== digest) throw new Error(`${name} did not restore the file.`);
  for (const file of readdirSync(scratch)) rmSync(join(scratch, file));
  return { seconds, added };
}

const suite: Suite = {
  summary: "Recovery files at 10%, beside par2",
  needsFiles: false,
  run({ scratch, rounds, only, size = DEFAULT_SIZE }) {
    const tools = TOOLS.filter(({ name, commands }) => isWanted(only, name) && isInstalled(commands[0][0]));
    const runs = Array.from({ length: rounds }, () => tools.map((tool) => measure(tool, size, scratch)));
    const rows = TASKS.map((task, index) => {
      const best = tools.map((_, tool) => Math.min(...runs.map((run) => run[tool].seconds[index])));
      return [
        `${task}, seconds`,
        ...best.map((seconds) => figure(seconds)),
        best.length > 1 ? figure(best[1] / best[0]) : "",
      ];
    });
    printTable(
      `${formatCount(size)} bytes, whole commands`,
      ["", ...tools.map(({ name }) => name), "speed ratio"],
      [...rows, ["size", ...runs[0].map(({ added }) => `${((100 * added) / size).toFixed(1)}%`), ""]],
    );
  },
};
export default suite;
