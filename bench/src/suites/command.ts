import { closeSync, existsSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, runProgram } from "../contenders.js";
import type { Suite, SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { median, race, time } from "../timing.js";

const GNU_TIME = "/usr/bin/time";
const BITLOOM = [process.execPath, COMMAND];

/** Fills a file with the data again and again, each copy under another XOR, so that no copy repeats another. */
function writeLarge(path: string, data: Uint8Array, size: number): void {
  const file = openSync(path, "w");
  for (let written = 0, copy = 0; written < size; copy++) {
    written += writeSync(
      file,
      data.subarray(0, size - written).map((byte) => byte ^ copy),
    );
  }
  closeSync(file);
}

function startUp({ scratch, joined, rounds }: SuiteContext): void {
  writeFileSync(join(scratch, "small"), joined.subarray(0, 1000));
  const commands = [
    [process.execPath, "-e", "0"],
    [...BITLOOM, "-f", "small"],
    [...BITLOOM, "-df", "small.blm"],
  ];
  const times = race(
    commands.map((command) => () => runProgram(command, undefined, scratch)),
    3 * rounds,
  );
  const rows = ["node -e 0", "compress", "decompress"].map((name, index) => [
    name,
    figure(1000 * times[index]),
    figure(times[index] / times[0]),
  ]);
  printTable("A file of 1 kB", ["", "ms", "ratio"], rows);
}

/** Two commands share nothing and never wait for each other, so they show what the machine's second core is worth. */
const TWO_AT_ONCE = '"$@" -o left & "$@" -o right && wait $!';

function threads({ scratch, joined, rounds }: SuiteContext): void {
  writeLarge(join(scratch, "large"), joined, 64 * 2 ** 20);
  const commands = [
    ["compress", "large", "large.blm"],
    ["decompress", "large.blm", "restored"],
  ];
  const rows = commands.map(([name, input, output]) => {
    const command = [...BITLOOM, name, input, "-f"];
    const seconds = (words: string[]): number => time(() => runProgram(words, undefined, scratch));
    // A run outlasts the machine's quick and slow spells, so each is set against its neighbour, not against a best.
    const runs = Array.from({ length: rounds }, () => [
      seconds([...command, "-T1", "-o", output]),
      seconds([...command, "-T2", "-o", output]),
      seconds(["sh", "-c", TWO_AT_ONCE, "sh", ...command, "-T1"]),
    ]);
    const ratios = runs.map(([one, two]) => one / two);
    const figures = [runs.map(([one]) => one), runs.map(([, two]) => two), ratios].map(median);
    const cores = median(runs.map(([one, , both]) => (2 * one) / both));
    return [name, ...[...figures, Math.min(...ratios), Math.max(...ratios), cores].map(figure)];
  });
  runProgram(["cmp", "large", "restored"], undefined, scratch);
  printTable(
    `64 MiB, in seconds: medians of ${rounds} rounds`,
    ["", "one thread", "two threads", "speed-up", "least", "most", "that of two commands at once"],
    rows,
  );
}

function memory({ scratch, joined }: SuiteContext): void {
  const measured = `${GNU_TIME} -f %M -o peak "$@" -T 2`;
  const scripts = [
    `${measured} -f large`,
    `cat large | ${measured} > large.blm`,
    `${measured} -df large.blm -o restored`,
    `cat large.blm | ${measured} -d | cmp - large`,
  ];
  const rows = [1e8, 1e9].map((size) => {
    if (!existsSync(GNU_TIME)) return [`${size / 1e6} MB`, "GNU time is absent"];
    writeLarge(join(scratch, "large"), joined, size);
    const peaks = scripts.map((script) => {
      runProgram(["sh", "-c", script, "sh", ...BITLOOM], undefined, scratch);
      return figure(Number(readFileSync(join(scratch, "peak"), "utf8")) / 1024);
    });
    return [`${size / 1e6} MB`, ...peaks];
  });
  printTable(
    "Peak resident memory with two threads, in MiB",
    ["", "compress a file", "compress a pipe", "decompress a file", "decompress a pipe"],
    rows,
  );
}

const suite: Suite = {
  summary: "The command: start-up, threads and memory (--only picks among those)",
  needsFiles: true,
  run(context) {
    for (const [name, part] of Object.entries({ "start-up": startUp, threads, memory })) {
      if (context.only.length === 0 || context.only.includes(name)) part(context);
    }
  },
};
export default suite;
