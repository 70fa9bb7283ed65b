import { type Input, peek } from "../io/input.js";
import { blmFormat } from "./blm.js";
import type { FileFormat } from "./format.js";
import { rawFormat } from "./raw.js";
import { formatBySuffix } from "./standard/by-suffix.js";
import { STANDARD_FORMATS } from "./standard/index.js";

export const FORMATS: readonly FileFormat[] = [blmFormat, rawFormat, ...STANDARD_FORMATS];

/** The choices of `--format`. */
export const FORMAT_NAMES: readonly string[] = FORMATS.filter(({ foreign }) => !foreign).map(
  ({ name }) => name,
);

const HEAD_SIZE = 16;
/** Most formats show in this much, and the first flush of a live stream may be little more. */
const SHORT_HEAD_SIZE = 4;

export function formatNamed(name: string | undefined): FileFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

/** Damage can make the start of a protected file look like that of another format. */
async function isMisleading({ file }: Input): Promise<boolean> {
  if (!file?.path.endsWith(".blm")) return false;
  const { inspect } = await import("bitloom");
  return inspect(file).then(
    () => true,
    () => false,
  );
}

/**
 * Tells an input's format by its content, or where that cannot by its suffix. What nothing else claims is .blm, whose start may be damaged.
 *
 * @param chunks the input's chunks, which come back whole with the format
 */
export async function detectFormat(
  input: Input,
  chunks: AsyncIterable<Uint8Array>,
  name?: string,
): Promise<[FileFormat, AsyncIterable<Uint8Array>]> {
  const claim = (head: Uint8Array): FileFormat | undefined =>
    FORMATS.find((format) => format.matches?.(head));
  let [head, source] = await peek(chunks, SHORT_HEAD_SIZE);
  const named = formatNamed(name);
  if (named) return [named, source];
  if (!claim(head)) [head, source] = await peek(source, HEAD_SIZE);
  const claimant = claim(head);
  const suggested = formatNamed(await formatBySuffix(input, head, claimant?.name));
  return [suggested ?? (claimant && !(await isMisleading(input)) ? claimant : blmFormat), source];
}
