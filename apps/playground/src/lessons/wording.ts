// Puts numbers into sentences.
import { formatNumber } from "../format.js";

/** Below this, a result is what rounding left of a zero. */
const NOISE = 1e-12;

export function figure(value: number, places: number = 3): string {
  return formatNumber(Math.abs(value) < NOISE ? 0 : value, places);
}

/** "1 bit", "2.5 bits". */
export function count(value: number, noun: string, places: number = 3): string {
  const text = figure(value, places);
  return `${text} ${noun}${text === "1" ? "" : "s"}`;
}

/** Text to be set as code. A backquote in it would end that, so it is shown by its look-alike. */
export function quote(text: string): string {
  return `\`${text.replaceAll("`", "ˋ")}\``;
}
