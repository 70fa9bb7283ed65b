import type { Options } from "../codec.js";
import { BitloomError } from "../errors.js";
import { MAX_INTERVAL_TOTAL, type Model, type ModelDefinition } from "../model.js";
import { createRandom, type Random } from "../random.js";
import { type ConformanceFailure, collectFailures } from "./findings.js";

/** What `checkModel` tries. */
export interface ModelCheckSettings {
  /** The sets of options to try. By default, the model's defaults and each of its `examples`. */
  readonly options?: readonly Options[];
  readonly seed?: number;
  /** By default 1, 2, 3, 256 and 1,000. */
  readonly alphabetSizes?: readonly number[];
}

type Interval = readonly [start: number, size: number, total: number];

const MESSAGE_LENGTH = 1500;

/**
 * Checks that a model gives valid intervals, and decodes from any point inside them. No coder takes
 * part, so a model that passes works with all of them.
 *
 * @example expect(checkModel(myModel)).toEqual([]);
 */
export function checkModel(model: ModelDefinition, settings: ModelCheckSettings = {}): ConformanceFailure[] {
  const { seed = 1, alphabetSizes = [1, 2, 3, 256, 1000] } = settings;
  return collectFailures(model, settings.options, (options, check) => {
    const random = createRandom(seed);
    for (const alphabetSize of alphabetSizes) {
      const create = (): Model => model.create(options, { alphabetSize });
      const sources: Record<string, (index: number) => number> = {
        "one repeated symbol": () => alphabetSize - 1,
        "every symbol in turn": (index) => index % alphabetSize,
        "skewed symbols": () => Math.floor(random.float() ** 6 * alphabetSize),
        "random symbols": () => random.below(alphabetSize),
      };
      for (const [name, symbolAt] of Object.entries(sources)) {
        const message = Array.from({ length: MESSAGE_LENGTH }, (_, index) => symbolAt(index));
        check("round trip", `${name} of ${alphabetSize}`, () => roundTrip(create, message, random));
      }
      check("damaged input", `an alphabet of ${alphabetSize}`, () =>
        decodeNoise(create(), alphabetSize, random),
      );
    }
  });
}

function assertValid(interval: Interval): void {
  const [start, size, total] = interval;
  const fits = start >= 0 && size >= 1 && start + size <= total && total <= MAX_INTERVAL_TOTAL;
  if (!fits || !interval.every(Number.isInteger)) {
    throw new RangeError(`start ${start}, size ${size}, total ${total} is not a valid interval`);
  }
}

function roundTrip(create: () => Model, message: readonly number[], random: Random): string | undefined {
  const intervals: Interval[] = [];
  const encoder = create();
  for (const symbol of message)
    encoder.encode(symbol, { encode: (...interval) => void intervals.push(interval) });
  intervals.forEach(assertValid);

  let next = 0;
  const decoder = create();
  for (const [position, symbol] of message.entries()) {
    const decoded = decoder.decode({
      target(total) {
        const [start, size, expected] = intervals[next] ?? [];
        if (total !== expected)
          throw new RangeError(`decode used a total of ${total}, and encode ${expected}`);
        return start + [0, size - 1, random.below(size)][random.below(3)];
      },
      consume(...interval) {
        const expected = intervals[next++];
        if (String(interval) !== String(expected)) {
          throw new RangeError(`decode consumed [${interval}], and encode wrote [${expected}]`);
        }
      },
    });
    if (decoded !== symbol) return `symbol ${position} was ${symbol} and came back as ${decoded}`;
  }
  return next === intervals.length ? undefined : "decode left intervals unread";
}

function decodeNoise(model: Model, alphabetSize: number, random: Random): string | undefined {
  try {
    for (let position = 0; position < MESSAGE_LENGTH; position++) {
      const symbol = model.decode({
        target: (total) => (random.below(4) ? random.below(total) : total - 1),
        consume: (...interval) => assertValid(interval),
      });
      const valid = Number.isInteger(symbol) && symbol >= 0 && symbol < alphabetSize;
      if (!valid) return `it decoded ${symbol}, which is not in the alphabet`;
    }
  } catch (error) {
    if (!(error instanceof BitloomError)) throw error;
  }
  return undefined;
}
