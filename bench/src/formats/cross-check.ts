import { spawnSync } from "node:child_process";
import { equalBytes, formatCount, messageOf } from "@bitloom/core";
import { decodeBzip2, decodeGzip, decodeZ, encodeBzip2, encodeGzip, encodeZ } from "@bitloom/formats";
import { isInstalled } from "../contenders.js";
import type { Corpus } from "../suite.js";
import { printTable } from "../table.js";

interface Format {
  readonly tool: string;
  /** How its files start. */
  readonly magic: readonly number[];
  readonly levels: readonly number[];
  /** The tool's flag for a level. */
  flag(level: number): string;
  encode(input: Uint8Array, level: number): Uint8Array;
  decode(file: Uint8Array): Uint8Array;
}

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

const FORMATS: readonly Format[] = [
  {
    tool: "bzip2",
    magic: [0x42, 0x5a, 0x68],
    levels: LEVELS,
    flag: (level) => `-${level}`,
    encode: (input, level) => encodeBzip2(input, { level }),
    decode: (file) => decodeBzip2(file),
  },
  {
    tool: "gzip",
    magic: [0x1f, 0x8b],
    levels: LEVELS,
    flag: (level) => `-${level}`,
    encode: (input, level) => encodeGzip(input, { level }),
    decode: (file) => decodeGzip(file),
  },
  {
    tool: "compress",
    magic: [0x1f, 0x9d],
    levels: [9, 10, 11, 12, 13, 14, 15, 16],
    flag: (bits) => `-b${bits}`,
    encode: (input, bits) => encodeZ(input, { bits }),
    decode: (file) => decodeZ(file),
  },
];

/** A tool's output, or nothing if it fails. With status 2, compress says only that the output is no smaller. */
function filter(tool: string, flag: string, input: Uint8Array): Uint8Array | undefined {
  const { status, stdout } = spawnSync(tool, ["-c", flag], { input, maxBuffer: 2 ** 31 });
  return status === 0 || (tool === "compress" && status === 2) ? stdout : undefined;
}

function same(left: Uint8Array | undefined, right: Uint8Array): boolean {
  return left !== undefined && equalBytes(left, right);
}

/** Why our decoder does not give `expected`, if it does not. */
function faultOf({ decode }: Format, file: Uint8Array, expected: Uint8Array): string | undefined {
  try {
    return equalBytes(decode(file), expected) ? undefined : "it decodes to other bytes";
  } catch (error) {
    return messageOf(error);
  }
}

/** Checks both directions at one level, adds what goes wrong to `faults`, and returns a row of the table. */
function checkLevel(format: Format, level: number, files: Corpus["files"], faults: string[]): string[] {
  const { tool } = format;
  const label = `${tool} ${format.flag(level)}`;
  let [ourSize, theirSize, written, read, unreadable] = [0, 0, 0, 0, 0];
  for (const { name, bytes } of files) {
    const ours = format.encode(bytes, level);
    if (same(filter(tool, "-d", ours), bytes)) written++;
    else faults.push(`${label} does not restore our ${name}`);

    const theirs = filter(tool, format.flag(level), bytes);
    if (!theirs) throw new Error(`${label} failed on ${name}.`);
    const fault = faultOf(format, theirs, bytes);
    if (!fault) read++;
    else if (!same(filter(tool, "-d", theirs), bytes)) unreadable++;
    else faults.push(`${name} from ${label}: ${fault}`);
    ourSize += ours.length;
    theirSize += theirs.length;
  }
  return [
    label,
    ...[written, read, unreadable, ourSize, theirSize].map(formatCount),
    (ourSize / theirSize).toFixed(4),
  ];
}

/** Decodes the files that are in a format already, and returns a row of the table for each. */
function checkSamples(format: Format, files: Corpus["files"], faults: string[]): string[][] {
  return files
    .filter(({ bytes }) => format.magic.every((byte, index) => bytes[index] === byte))
    .map(({ name, bytes }) => {
      const expected = filter(format.tool, "-d", bytes);
      if (!expected) return [name, format.tool, "", "the tool refuses it"];
      const fault = faultOf(format, bytes, expected);
      if (fault) faults.push(`${name}: ${fault}`);
      return [name, format.tool, formatCount(expected.length), fault ? "DIFFERS" : "same"];
    });
}

/** Sets us against the native tools on every file, at every level and in both directions. Throws if any differ. */
export function crossCheck(corpora: readonly Corpus[]): void {
  const files = corpora.flatMap((corpus) => corpus.files);
  const faults: string[] = [];
  const levels = FORMATS.flatMap((format) =>
    isInstalled(format.tool)
      ? format.levels.map((level) => checkLevel(format, level, files, faults))
      : [[format.tool, "absent"]],
  );
  printTable(
    `Files restored, of ${files.length}, and total bytes`,
    ["", "it reads ours", "we read its", "it cannot read its own", "our bytes", "its bytes", "ratio"],
    levels,
  );
  const samples = FORMATS.filter(({ tool }) => isInstalled(tool)).flatMap((format) =>
    checkSamples(format, files, faults),
  );
  if (samples.length > 0)
    printTable("Files that were compressed already", ["", "tool", "bytes", "our output"], samples);
  if (faults.length > 0) throw new Error(`the native tools disagree with us:\n${faults.join("\n")}`);
}
