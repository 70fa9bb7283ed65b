import { inspect } from "bitloom";
import { type Input, peek } from "../io/input.js";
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

/** Damage can make the start of a protected file look like that of another format. */
async function isMisleading({ file }: Input): Promise<boolean> {
  if (!file?.path.endsWith(".blm")) return false;
  return inspect(file).then(
    () => true,
    () => false,
  );
}

/**
 * Tells an input's format by its content. What nothing else claims is .blm, whose start may be damaged.
 *
 * @param chunks the input's chunks, which come back whole with the format
 */
export async function detectFormat(
  input: Input,
  chunks: AsyncIterable<Uint8Array>,
  name?: string,
): Promise<[FileFormat, AsyncIterable<Uint8Array>]> {
  const [head, source] = await peek(chunks, HEAD_SIZE);
  const claimant = FORMATS.find((format) => format.matches?.(head));
  return [formatNamed(name) ?? (claimant && !(await isMisleading(input)) ? claimant : blmFormat), source];
}
