import { addTallies, type ErrorRates, errorRates, type Tally } from "@bitloom/channel";
import { formatCount } from "@bitloom/core";
import { printable } from "../../failure.js";
import { formatTable, printReport } from "../../report.js";

/** What was simulated. Every result repeats it, so that a row of CSV stands alone. */
export interface Conditions {
  readonly pipeline: string;
  /** Without the parameter that `at` sets. */
  readonly channel: string;
  readonly seed: number;
  readonly frameBits: number;
  readonly rate: number;
}

/** Which part of a run a shard's result is. */
export interface Part {
  readonly shard?: number;
  readonly shards?: number;
  readonly totalFrames?: number;
}

export interface Result extends Tally, ErrorRates, Conditions, Part {
  readonly at: number;
}

export interface Format {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function toResult(
  at: number,
  tallies: readonly Tally[],
  conditions: Conditions,
  part: Part = {},
): Result {
  const { pipeline, channel, seed, frameBits, rate } = conditions;
  const { squaredBitErrors, ...counts } = addTallies(...tallies);
  const rates = errorRates({ ...counts, squaredBitErrors }, frameBits);
  return { at, ...counts, ...rates, squaredBitErrors, pipeline, channel, seed, frameBits, rate, ...part };
}

export function axisName(channel: string): string {
  return channel.startsWith("awgn") ? "Eb/N0 (dB)" : "p";
}

export function formatRate(rate: number): string {
  return rate === 0 ? "0" : rate.toExponential(2);
}

function describe(results: readonly Result[]): string {
  const [{ pipeline, channel, seed, frameBits, rate }] = results;
  const head = [
    axisName(channel),
    "frames",
    "frame errors",
    "FER",
    "95% interval",
    "bit errors",
    "BER",
    "95% interval",
  ];
  const rows = results.map((result) => [
    result.at,
    formatCount(result.frames),
    formatCount(result.frameErrors),
    formatRate(result.fer),
    `${formatRate(result.ferLow)} to ${formatRate(result.ferHigh)}`,
    formatCount(result.bitErrors),
    formatRate(result.ber),
    `${formatRate(result.berLow)} to ${formatRate(result.berHigh)}`,
  ]);
  // A matrix has no parameter to vary.
  const skipped = Number(channel.startsWith("matrix"));
  const table = formatTable(
    head.slice(skipped),
    rows.map((row) => row.slice(skipped)),
  );
  const facts = `rate ${rate.toFixed(4)}, ${formatCount(frameBits)} data bits a frame, seed ${seed}`;
  return `${printable(`${pipeline} over ${channel}\n${facts}`)}\n${table}`;
}

export async function printResults(results: Result[], { json, csv }: Format): Promise<void> {
  const papa = csv ? (await import("papaparse")).default : undefined;
  printReport(json, results, () => (papa ? papa.unparse(results, { newline: "\n" }) : describe(results)));
}
