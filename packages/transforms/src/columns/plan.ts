// Chooses, by estimates, how each column is coded. The choices may improve with no change of format.

import { estimate } from "./estimate.js";
import { findNumbers, type Numbers } from "./find-numbers.js";
import { type Recipe, takeDifferences } from "./recipe.js";
import { type Cells, groupRows, hashCells, inOrder } from "./table.js";

/** Choices are first made on a stretch of a sixteenth of the rows, within these bounds. */
const FEWEST_SAMPLES = 1024;
const MOST_SAMPLES = 4096;
/** Of the columns coded before one, only this many of the latest are tried as its key, or to subtract. */
const MOST_CANDIDATES = 8;
/** The seasons that are tried: every short one, and the days, weeks and years of the usual intervals. */
const SEASONS = [...Array.from({ length: 63 }, (_, index) => index + 2), 96, 144, 168, 288, 365, 1440];
/** A more involved choice must bring the estimate down to this share. */
const CLEARLY = 0.97;
/** Numbers are written whole if their recurring saves this share. */
const RECURRENT = 0.005;
/** A column that costs less than this for each row cannot gain enough to be worth more trials. */
const NEGLIGIBLE_BITS = 0.1;
/** What a byte of a new text costs, and the text at most. */
const BITS_PER_LETTER = 3;
const MOST_FRESH_BITS = 100;

interface Column {
  readonly index: number;
  readonly cells: Cells;
  readonly hashes: Int32Array;
  readonly numbers: Numbers | undefined;
}

/** One way to predict a column's numbers. */
interface Choice {
  readonly key?: Column;
  readonly base?: Column;
  readonly lags: readonly number[];
}

/** A column with its recipe, and its rows in the order in which they are written. */
export interface Plan {
  readonly cells: Cells;
  readonly recipe: Recipe;
  readonly order: Int32Array;
  readonly numbers?: Numbers;
  readonly differences?: Float64Array;
}

/** The candidate that costs least, or the first that costs under `enough`. Each must clearly beat those before it. */
function cheapest<Choice>(
  choices: readonly Choice[],
  cost: (choice: Choice) => number,
  enough: number = 0,
): Choice {
  let [best, least] = [choices[0], Number.POSITIVE_INFINITY];
  for (const choice of choices.length > 1 ? choices : []) {
    const bits = cost(choice);
    if (bits + 8 < CLEARLY * least) [best, least] = [choice, bits];
    if (least < enough) break;
  }
  return best;
}

function differencesOf(
  { values, lengths }: Numbers,
  { base, lags }: Choice,
  order: Int32Array,
): Float64Array {
  const result = new Float64Array(order.length);
  const subtracted = base?.numbers?.values;
  let count = 0;
  for (let index = 0; index < order.length; index++) {
    const row = order[index];
    if (lengths[row] > 0) result[count++] = values[row] - (subtracted ? subtracted[row] : 0);
  }
  return takeDifferences(result.subarray(0, count), lags);
}

/** The lag at which the values are most alike. */
function findSeason(values: Float64Array): number {
  const end = Math.min(values.length, 2 * FEWEST_SAMPLES);
  const seasons = SEASONS.filter((lag) => 4 * lag < 3 * end);
  const first = Math.max(seasons.at(-1) ?? 0, end - FEWEST_SAMPLES / 2);
  return cheapest([2, ...seasons.slice(1)], (lag) => {
    // The first season has nothing to go by. Counting that also keeps a multiple from winning by chance.
    let bits = 2 * lag;
    for (let index = first; index < end; index++)
      bits += 32 - Math.clz32(Math.abs(values[index] - values[index - lag]));
    return bits;
  });
}

class Planner {
  /** The columns planned so far. */
  readonly #done: Column[] = [];
  readonly #all: Int32Array;
  readonly #sample: Int32Array;
  readonly #sampleOrders = new Map<Column, Int32Array>();

  constructor(rows: number) {
    const size = Math.min(Math.max(rows >> 4, FEWEST_SAMPLES), MOST_SAMPLES, rows);
    this.#all = inOrder(rows);
    this.#sample = this.#all.subarray((rows - size) >> 1).subarray(0, size);
  }

