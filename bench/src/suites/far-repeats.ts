import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compress, decompress } from "bitloom";
import { COMMAND, runProgram } from "../contenders.js";
import { isWanted, type Suite, type SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { median, time } from "../timing.js";

const BITLOOM = [process.execPath, COMMAND];

/** The size that a command makes of a file. With `restore`, the round trip is verified. */
function sizeOf(scratch: string, command: readonly string[], restore?: readonly string[]): number {
  const run = (words: readonly string[], script: string): unknown =>
    runProgram(["sh", "-c", script, "sh", ...words], undefined, scratch);
  run(command, '"$@" -c input > coded');
  if (restore) run(restore, '"$@" -dc coded | cmp - input');
  return statSync(join(scratch, "coded")).size;
}

function ratioRow(name: string, ours: number, theirs: number): string[] {
  return [name, ours.toLocaleString("en"), theirs.toLocaleString("en"), (ours / theirs).toFixed(3)];
}

function sizes({ corpora, scratch }: SuiteContext): void {
  const rows = corpora.flatMap(({ files }) =>
    files.flatMap(({ name, bytes }) => {
      writeFileSync(join(scratch, "input"), bytes);
      return [
        ratioRow(
          `${name}: default, xz -9`,
          sizeOf(scratch, BITLOOM, BITLOOM),
          sizeOf(scratch, ["xz", "-9", "-T1"]),
        ),
        ratioRow(
          `${name}: fast --long, zstd -3 --long`,
          sizeOf(scratch, [...BITLOOM, "-p", "fast", "--long"], BITLOOM),
          sizeOf(scratch, ["zstd", "-3", "--long"]),
        ),
      ];
    }),
  );
  printTable("Each file, in bytes", ["", "ours", "the peer's", "ratio"], rows);
}

function patch({ corpora, scratch }: SuiteContext): void {
  const [old, next] = corpora.flatMap(({ files }) => files);
  if (!next) throw new Error("a patch needs two files: the old one and the new one.");
  writeFileSync(join(scratch, "old"), old.bytes);
  writeFileSync(join(scratch, "input"), next.bytes);
  const ours = [...BITLOOM, "--patch-from", "old"];
  const theirs = sizeOf(scratch, ["zstd", "-q", "-19", "--patch-from=old"]);
  printTable(
    "A patch, in bytes",
    ["", "default", "zstd -19", "ratio"],
    [ratioRow(next.name, sizeOf(scratch, ours, ours), theirs)],
  );
}

function cost({ joined, rounds }: SuiteContext): void {
  const files = [undefined, 0].map((window) => compress(joined, { window }));
  if (Buffer.compare(decompress(files[0]), joined) !== 0) throw new Error("the round trip failed.");
  const slowdown = (task: (index: number) => unknown): string =>
    median(Array.from({ length: rounds }, () => time(() => task(0)) / time(() => task(1)))).toFixed(3);
  const row = [
    `${figure(joined.length / 1e6)} MB`,
    (files[0].length / files[1].length).toFixed(4),
    slowdown((index) => compress(joined, { window: index === 0 ? undefined : 0 })),
    slowdown((index) => decompress(files[index])),
  ];
  printTable(
    `default on the files joined, with its window against without: medians of ${rounds} pairs`,
    ["", "size", "time to compress", "time to restore"],
    [row],
  );
}

const suite: Suite = {
  summary:
    "The window: sizes, a patch from the first file to the second, and its cost (--only picks among those)",
  needsFiles: true,
  run(context) {
    for (const [name, part] of Object.entries({ sizes, patch, cost }))
      if (isWanted(context.only, name)) part(context);
  },
};
export default suite;
