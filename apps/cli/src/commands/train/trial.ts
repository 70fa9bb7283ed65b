import {
  createMessageCodec,
  type MessageMethod,
  type TrainOptions,
  trainDictionary,
} from "@bitloom/messages";

/** One sample in this many is held back, or fewer if they would add up to more than `MOST_BYTES`. */
const STRIDE = 10;
const MOST_BYTES = 1_000_000;
/** Only the start of a longer sample is measured. */
const LONGEST = 262_144;

/** What some samples come to, each coded alone with its check, by a dictionary that was trained on the others. */
export interface Trial {
  readonly samples: number;
  readonly bytes: number;
  readonly without: Readonly<Record<MessageMethod, number>>;
  readonly with: Readonly<Record<MessageMethod, number>>;
}

/** Takes `count` samples, at least two, with `bytes` in all. */
export function runTrial(
  samples: Iterable<Uint8Array>,
  count: number,
  bytes: number,
  options: TrainOptions,
): Trial {
  const stride = Math.min(count, Math.max(STRIDE, Math.ceil(bytes / MOST_BYTES)));
  const heldBack: Uint8Array[] = [];
  function* others(): Generator<Uint8Array> {
    let index = 0;
    for (const sample of samples) {
      if (++index % stride === 0) heldBack.push(sample.subarray(0, LONGEST));
      else yield sample;
    }
  }
  const trained = trainDictionary(others(), options);
  const total = (code: (sample: Uint8Array) => Uint8Array): number =>
    heldBack.reduce((sum, sample) => sum + code(sample).length, 0);
  const sizes = (dictionary?: Uint8Array): Record<MessageMethod, number> => ({
    small: total(createMessageCodec({ dictionary }).encode),
    fast: total(createMessageCodec({ dictionary, method: "fast" }).encode),
  });
  return {
    samples: heldBack.length,
    bytes: total((sample) => sample),
    without: sizes(),
    with: sizes(trained),
  };
}
