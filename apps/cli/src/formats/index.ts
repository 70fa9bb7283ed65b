import { peek } from "../io/input.js";
import { blmFormat } from "./blm.js";
import type { FileFormat } from "./format.js";
import { rawFormat } from "./raw.js";
import { STANDARD_FORMATS } from "./standard/index.js";

export const FORMATS: readonly FileFormat[] = [blmFormat, rawFormat, ...STANDARD_FORMATS];

/** The choices of `--format`. */
export const FORMAT_NAMES: readonly string[] = FORMATS.filter(({ foreign }) => !foreign).map(
  ({ name }) => name,
);

const HEAD_SIZE = 16;

export function formatNamed(name: string | undefined): FileFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

/** Tells a stream's format by its content. What nothing else claims is .blm, whose start may be damaged. */
export async function detectFormat(
  chunks: AsyncIterable<Uint8Array>,
  name?: string,
): Promise<[FileFormat, AsyncIterable<Uint8Array>]> {
  const [head, source] = await peek(chunks, HEAD_SIZE);
  return [formatNamed(name) ?? FORMATS.find((format) => format.matches?.(head)) ?? blmFormat, source];
}
