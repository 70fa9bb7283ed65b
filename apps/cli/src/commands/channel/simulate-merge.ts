import { BadInputError, messageOf } from "@bitloom/core";
import { decodeText } from "@bitloom/measures/tables";
import Papa from "papaparse";
import * as z from "zod/mini";
import { describeError } from "../../failure.js";
import { inputName, readAll, withInput } from "../../io/input.js";
import { shardFrames } from "./simulate-arguments.js";
import { byPipeline, type Result, toResult } from "./simulate-results.js";

const count: z.ZodMiniType<number> = z.int().check(z.gte(0));
const positive: z.ZodMiniType<number> = z.int().check(z.gte(1));
const RowSchema = z.object({
  at: z.number(),
  frames: count,
  frameErrors: count,
  bitErrors: count,
  squaredBitErrors: z.number().check(z.gte(0)),
  pipeline: z.string(),
  channel: z.string(),
  seed: count,
  frameBits: positive,
  rate: z.number().check(z.gt(0)),
  // A whole run is its own only shard.
  shard: z._default(positive, 1),
  shards: z._default(positive, 1),
  totalFrames: z.optional(positive),
});

type Row = z.output<typeof RowSchema> & { readonly file: string };

/** The outputs of several shards may stand one after another, as GNU parallel prints them. */
function parseRecords(text: string): unknown[] {
  if (/^\s*[[{]/.test(text)) {
    try {
      return [JSON.parse(text.replace(/\}\s*\]\s*\[\s*\{/g, "},{"))].flat();
    } catch (cause) {
      throw new BadInputError(`it is not complete JSON: ${messageOf(cause)}.`, { cause });
    }
  }
  // Left to read the header, Papa Parse would print a warning of its own about a repeated name.
  const settings = { dynamicTyping: true, skipEmptyLines: "greedy" } as const;
  const [names = [], ...lines] = Papa.parse<unknown[]>(text.trim(), settings).data;
  return lines
    .map((cells) => Object.fromEntries(names.map((name, column) => [name, cells[column]])))
    .filter(({ at }) => at !== "at");
}

function toRow(record: unknown, index: number, file: string): Row {
  const parsed = RowSchema.safeParse(record);
  if (!parsed.success) {
    throw new BadInputError(
      `result ${index + 1} has no valid "${String(parsed.error.issues[0].path[0] ?? "at")}". ` +
        "Merge what simulate prints with --json or --csv, unchanged.",
    );
  }
  const { frames, frameErrors, bitErrors, frameBits, shard, shards, totalFrames } = parsed.data;
  const [first, end] = shardFrames({ index: shard, count: shards }, totalFrames ?? frames);
  const countsFit = frameErrors <= Math.min(frames, bitErrors) && bitErrors <= frameErrors * frameBits;
  if (shard > shards || frames !== end - first || !countsFit) {
    throw new BadInputError(`the counts in result ${index + 1} do not fit together.`);
  }
  return { ...parsed.data, file };
}

/** The results in the output of one or more shards. `file` names it in later messages. */
export function parseShard(bytes: Uint8Array, file: string): Row[] {
  const records = parseRecords(decodeText(bytes).text);
  if (records.length === 0) throw new BadInputError("it has no results. Did its shard finish?");
  return records.map((record, index) => toRow(record, index, file));
}

async function readRows(path: string): Promise<Row[]> {
  const file = inputName(path);
  try {
    return parseShard(await withInput(path, (input) => readAll(input.chunks())), file);
  } catch (cause) {
    throw new BadInputError(`${file}: ${describeError(cause)}`, { cause });
  }
}

function checkSame(rows: readonly Row[], keys: readonly (keyof Row)[]): void {
  const [first] = rows;
  for (const key of keys) {
    const other = rows.find((row) => row[key] !== first[key]);
    if (!other) continue;
    throw new BadInputError(
      `these are not parts of one run: ${key} is ${first[key]} in ${first.file}, and ${other[key]} in ${other.file}.`,
    );
  }
}

function mergePoint(at: number, rows: readonly Row[]): Result {
  checkSame(rows, ["shards", "totalFrames"]);
  const [{ shards, pipeline }] = rows;
  const files = new Map<number, string>();
  for (const { shard, file } of rows) {
    const earlier = files.get(shard);
    if (earlier)
      throw new BadInputError(
        `shard ${shard}/${shards} at ${at} is given twice: in ${earlier} and in ${file}.`,
      );
    files.set(shard, file);
  }
  if (files.size < shards) {
    let missing = 1;
    while (files.has(missing)) missing++;
    const more = shards - files.size > 1 ? `, and so are ${shards - files.size - 1} more` : "";
    throw new BadInputError(`shard ${missing}/${shards} at ${at} is missing${more}, for ${pipeline}.`);
  }
  return toResult(at, rows, rows[0]);
}

/** Adds up the shards of a run. Every shard of each point must be there, and only once. */
export function mergeRows(rows: readonly Row[]): Result[] {
  checkSame(rows, ["channel", "seed"]);
  return byPipeline(rows).flatMap(mergeCurve);
}

function mergeCurve(rows: readonly Row[]): Result[] {
  checkSame(rows, ["frameBits"]);
  const points = [...new Set(rows.map(({ at }) => at))];
  return points.map((at) =>
    mergePoint(
      at,
      rows.filter((row) => row.at === at),
    ),
  );
}

/** Reads the outputs of the shards of a run, and adds them up. */
export async function mergeShards(paths: readonly string[]): Promise<Result[]> {
  const rows: Row[] = [];
  for (const path of paths) for (const row of await readRows(path)) rows.push(row);
  return mergeRows(rows);
}
