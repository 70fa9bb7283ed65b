import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import * as zlib from "node:zlib";
import { concatBytes, equalBytes, formatCount } from "@bitloom/core";
import {
  decodeDeflate,
  decodeGzip,
  decodeZlib,
  encodeDeflate,
  encodeGzip,
  encodeZlib,
} from "@bitloom/formats";
import { COMMAND, isInstalled, runProgram } from "../contenders.js";
import { isWanted, type Suite, type SuiteContext } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

type Filter = (bytes: Uint8Array) => Uint8Array;

const COMMAND_SIZE = 80_000_000;
const LIBRARY_SIZE = 12_000_000;
const HEAD = ["", "bitloom", "peer", "bitloom / peer"];

/** How each native tool makes the file, and decodes it on one thread as we do. */
const DECODERS = [
  { name: "zstd", suffix: "zst", make: "zstd -3c", decode: "zstd -dc" },
  { name: "xz", suffix: "xz", make: "xz -6c -T0 --block-size=14MiB", decode: "xz -dc -T1" },
  { name: "lz4", suffix: "lz4", make: "lz4 -c", decode: "lz4 -dc" },
];

const DEFLATERS: readonly (readonly [string, Filter, Filter, Filter, Filter])[] = [
  ["gzip", encodeGzip, zlib.gzipSync, decodeGzip, zlib.gunzipSync],
  ["zlib", encodeZlib, zlib.deflateSync, decodeZlib, zlib.inflateSync],
  ["deflate", encodeDeflate, zlib.deflateRawSync, decodeDeflate, zlib.inflateRawSync],
];

function row(name: string, size: number, tasks: readonly (() => unknown)[], rounds: number): string[] {
  const [ours, theirs] = race(tasks, rounds).map((seconds) => size / 1e6 / seconds);
  return [name, figure(ours), figure(theirs), figure(ours / theirs)];
}

/** Runs a program with its output thrown away, so that the pipe to this process is not timed. */
function discarding([program, ...words]: readonly string[]): () => void {
  return (): void => {
    if (spawnSync(program, words, { stdio: "ignore" }).status !== 0) throw new Error(`${program} failed.`);
  };
}

function raceCommands({ joined, rounds, scratch, only }: SuiteContext): void {
  const copies = Math.ceil(COMMAND_SIZE / joined.length);
  const repeated = (bytes: Uint8Array): Uint8Array => concatBytes(Array(copies).fill(bytes));
  const part = joined.subarray(0, Math.ceil(COMMAND_SIZE / copies));
  const input = repeated(part);
  const path = join(scratch, "input");
  const rows: string[][] = [];
  for (const { name, suffix, make, decode } of DECODERS.filter((tool) => isWanted(only, tool.name))) {
    if (!isInstalled(name)) {
      rows.push([decode, "absent"]);
      continue;
    }
    // Each copy is a frame of its own, so none is coded as a repeat of another.
    const file = `${path}.${suffix}`;
    writeFileSync(file, repeated(runProgram(make.split(" "), part)));
    const ours = [process.execPath, COMMAND, "-dc", file];
    if (!equalBytes(runProgram(ours), input)) throw new Error(`the ${name} file was not restored.`);
    rows.push(row(decode, input.length, [ours, [...decode.split(" "), file]].map(discarding), rounds));
  }
  if (isWanted(only, "pigz") && isInstalled("pigz")) {
    writeFileSync(path, input);
    const threads = String(availableParallelism());
    const ours = [process.execPath, COMMAND, "-c", "--format=gzip", "-T", threads, path];
    if (!equalBytes(zlib.gunzipSync(runProgram(ours)), input)) throw new Error("the gzip file is wrong.");
    rows.push(
      row(`pigz -p ${threads}`, input.length, [ours, ["pigz", "-cp", threads, path]].map(discarding), rounds),
    );
  }
  printTable(`MB/s of whole commands on ${formatCount(input.length)} bytes`, HEAD, rows);
}

function raceZlib({ joined, rounds }: SuiteContext): void {
  const input = joined.subarray(0, LIBRARY_SIZE);
  const rows = DEFLATERS.flatMap(([name, encode, theirEncode, decode, theirDecode]) => {
    const file = encode(input);
    if (![decode, theirDecode].every((restore) => equalBytes(restore(file), input)))
      throw new Error(`the ${name} data was not restored.`);
    return [
      row(`${name}, encode`, input.length, [() => encode(input), () => theirEncode(input)], rounds),
      row(`${name}, decode`, input.length, [() => decode(file), () => theirDecode(file)], rounds),
    ];
  });
  printTable(`MB/s beside node:zlib, in process, on ${formatCount(input.length)} bytes`, HEAD, rows);
}

const suite: Suite = {
  summary: "zstd, xz and LZ4 beside the native tools; gzip beside pigz and node:zlib",
  needsFiles: true,
  run(context) {
    raceCommands(context);
    if (isWanted(context.only, "node:zlib")) raceZlib(context);
  },
};
export default suite;