  plan(column: Column): Plan {
    const plan = column.numbers ? this.#planNumbers(column, column.numbers) : this.#planText(column);
    const first = this.#sample[0];
    const hashes = column.hashes.subarray(first, first + this.#sample.length);
    const order = groupRows(hashes).map((row) => first + row);
    // A key that moves no row is of no use.
    if (order.some((row, index) => row !== first + index)) this.#sampleOrders.set(column, order);
    this.#done.push(column);
    return plan;
  }

  #keys(): (Column | undefined)[] {
    return [undefined, ...[...this.#sampleOrders.keys()].slice(-MOST_CANDIDATES).reverse()];
  }

  #sampleOrder(key: Column | undefined): Int32Array {
    return (key && this.#sampleOrders.get(key)) ?? this.#sample;
  }

  #order(key: Column | undefined): Int32Array {
    return key ? groupRows(key.hashes) : this.#all;
  }

  #textBits({ cells, hashes }: Column, order: Int32Array): number {
    const values = new Float64Array(order.length);
    let bytes = 0;
    for (let index = 0; index < order.length; index++) {
      const row = order[index];
      values[index] = hashes[row];
      bytes += cells.ends[row] - cells.starts[row];
    }
    const freshBits = Math.min(2 + (BITS_PER_LETTER * bytes) / order.length, MOST_FRESH_BITS);
    return estimate(values, freshBits).bits;
  }

  #planText(column: Column): Plan {
    const promising = cheapest(
      this.#keys(),
      (key) => this.#textBits(column, this.#sampleOrder(key)),
      NEGLIGIBLE_BITS * this.#sample.length,
    );
    const key =
      promising && cheapest([undefined, promising], (key) => this.#textBits(column, this.#order(key)));
    return {
      cells: column.cells,
      order: this.#order(key),
      recipe: { column: column.index, key: key?.index },
    };
  }

  /** The choices worth trying on the whole column. They are found on the sample, by one change at a time. */
  #shortlist(numbers: Numbers): Choice[] {
    const inSample = (choice: Choice): Float64Array =>
      differencesOf(numbers, choice, this.#sampleOrder(choice.key));
    const known = new Map<string, number>();
    const cost = (choice: Choice): number => {
      const name = [choice.key?.index, choice.base?.index, ...choice.lags].join();
      const bits = known.get(name) ?? estimate(inSample(choice)).bits;
      known.set(name, bits);
      return bits;
    };
    const plain: Choice[] = [{ lags: [] }, { lags: [1] }];
    const simple = cheapest(plain, cost);
    if (cost(simple) < NEGLIGIBLE_BITS * this.#sample.length) return plain;

    const keys = this.#keys().slice(1);
    const unit = numbers.notation.description[0];
    const bases = this.#done.filter((other) => other.numbers?.notation.description[0] === unit);
    const related = cheapest<Choice>(
      [
        simple,
        ...keys.map((key) => ({ key, lags: [1] })),
        ...bases.slice(-MOST_CANDIDATES).map((base) => ({ base, lags: [] })),
      ],
      cost,
    );
    const [season, seasonOfSteps] = plain.map(({ lags }) => findSeason(inSample({ ...related, lags })));
    const variants = [[], [1], [1, 1], [season], [1, seasonOfSteps]].map((lags) => ({ ...related, lags }));
    return [...new Set([simple, cheapest([related, ...variants], cost)])];
  }

  #planNumbers(column: Column, numbers: Numbers): Plan {
    // What suits a stretch may not suit the whole.
    const finalists = this.#shortlist(numbers).map((choice) => {
      const order = this.#order(choice.key);
      const values = differencesOf(numbers, choice, order);
      return { ...choice, order, values, ...estimate(values) };
    });
    const { key, base, lags, order, values, bits, savedByRecurrence } = cheapest(
      finalists,
      (finalist) => finalist.bits,
    );
    const split = savedByRecurrence < RECURRENT * bits;
    const numeric = { notation: numbers.notation, base: base?.index, lags, split };
    return {
      cells: column.cells,
      order,
      numbers,
      differences: values,
      recipe: { column: column.index, key: key?.index, numeric },
    };
  }
}

/** The plans in the order of coding: text first, since names are what numbers are usually grouped by. */
export function planColumns(table: readonly Cells[]): Plan[] {
  const planner = new Planner(table[0].starts.length);
  return table
    .map((cells, index) => ({ index, cells, hashes: hashCells(cells), numbers: findNumbers(cells) }))
    .sort((left, right) => Number(left.numbers !== undefined) - Number(right.numbers !== undefined))
    .map((column) => planner.plan(column));
}
