import { guessDates } from "./date.js";
import { guessDecimals } from "./decimal.js";
import { isDigit, LONGEST_NUMBER, type Notation, NUMBER_LIMIT } from "./notation.js";
import type { Cells } from "./table.js";

/** The one number, if any, that is taken out of each cell of a column. */
export interface Numbers {
  readonly notation: Notation;
  /** 0 where there is none. */
  readonly values: Float64Array;
  /** Where it is spelt, and in how many bytes; 0 if there is none. */
  readonly starts: Int32Array;
  readonly lengths: Uint8Array;
}

const SAMPLES = 256;
/** A number is looked for among this many bytes at the start of a field. */
const REACH = 48;
/** At least this share of the fields that are not blank must hold a number. */
const NUMERIC = 0.1;

function readNumbers({ bytes, starts, ends }: Cells, notation: Notation): Numbers {
  const rows = starts.length;
  const numbers = {
    notation,
    values: new Float64Array(rows),
    starts: new Int32Array(rows),
    lengths: new Uint8Array(rows),
  };
  const spelling = new Uint8Array(LONGEST_NUMBER);
  for (let row = 0; row < rows; row++) {
    const end = ends[row];
    let digit = starts[row];
    while (digit < end && !isDigit(bytes[digit])) digit++;
    if (digit === end) continue;
    let start = notation.locate(bytes, starts[row], digit, end);
    const value = notation.read(bytes, start, end);
    if (!(Math.abs(value) < NUMBER_LIMIT)) continue;
    // The sign of a zero stays text.
    if (value === 0) start = Math.max(start, digit);
    const length = notation.print(value, spelling);
    let same = 0;
    while (same < length && start + same < end && bytes[start + same] === spelling[same]) same++;
    if (same < length || length === 0) continue;
    numbers.values[row] = value;
    numbers.starts[row] = start;
    numbers.lengths[row] = length;
  }
  return numbers;
}

/** A column's numbers, in the notation that spells the most of a sample, unless the column is mainly other text. */
export function findNumbers(cells: Cells): Numbers | undefined {
  const { bytes } = cells;
  const count = Math.min(cells.starts.length, SAMPLES);
  // The golden ratio spreads the rows without falling into step with a period.
  const rows = Int32Array.from({ length: count }, (_, index) =>
    count < SAMPLES ? index : ((index * 0.618_034) % 1) * cells.starts.length,
  ).sort();
  const [starts, ends] = [cells.starts, cells.ends].map((places) => rows.map((row) => places[row]));
  const fields = Array.from(starts, (start, index) =>
    String.fromCharCode(...bytes.subarray(start, Math.min(ends[index], start + REACH))),
  );

  let best: Numbers | undefined;
  let most = 0;
  for (const notation of [...guessDecimals(fields), ...guessDates(fields)]) {
    const numbers = readNumbers({ bytes, starts, ends }, notation);
    const spelt = numbers.lengths.reduce((sum, length) => sum + length, 0);
    // If days and months could be either way round, the right way has the fewer steps back.
    const falls = numbers.values.filter((value, index) => value < numbers.values[index - 1]).length;
    if (spelt - falls / SAMPLES > most) [best, most] = [numbers, spelt - falls / SAMPLES];
  }
  const filled = fields.filter((field) => field.trim()).length;
  if (!best || best.lengths.filter((length) => length > 0).length < NUMERIC * filled) return undefined;

  // What is left must be the same few units, quotes or signs. Surplus digits do not count.
  const { starts: places, lengths, notation } = best;
  const leftovers = fields.map((field, index) => {
    const offset = places[index] - starts[index];
    return lengths[index]
      ? `${field.slice(0, offset)}#${field.slice(offset + lengths[index]).replace(/^\d+/, "")}`
      : field;
  });
  return new Set(leftovers).size <= 3 + count / 8 ? readNumbers(cells, notation) : undefined;
}
