import { assertBytes } from "@bitloom/core";
import { RETURN, walk } from "./split.js";
import { type Dialect, MAX_COLUMNS } from "./table.js";

const TAB = 9;
const LINE_FEED = 10;
const SPACE = 32;
const COMMA = 44;
const SEMICOLON = 59;
const BAR = 124;
/** Where two fit equally, the earlier wins: a table with semicolons may have decimal commas. */
const DELIMITERS = [TAB, SEMICOLON, BAR, COMMA, SPACE];
const SAMPLE_LINES = 48;
const SAMPLE_SIZE = 32_768;
const TEXT_SAMPLE_SIZE = 2048;
const FEWEST_LINES = 8;
/** This share of the sampled rows must have the usual number of fields, or one more or less. */
const REGULAR = 0.7;

/** The number of fields in each of the first whole lines of a sample. */
function countFields(sample: Uint8Array, delimiter: number, lineEnd: number): number[] {
  const counts: number[] = [];
  let fields = 0;
  walk(sample, { delimiter, lineEnd, columns: MAX_COLUMNS }, (end, last) => {
    fields++;
    if (last && end < sample.length) counts.push(fields);
    if (last) fields = 0;
    return counts.length < SAMPLE_LINES;
  });
  return counts;
}

/** Whether few bytes are control characters. Zeros do not count, for the sake of UTF-16. */
function isText(sample: Uint8Array): boolean {
  const start = sample.subarray(0, TEXT_SAMPLE_SIZE);
  let controls = 0;
  for (let index = 0; index < start.length; index++)
    controls += Number(start[index] > 0 && start[index] < TAB);
  return controls <= start.length / 32;
}

/** The dialect of delimited text, judged from three places so that a title or a fragment does not mislead. */
export function findDialect(text: Uint8Array): Dialect | undefined {
  const middle = text.subarray(text.length >> 1).subarray(0, SAMPLE_SIZE);
  if (!isText(middle)) return undefined;
  const lineEnd = middle.includes(LINE_FEED) || !middle.includes(RETURN) ? LINE_FEED : RETURN;
  const samples = [0.1, 0.45, 0.8].map((place) => {
    const sample = text.subarray(Math.floor(place * text.length)).subarray(0, SAMPLE_SIZE);
    return sample.subarray(sample.indexOf(lineEnd) + 1);
  });
  let best: Dialect | undefined;
  let bestShare = REGULAR;
  for (const delimiter of DELIMITERS) {
    const counts = samples.flatMap((sample) => countFields(sample, delimiter, lineEnd));
    if (counts.length < FEWEST_LINES) continue;
    const usual = counts.toSorted((left, right) => left - right)[counts.length >> 1];
    // Prose has lines with about as many commas or spaces, so a near miss counts only in a wider table.
    const nearMiss = usual > 3 && delimiter !== SPACE ? REGULAR : 0;
    const fits = counts.map((count) => (count === usual ? 1 : Math.abs(count - usual) === 1 ? nearMiss : 0));
    const share = fits.reduce((sum: number, fit) => sum + fit, 0) / counts.length;
    if (usual < 2 || share <= bestShare) continue;
    const widest = Math.max(...counts.filter((count) => count <= usual + 1));
    [best, bestShare] = [{ delimiter, lineEnd, columns: widest }, share];
  }
  if (best) return best;
  // One number or date a line is a table too.
  const digits = middle.reduce((sum, byte) => sum + Number(byte >> 4 === 3), 0);
  const isList = 2 * digits > middle.length && countFields(middle, COMMA, lineEnd).length >= FEWEST_LINES;
  return isList ? { delimiter: COMMA, lineEnd, columns: 1 } : undefined;
}

/** Whether data looks like delimited text, for which `columns` is worth running. It reads a few samples. */
export function looksLikeTable(data: Uint8Array): boolean {
  assertBytes(data);
  return findDialect(data) !== undefined;
}
