import { CorruptDataError, formatCount } from "@bitloom/core";

/** Refuses a distance that reaches before the text or its window. */
export function checkDistance(position: number, distance: number, window: number): void {
  if (distance <= position && distance <= window) return;
  throw new CorruptDataError(
    `the copy at byte ${formatCount(position)} starts ${formatCount(distance)} bytes back, before the start ` +
      `of the ${distance > position ? "text" : "window"}.`,
  );
}
