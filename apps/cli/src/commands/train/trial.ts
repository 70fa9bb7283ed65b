import {
  createMessageCodec,
  type MessageMethod,
  type TrainOptions,
  trainDictionary,
} from "@bitloom/messages";
import { holdBack } from "@bitloom/messages/samples";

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
  const { training, heldBack } = holdBack(samples, count, bytes);
  const trained = trainDictionary(training, options);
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
