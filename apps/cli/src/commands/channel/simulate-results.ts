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
  /** The value of `at` at which the channel's capacity is the code's rate. */
  readonly limit?: number;
  /** How many dB this point is above the limit. */
  readonly gap?: number;
  /** A frame error rate, and how many dB above the limit the code reaches it, if the points lie on both sides. */
  readonly target?: number;
  readonly targetGap?: number;
}

/** The rows of each code, in the order in which the codes first come. */
export function byPipeline<Row extends Pick<Conditions, "pipeline">>(rows: readonly Row[]): Row[][] {
  return [...new Set(rows.map(({ pipeline }) => pipeline))].map((name) =>
    rows.filter(({ pipeline }) => pipeline === name),
  );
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

export function axisName(parameter: string = "at"): string {
  return parameter === "ebN0" ? "Eb/N0 (dB)" : parameter;
}

export function formatRate(rate: number): string {
  return rate === 0 ? "0" : rate.toExponential(2);
}

function describeLimit({ limit, target, targetGap }: Result): string[] {
  if (limit === undefined) return [];
  if (target === undefined) return [`The Shannon limit for this rate is ${limit.toPrecision(3)}.`];
  const distance =
    targetGap === undefined
      ? `For the code's distance from it, give points on both sides of a FER of ${target.toExponential()}, or another --target.`
      : `A FER of ${target.toExponential()} takes ${(limit + targetGap).toFixed(2)} dB: ${targetGap.toFixed(2)} dB from the limit.`;
  return [`The Shannon limit for this rate is ${limit.toFixed(2)} dB. ${distance}`];
}

function describe(results: readonly Result[], parameter: string | undefined): string {
  const [{ pipeline, channel, seed, frameBits, rate }] = results;
  const head = [
    axisName(parameter),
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
  return [printable(`${pipeline} over ${channel}\n${facts}`), table, ...describeLimit(results[0])].join("\n");
}

/** @param parameter the channel's option that `at` sets */
export async function printResults(
  results: Result[],
  { json, csv }: Format,
  parameter?: string,
): Promise<void> {
  const papa = csv ? (await import("papaparse")).default : undefined;
  const columns = [...new Set(results.flatMap(Object.keys))];
  printReport(json, results, () =>
    papa
      ? papa.unparse(results, { newline: "\n", columns })
      : byPipeline(results)
          .map((curve) => describe(curve, parameter))
          .join("\n\n"),
  );
}
