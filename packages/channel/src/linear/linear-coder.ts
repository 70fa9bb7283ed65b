import { BadOptionsError } from "@bitloom/core";
import type { BlockCoder } from "../block/coder.js";
import type { Word } from "../checks.js";
import { addMultiple, checkPrime, nullSpace, type Rows, reduce, toRows } from "./matrix.js";
import { type Corrector, nearestCodeword } from "./nearest.js";

/** One of the two matrices, as rows that are arrays or strings of digits. */
export interface LinearSettings {
  readonly generator?: readonly Word[];
  readonly check?: readonly Word[];
  /** The size of the field, a prime; 2 if absent. */
  readonly radix?: number;
}

/** A block coder whose symbols are below `radix`. */
export interface LinearCoder extends BlockCoder {
  readonly radix: number;
  readonly generator: Rows;
  readonly check: Rows;
  /** Throws if the code is too large to decode. */
  corrector(): Corrector;
}

/** Columns with a single symbol in them come first, so that [I | P] and [P | I] keep their usual meaning. */
function pivotOrder(rows: Rows, fromRight: boolean): number[] {
  const columns = Array.from(rows[0].keys());
  if (fromRight) columns.reverse();
  const single = columns.map((column) => rows.filter((row) => row[column] !== 0).length === 1);
  return [...columns.filter((_, index) => single[index]), ...columns.filter((_, index) => !single[index])];
}

export function linearCoder(settings: LinearSettings): LinearCoder {
  const { radix = 2 } = settings;
  checkPrime(radix);
  if (!settings.generator === !settings.check) {
    throw new BadOptionsError("a linear code needs a generator matrix or a check matrix, and not both.");
  }
  const given = settings.check && toRows("the check matrix", settings.check, radix);
  const generator = given
    ? nullSpace(reduce("the check matrix", given, radix, pivotOrder(given, true)), radix)
    : toRows("the generator matrix", settings.generator ?? [], radix);
  if (generator.length === 0)
    throw new BadOptionsError("the check matrix is square, which leaves no room for data.");
  const reduced = reduce("the generator matrix", generator, radix, pivotOrder(generator, false));
  const check = given ?? nullSpace(reduced, radix);

  let correct: Corrector | undefined;
  const corrector = (): Corrector => {
    correct ??= nearestCodeword(generator, check, radix);
    return correct;
  };
  return {
    n: generator[0].length,
    k: generator.length,
    radix,
    generator,
    check,
    corrector,
    encode(message, word) {
      word.fill(0);
      for (let row = 0; row < generator.length; row++) addMultiple(word, generator[row], message[row], radix);
    },
    correct: (word) => corrector()(word),
    extract(word, message) {
      const { combinations, pivots } = reduced;
      message.fill(0);
      for (let row = 0; row < pivots.length; row++)
        addMultiple(message, combinations[row], word[pivots[row]], radix);
    },
  };
}
