import { type Compressor, kolmogorovUpperBound } from "@bitloom/measures";
import type { Registry } from "@bitloom/registry";

export interface PresetTrial {
  /** The size of the sample after each preset, without the container. */
  readonly presets: readonly { readonly id: string; readonly bytes: number; readonly bitsPerByte: number }[];
  /** The preset that suits the data, or "store" if none shrinks it. */
  readonly preset: string;
  /** In bits, for the sample. */
  readonly kolmogorovUpperBound: number;
}

/** A later preset is taken to be slower, and is suggested only over those that are this much larger. */
const WORTH_THE_WAIT = 1.15;
const WORTH_COMPRESSING = 0.98;

/** Runs every lossless preset of the registry on a sample. */
export function tryPresets(registry: Registry, sample: Uint8Array): PresetTrial {
  const encodings = registry.presets.flatMap(({ id }) => {
    const pipeline = registry.resolve(id);
    // The levels between the named presets would only repeat those.
    if (pipeline.loss || /^level\d$/.test(id)) return [];
    const outputs = pipeline.candidates(sample).map((candidate) => candidate.encode(sample));
    return [{ id, output: outputs.reduce((best, output) => (output.length < best.length ? output : best)) }];
  });
  const presets = encodings.map(({ id, output }) => {
    // The container stores a block raw where it would grow.
    const bytes = Math.min(sample.length, output.length);
    return { id, bytes, bitsPerByte: (8 * bytes) / Math.max(1, sample.length) };
  });
  const least = Math.min(...presets.map(({ bytes }) => bytes));
  // A difference of a few bytes in a thousand is not worth waiting for, however small the results are.
  const enough = Math.min(WORTH_COMPRESSING * sample.length, WORTH_THE_WAIT * least + sample.length / 1000);
  return {
    presets,
    preset: presets.find(({ bytes }) => bytes < enough)?.id ?? "store",
    kolmogorovUpperBound: kolmogorovUpperBound(
      sample,
      encodings.map(
        ({ output }): Compressor =>
          () =>
            output,
      ),
    ),
  };
}
