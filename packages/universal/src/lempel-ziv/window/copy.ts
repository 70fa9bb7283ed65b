import { CorruptDataError, formatCount } from "@bitloom/core";

/** Refuses a distance that reaches before the text or its window. */
export function checkDistance(position: number, distance: number, window: number): void {
  if (distance <= position && distance <= window) return;
  throw new CorruptDataError(
    `the copy at byte ${formatCount(position)} starts ${formatCount(distance)} bytes back, before the start ` +
      `of the ${distance > position ? "text" : "window"}.`,
  );
}

/** Copies forwards, so that a match which overlaps its copy repeats. */
export function copyMatch(text: Uint8Array, position: number, distance: number, length: number): void {
  for (let index = position; index < position + length; index++) text[index] = text[index - distance];
}
