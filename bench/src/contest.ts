import { equalBytes, formatCount } from "@bitloom/core";
import type { Contender } from "./contenders.js";
import { isWanted, type SuiteContext } from "./suite.js";
import { figure, printTable } from "./table.js";
import { race } from "./timing.js";

/** A contender's sizes, one for each corpus, and its speeds in MB/s on all the files joined. */
export interface Result {
  readonly name: string;
  readonly sizes: readonly number[];
  readonly encode: number;
  readonly decode: number;
}

type Present = Required<Contender>;

/** Encodes, and fails unless the result decodes to the input. */
export function roundTrip({ name, codec }: Present, input: Uint8Array, label: string): Uint8Array {
  const encoded = codec.encode(input);
  if (!equalBytes(codec.decode(encoded, input.length), input))
    throw new Error(`${name} did not restore ${label}.`);
  return encoded;
}

/**
 * Measures each contender and prints the table.
 *
 * @param pairs the names of contenders whose speeds and sizes to print as ratios, ours first
 */
export function runContest(
  context: SuiteContext,
  all: readonly Contender[],
  pairs: readonly (readonly [string, string])[],
): Result[] {
  const { corpora, joined, only, rounds } = context;
  const chosen = all.filter(({ name }) => isWanted(only, name));
  const present = chosen.filter((contender): contender is Present => contender.codec !== undefined);

  // Measuring the sizes also warms everything up.
  const sizes = present.map((contender) =>
    corpora.map(({ files }) =>
      files.reduce((sum, file) => {
        const encoded = roundTrip(contender, file.bytes, file.name);
        return sum + (contender.codec.sizeOf?.(encoded) ?? encoded.length);
      }, 0),
    ),
  );
  const tasks = present.flatMap((contender) => {
    const encoded = roundTrip(contender, joined, "the joined files");
    return [() => contender.codec.encode(joined), () => contender.codec.decode(encoded, joined.length)];
  });
  const speeds = race(tasks, rounds).map((seconds) => joined.length / 1e6 / seconds);
  const results = present.map(({ name }, index) => ({
    name,
    sizes: sizes[index],
    encode: speeds[2 * index],
    decode: speeds[2 * index + 1],
  }));

  const find = (name: string): Result | undefined => results.find((result) => result.name === name);
  const names = corpora.map(({ name }) => name);
  const originals = corpora.map(({ files }) =>
    formatCount(files.reduce((sum, { bytes }) => sum + bytes.length, 0)),
  );
  printTable(
    `Bytes, each file on its own; MB/s on one thread, on all ${formatCount(joined.length)} bytes joined`,
    ["", ...names, "encode", "decode"],
    [
      ["original", ...originals],
      ...chosen.map(({ name }) => {
        const result = find(name);
        return result
          ? [name, ...result.sizes.map(formatCount), figure(result.encode), figure(result.decode)]
          : [name, "absent"];
      }),
    ],
  );
  const ratios = pairs.flatMap((pair) => {
    const [ours, peer] = pair.map(find);
    if (!ours || !peer) return [];
    const sizeRatios = ours.sizes.map((size, index) => (size / peer.sizes[index]).toFixed(3));
    return [
      [pair.join(" / "), ...sizeRatios, figure(ours.encode / peer.encode), figure(ours.decode / peer.decode)],
    ];
  });
  if (ratios.length > 0)
    printTable("Ratios of size and of speed", ["", ...names, "encode", "decode"], ratios);
  return results;
}
