import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@bitloom/core";
import { normalize } from "@bitloom/measures";
import { COMMAND, runProgram } from "../contenders.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";

const GNU_TIME = "/usr/bin/time";
const WEIGHTS = 1_000_000;
const HUFFMAN = "code build huffman --weights";

function counts(): [word: string, count: number][] {
  const random = createRandom(1);
  return Array.from({ length: WEIGHTS }, (_, index) => [`w${index}`, 1 + random.below(1_000_000)]);
}

function channel(size: number, entry: (input: number, output: number, chance: number) => number): number[][] {
  const random = createRandom(2);
  return Array.from({ length: size }, (_, x) =>
    normalize(Array.from({ length: size }, (_, y) => entry(x, y, random.float()))),
  );
}

const dense = (size: number): number[][] => channel(size, (_x, _y, chance) => chance);
const lines = (rows: readonly (readonly unknown[])[], delimiter: string = ","): string =>
  rows.map((row) => row.join(delimiter)).join("\n");
const fixed = (rows: readonly number[][], places: number): string[][] =>
  rows.map((row) => row.map((value) => value.toFixed(places)));

const CASES: readonly (readonly [name: string, command: string, file: () => string])[] = [
  ["a million counts, CSV", HUFFMAN, () => lines(counts())],
  [
    "a million counts, JSON in and out",
    `code build huffman --json --weights`,
    () => JSON.stringify(Object.fromEntries(counts())),
  ],
  [
    "a million decimals, spaces",
    HUFFMAN,
    () =>
      lines(
        counts().map(([word, count]) => [word, (count / 7e11).toPrecision(12)]),
        " ",
      ),
  ],
  ["random matrix of 1,050², 17 digits", "capacity", () => lines(dense(1050))],
  ["random matrix of 1,050², JSON", "capacity", () => JSON.stringify(dense(1050))],
  ["random matrix of 1,630², 6 places", "capacity", () => lines(fixed(dense(1630), 6))],
  [
    "noisy identity of 1,630², decimal commas",
    "capacity",
    () =>
      lines(
        fixed(
          channel(1630, (x, y, chance) => (x === y ? 5000 : chance)),
          6,
        ),
        ";",
      ).replaceAll(".", ","),
  ],
];

const suite: Suite = {
  summary: "The command on large tables: time and peak memory (--only picks rows)",
  needsFiles: false,
  run({ scratch, only }) {
    if (!existsSync(GNU_TIME)) throw new Error("this suite needs GNU time.");
    const rows = CASES.filter(([name]) => isWanted(only, name)).map(([name, command, file]) => {
      writeFileSync(join(scratch, "table"), file());
      const script = `${GNU_TIME} -f "%e %U %S %M" -o used "$@" ${command} table > report`;
      runProgram(["sh", "-c", script, "sh", process.execPath, COMMAND], undefined, scratch);
      const [seconds, user, system, peak] = readFileSync(join(scratch, "used"), "utf8")
        .split(" ")
        .map(Number);
      const megabytes = statSync(join(scratch, "table")).size / 1e6;
      return [name, command.split(" --")[0], ...[megabytes, seconds, user + system, peak / 1024].map(figure)];
    });
    printTable("One run of each", ["table", "command", "MB", "seconds", "CPU seconds", "peak MiB"], rows);
  },
};
export default suite;
