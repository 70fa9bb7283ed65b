import "./channels.css";

/** A class that colours a mark: amber, the accent, rose, teal or grey. */
export type Tone = "now" | "done" | "bad" | "good" | "faint";

/** The linear map that takes one interval to another. */
export function scaleBetween(
  [low, high]: readonly [number, number],
  [start, end]: readonly [number, number],
): (value: number) => number {
  return (value) => start + ((end - start) * (value - low)) / (high - low || 1);
}
