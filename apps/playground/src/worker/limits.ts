import { channelModels } from "@bitloom/channel";
import { BadInputError, LimitExceededError, messageOf } from "@bitloom/core";
import { channelCapacity } from "@bitloom/measures";
import {
  type ChannelLimit,
  type Curve,
  discreteCurve,
  namedChannels,
  namedSources,
} from "@bitloom/measures/named";
import { type LabelledMatrix, readStochasticMatrix, readWeights } from "@bitloom/measures/tables";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import type { Report } from "./progress.js";
import { readTable, type TableFile } from "./tables.js";

export interface CapacityStudy extends ChannelLimit {
  readonly labels?: readonly string[];
  readonly notes?: readonly string[];
}

export type ChannelText =
  | { readonly table: TableFile }
  | { readonly cells: readonly (readonly string[])[] }
  /** Such as `bsc:p=0.1`. */
  | { readonly name: string };

function solveNamed(name: string): ChannelLimit {
  const kinds = namedChannels(channelModels()).filter((kind) => "solve" in kind);
  const [kind, given] = chooseNamed(name, kinds, "channel");
  return kind.solve(resolveOptions(kind, given), 1);
}

/** A grid is read as a JSON file would be, a row to a line, so that both take the same numbers. */
function readGrid(cells: readonly (readonly string[])[]): LabelledMatrix {
  const lines = cells.map((row) => JSON.stringify(row.map((cell) => cell.trim() || "0")));
  const reword = (text: string): string =>
    text.replace(/ \((line|row) \d+\)/g, "").replace(/\bline(?= \d)/g, "row");
  try {
    const { rows, notes } = readStochasticMatrix(new TextEncoder().encode(`[${lines.join(",\n")}]`));
    if (rows.length === cells.length && rows[0].length === cells[0].length)
      return { rows, notes: notes.map(reword) };
  } catch (cause) {
    throw new BadInputError(reword(messageOf(cause)), { cause });
  }
  // The reader took some words for headings.
  throw new BadInputError("every cell must hold a probability, such as 0.25, 1/4 or 25%.");
}

export async function findCapacity(channel: ChannelText): Promise<CapacityStudy> {
  if ("name" in channel) return solveNamed(channel.name);
  const { rows, rowLabels, notes } =
    "table" in channel ? await readTable(channel.table, readStochasticMatrix) : readGrid(channel.cells);
  return { ...channelCapacity(rows), labels: rowLabels, notes };
}

export interface SourceStudy extends Pick<Curve, "measure" | "unit" | "lowerBound"> {
  /** At evenly spaced distortions. */
  readonly points: readonly (readonly [distortion: number, rate: number])[];
  readonly notes?: readonly string[];
}

const CURVE_POINTS = 50;
/** Blahut's algorithm works on a square matrix of distortions. */
const MAX_LETTERS = 256;

async function curveOf(name: string, table?: TableFile): Promise<Curve & Pick<SourceStudy, "notes">> {
  if (!table) {
    const [kind, given] = chooseNamed(name, namedSources(), "source");
    return kind.curve(resolveOptions(kind, given));
  }
  const { values, notes } = await readTable(table, readWeights);
  if (values.length > MAX_LETTERS)
    throw new LimitExceededError(
      `this page takes up to ${MAX_LETTERS} letters. The command rate-distortion takes more.`,
    );
  const total = values.reduce((sum, weight) => sum + weight);
  return {
    ...discreteCurve(
      Array.from(values, (weight) => weight / total),
      undefined,
      {},
    ),
    notes,
  };
}

export async function studySource(
  { name, table }: { name: string; table?: TableFile },
  report: Report<SourceStudy>,
): Promise<SourceStudy> {
  const { range, rate, measure, unit, lowerBound, notes } = await curveOf(name, table);
  const points = Array.from({ length: CURVE_POINTS }, (_, index): [number, number] => {
    report({ label: "Finding rates", done: index / CURVE_POINTS });
    const distortion = range[0] + ((index + 1) / CURVE_POINTS) * (range[1] - range[0]);
    return [distortion, rate(distortion)];
  });
  return { points, measure, unit, lowerBound, notes };
}
