import {
  assertBytes,
  BadInputError,
  BadOptionsError,
  checkOptions,
  createRandom,
  type Random,
} from "@bitloom/core";
import { countOnes } from "../bits.js";
import { checkBits, checkProbability, checkRandom } from "../checks.js";
import { type Channel, type Damage, damageBySending } from "./channel.js";

/** With two inputs it carries bits, as any channel does. With more, `damage` takes each byte as one symbol. */
export interface MatrixChannel extends Channel {
  /** Sends the numbers of rows, and returns the numbers of columns. */
  sendSymbols(symbols: ArrayLike<number>): Uint32Array;
}

const TOLERANCE = 1e-9;

/** The running sums of each row, once it has been checked. */
function accumulate(rows: readonly (readonly number[])[]): Float64Array[] {
  if (!Array.isArray(rows) || rows.length < 2 || !rows.every((row) => row?.length > 0))
    throw new BadOptionsError("a transition matrix needs at least two rows of probabilities.");
  return rows.map((row: readonly number[], index) => {
    if (row.length !== rows[0].length) {
      throw new BadOptionsError(
        `row ${index + 1} of the matrix has ${row.length} entries, and row 1 has ${rows[0].length}.`,
      );
    }
    let total = 0;
    const sums = Float64Array.from(row, (entry) => {
      checkProbability(`each entry in row ${index + 1} of the matrix`, entry);
      total += entry;
      return total;
    });
    if (Math.abs(total - 1) > TOLERANCE) {
      throw new BadOptionsError(
        `row ${index + 1} of the matrix sums to ${Number(total.toPrecision(12))}, not 1.`,
      );
    }
    return sums.map((sum) => sum / total);
  });
}

/** A discrete memoryless channel: `rows[x][y]` is the probability that input x comes out as y. */
export function matrixChannel(
  settings: { readonly rows: readonly (readonly number[])[] },
  random: Random,
): MatrixChannel {
  checkOptions(settings, ["rows"]);
  checkRandom(random);
  const { rows } = settings;
  const sums = accumulate(rows);
  const coin = createRandom(random.uint32());

  function sendSymbols(symbols: ArrayLike<number>): Uint32Array {
    const outputs = new Uint32Array(symbols.length);
    for (let index = 0; index < symbols.length; index++) {
      const row = sums[symbols[index]];
      if (!row)
        throw new BadInputError(
          `the input has the symbol ${symbols[index]}, but the matrix has only ${rows.length} rows.`,
        );
      const point = random.float();
      let low = 0;
      for (let high = row.length - 1; low < high; ) {
        const middle = (low + high) >> 1;
        if (row[middle] > point) high = middle;
        else low = middle + 1;
      }
      outputs[index] = low;
    }
    return outputs;
  }

  function send(bits: Uint8Array): Float32Array {
    if (rows.length > 2)
      throw new BadOptionsError(`to carry bits, a matrix must have two rows, not ${rows.length}.`);
    checkBits(bits);
    const ratios = rows[0].map((entry, output) => Math.log(entry / rows[1][output]));
    const soft = new Float32Array(bits.length);
    const outputs = sendSymbols(bits);
    for (let index = 0; index < soft.length; index++) soft[index] = ratios[outputs[index]];
    return soft;
  }

  function damage(input: Uint8Array): Damage {
    assertBytes(input);
    // Two outputs are the bits themselves. Only with more must the receiver choose the likelier input.
    if (rows.length === 2) {
      const asReceived = (bits: Uint8Array): Float32Array =>
        Float32Array.from(sendSymbols(bits), (bit) => 1 - 2 * bit);
      return damageBySending(rows[0].length === 2 ? asReceived : send, () => coin.uint32() & 1, input);
    }
    if (rows[0].length > 256)
      throw new BadOptionsError(`a byte cannot hold the ${rows[0].length} outputs of this matrix.`);
    const bytes = new Uint8Array(sendSymbols(input));
    return {
      bytes,
      flipped: bytes.reduce((sum, byte, index) => sum + countOnes(byte ^ input[index]), 0),
      erased: 0,
    };
  }

  return { send, sendSymbols, damage };
}
