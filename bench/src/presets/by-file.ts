import { formatCount } from "@bitloom/core";
import type { Contender } from "../contenders.js";
import type { Corpus } from "../suite.js";
import { figure, printTable } from "../table.js";
import { encodeOnce } from "./one-pass.js";

/** Prints each file's size with each contender, and as a multiple of the first one's. */
export function compareByFile(contenders: readonly Contender[], files: Corpus["files"]): void {
  const absent = contenders.find(({ codec }) => !codec);
  if (absent) throw new Error(`${absent.name} is not installed.`);
  const passes = contenders.map((contender) => encodeOnce(contender as Required<Contender>, files));
  for (const pass of passes) pass.verify();
  const cells = (sizes: number[]): string[] =>
    sizes.map((size, index) => formatCount(size) + (index > 0 ? ` (${(size / sizes[0]).toFixed(3)})` : ""));
  printTable(
    `Bytes, and the ratio to ${contenders[0].name}`,
    ["", ...contenders.map(({ name }) => name)],
    [
      ...files.map(({ name }, index) => [name, ...cells(passes.map(({ sizes }) => sizes[index]))]),
      ["total", ...cells(passes.map(({ total }) => total))],
      ["encoding, MB/s", ...passes.map(({ encode }) => figure(encode))],
    ],
  );
}
