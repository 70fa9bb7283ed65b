// A stall is a time in which the event loop does not turn: a timer of 1 ms is watched for its longest gap.

import { promisify } from "node:util";
import { gzip, gzipSync } from "node:zlib";
import { concatBytes, equalBytes } from "@bitloom/core";
import { compress, compressStream, decompress, decompressStream, releaseMemory } from "bitloom";
import { compressAsync, decompressAsync, sharedPool } from "bitloom/async";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { median } from "../timing.js";

const CASES = [
  { pipeline: "default", size: 5_000_000 },
  { pipeline: "max", size: 1_000_000 },
];
const SMALL_SIZE = 1000;
const SMALL_CALLS = 500;
const LARGE_SIZE = 32_000_000;
const PAUSE = 5;

const gzipAsync: (input: Uint8Array) => Promise<Uint8Array> = promisify(gzip);
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, PAUSE));

interface Watched {
  readonly output: Uint8Array;
  /** In milliseconds. */
  readonly stall: number;
  readonly time: number;
}

async function watch(task: () => Uint8Array | Promise<Uint8Array>): Promise<Watched> {
  await pause();
  const started = performance.now();
  let last = started;
  let stall = 0;
  const tick = (): void => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const output = await task();
  tick();
  clearInterval(timer);
  return { output, stall, time: last - started };
}

async function through(
  input: Uint8Array,
  stream: TransformStream<Uint8Array, Uint8Array>,
): Promise<Uint8Array> {
  const chunks = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(input);
      controller.close();
    },
  });
  // Not through a Response, whose first use stalls Node while it loads its HTTP client.
  const parts: Uint8Array[] = [];
  for await (const part of chunks.pipeThrough(stream)) parts.push(part);
  return concatBytes(parts);
}

type Coding = (input: Uint8Array) => Uint8Array | Promise<Uint8Array>;

function waysOf(pipeline: string): Record<string, readonly [Coding, Coding]> {
  const pool = sharedPool();
  return {
    synchronous: [(data) => compress(data, { pipeline }), (file) => decompress(file)],
    "bitloom/async": [(data) => compressAsync(data, { pipeline }), (file) => decompressAsync(file)],
    "streams on its pool": [
      (data) => through(data, compressStream({ pipeline, pool })),
      (file) => through(file, decompressStream({ pool })),
    ],
  };
}

/** The longest stall in each direction, over several runs, the first of which has to start its workers. */
async function longestStalls(
  input: Uint8Array,
  [encode, decode]: readonly Coding[],
  rounds: number,
): Promise<number[]> {
  releaseMemory();
  const stalls = [0, 0];
  for (let round = 0; round < rounds; round++) {
    const encoded = await watch(() => encode(input));
    const decoded = await watch(() => decode(encoded.output));
    if (!equalBytes(decoded.output, input)) throw new Error("the input did not come back.");
    for (const [index, { stall }] of [encoded, decoded].entries())
      stalls[index] = Math.max(stalls[index], stall);
  }
  return stalls;
}

/** The median milliseconds of a warm call. */
async function latency(call: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count < 2 * SMALL_CALLS; count++) {
    const started = performance.now();
    await call();
    times.push(performance.now() - started);
  }
  return median(times.slice(SMALL_CALLS));
}

async function printStalls(data: Uint8Array, rounds: number): Promise<void> {
  const rows: string[][] = [];
  for (const { pipeline, size } of CASES) {
    const input = data.subarray(0, size);
    const peer = (await watch(() => gzipAsync(input))).stall;
    for (const [way, codings] of Object.entries(waysOf(pipeline))) {
      const stalls = await longestStalls(input, codings, way === "synchronous" ? 1 : rounds);
      rows.push([
        `${pipeline}, ${size / 1e6} MB, ${way}`,
        ...stalls.map(figure),
        figure(Math.max(...stalls) / peer),
      ]);
    }
    rows.push([`zlib.gzip, ${size / 1e6} MB`, figure(peer), "", figure(1)]);
  }
  printTable("The longest stall, in ms", ["", "compress", "decompress", "to zlib.gzip"], rows);
}

async function printLatencies(input: Uint8Array): Promise<void> {
  const file = compress(input);
  const pairs: Record<string, (() => unknown)[]> = {
    compress: [() => compress(input), () => compressAsync(input)],
    decompress: [() => decompress(file), () => decompressAsync(file)],
    "zlib.gzip": [() => gzipSync(input), () => gzipAsync(input)],
  };
  const rows: string[][] = [];
  for (const [name, [here, there]] of Object.entries(pairs)) {
    const times = [await latency(here), await latency(there)];
    rows.push([name, ...[...times, times[1] - times[0]].map(figure)]);
  }
  printTable("A warm call on 1 kB, in ms: the median", ["", "synchronous", "asynchronous", "added"], rows);
}

async function printSpeedUp(input: Uint8Array): Promise<void> {
  await compressAsync(input);
  const [here, there] = [await watch(() => compress(input)), await watch(() => compressAsync(input))];
  printTable(
    `Compressing ${figure(input.length / 1e6)} MB with default, on up to ${sharedPool().threads} workers`,
    ["", "seconds", "longest stall, ms", "speed"],
    Object.entries({ compress: here, compressAsync: there }).map(([name, { time, stall }]) => [
      name,
      ...[time / 1000, stall, here.time / time].map(figure),
    ]),
  );
}

const suite: Suite = {
  summary: "How long the event loop stalls, what an asynchronous call adds, and what more cores gain",
  needsFiles: true,
  async run({ joined, rounds, only }) {
    if (joined.length < CASES[0].size) throw new Error("the stalls suite needs at least 5 MB of files.");
    if (isWanted(only, "stalls")) await printStalls(joined, rounds);
    if (isWanted(only, "latency")) await printLatencies(joined.subarray(0, SMALL_SIZE));
    if (isWanted(only, "cores")) await printSpeedUp(joined.subarray(0, LARGE_SIZE));
  },
};
export default suite;
