import { formatCount } from "@bitloom/core";

export function formatBytes(size: number): string {
  return `${formatCount(size)} ${size === 1 ? "byte" : "bytes"}`;
}

export function formatTime(milliseconds: number): string {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)} s`;
  return `${milliseconds.toFixed(milliseconds < 10 ? 1 : 0)} ms`;
}

/** A whole number as it is, and any other with up to `places` decimals. */
export function formatNumber(value: number, places: number = 3): string {
  if (!Number.isFinite(value)) return "–";
  return Math.abs(value) < 10 ** -places && value !== 0
    ? value.toExponential(1)
    : String(Number(value.toFixed(places)));
}

export function bitsPerByte(size: number, original: number): string {
  return original > 0 ? ((8 * size) / original).toFixed(3) : "–";
}

/** Reads a number from the address, which anyone may have edited. */
export function numberWithin(text: string, least: number, most: number, otherwise: number): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  return Number.isFinite(value) ? Math.min(most, Math.max(least, value)) : otherwise;
}

/** An empty field is no number. Anything else is left for the library to judge. */
export function optionalNumber(text: string): number | undefined {
  return text.trim() === "" ? undefined : Number(text);
}
