import { createError, isDamage } from "@bitloom/core";
import { detectFormat, HEAD_SIZE } from "./signatures.js";

/**
 * Rewords the failure to read something as .blm, if it starts as another format does. That is asked only afterwards,
 * since damage can make a protected file start so.
 */
export function nameOtherFormat(error: unknown, head: Uint8Array): unknown {
  const format = detectFormat(head);
  if (!format || !isDamage(error)) return error;
  const remedy = format.tool ? `Try ${format.tool}` : 'Read it with decompressAsync from "bitloom/async"';
  return createError(error.code, `the data is in the ${format.name} format, not .blm. ${remedy}.`, {
    cause: error,
  });
}

/** Runs a decoder of .blm streams, and rewords its failure in the same way. */
export function namingOtherFormats(
  source: AsyncIterable<Uint8Array>,
  decode: (source: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>,
): AsyncIterable<Uint8Array> {
  const head: number[] = [];
  async function* watched(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      head.push(...chunk.subarray(0, HEAD_SIZE - head.length));
      yield chunk;
    }
  }
  const output = decode(watched());
  return (async function* (): AsyncGenerator<Uint8Array> {
    try {
      yield* output;
    } catch (error) {
      throw nameOtherFormat(error, Uint8Array.from(head));
    }
  })();
}
