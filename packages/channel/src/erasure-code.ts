import { assertBytes, BadInputError, checkInteger, checkOptions, UncorrectableError } from "@bitloom/core";
import { toErasures } from "./checks.js";
import type { DecodeSettings } from "./decoded.js";
import { type GaloisField, galoisField } from "./galois/field.js";
import { galoisKernel, loadGalois, strideFor } from "./galois/kernel.js";

/** How many shards there are of each kind: at most 256 in all. */
export interface ErasureSettings {
  /** The data shards. */
  readonly k: number;
  /** The parity shards. Any `m` of all the shards may be lost. */
  readonly m: number;
}

/** The bytes of all shards that are worked on at once. */
const WORKING_SET = 262_144;

/** Lagrange's weights: a row for each wanted point, which gives a polynomial's value there from those at the known ones. */
function interpolation(field: GaloisField, known: readonly number[], wanted: readonly number[]): Uint8Array {
  const product = (point: number): number =>
    known.reduce((value, other) => (other === point ? value : field.multiply(value, point ^ other)), 1);
  const divisors = known.map(product);
  return Uint8Array.from(
    wanted.flatMap((point) => {
      const whole = product(point);
      return known.map((other, index) => field.divide(whole, field.multiply(point ^ other, divisors[index])));
    }),
  );
}

function combine(
  field: GaloisField,
  weights: Uint8Array,
  sources: readonly Uint8Array[],
  targets: readonly Uint8Array[],
): void {
  const { length } = sources[0];
  const width = Math.min(length, (WORKING_SET / (sources.length + targets.length)) & ~63);
  const stride = strideFor(width);
  const [tables, factors, strip, result] = loadGalois(field, weights, [
    sources.length * stride,
    targets.length * stride,
  ]);
  const { bytes, exports } = galoisKernel();
  for (let start = 0; start < length; start += width) {
    const count = Math.min(width, length - start);
    for (const [row, source] of sources.entries())
      bytes.set(source.subarray(start, start + count), strip + row * stride);
    exports.multiply(
      tables,
      factors,
      sources.length,
      1,
      targets.length,
      sources.length,
      strip,
      result,
      stride,
      count,
    );
    for (const [row, target] of targets.entries()) {
      target.set(bytes.subarray(result + row * stride, result + row * stride + count), start);
    }
  }
}

function checkShards(name: string, shards: readonly (Uint8Array | null | undefined)[], count: number): void {
  if (!Array.isArray(shards) || shards.length !== count)
    throw new BadInputError(`${name} must be an array of ${count} shards.`);
}

function checkSizes(shards: readonly Uint8Array[]): void {
  for (const shard of shards) {
    assertBytes(shard, "a shard");
    if (shard.length !== shards[0].length) {
      throw new BadInputError(
        `shards must be of one size, not ${shards[0].length} and ${shard.length} bytes.`,
      );
    }
  }
}

/**
 * A Reed-Solomon erasure code: any `k` of the `k + m` shards give back the rest. At each offset, shard i holds
 * the value at i of a polynomial of degree below k over GF(256).
 *
 * @example
 * const code = new ErasureCode({ k: 2, m: 1 });
 * const [parity] = code.encode([first, second]);
 * code.rebuild([undefined, second, parity]); // [first, second, parity]
 */
export class ErasureCode {
  readonly k: number;
  readonly m: number;
  readonly #field: GaloisField = galoisField(0x11d);
  readonly #weights: Uint8Array;

  constructor(settings: ErasureSettings) {
    checkOptions(settings, ["k", "m"]);
    const { k, m } = settings;
    checkInteger("the number of data shards k", k, 1, 255);
    checkInteger("the number of parity shards m, with at most 256 shards in all,", m, 1, 256 - k);
    this.k = k;
    this.m = m;
    const points = Array.from({ length: k + m }, (_, index) => index);
    this.#weights = interpolation(this.#field, points.slice(0, k), points.slice(k));
  }

  /** The parity shards for `k` data shards of one size. They are written into `parity` if that is given. */
  encode(data: readonly Uint8Array[], parity?: readonly Uint8Array[]): Uint8Array[] {
    checkShards("the data", data, this.k);
    checkSizes(data);
    const targets = parity ?? Array.from({ length: this.m }, () => new Uint8Array(data[0].length));
    checkShards("the parity", targets, this.m);
    checkSizes([data[0], ...targets]);
    combine(this.#field, this.#weights, data, targets);
    return [...targets];
  }

  /**
   * Takes all the shards, data first, and returns them with the lost ones rebuilt. A lost shard is `undefined` or
   * `null`, or else is listed in `erasures` and is then overwritten in place. The others are trusted: keep a
   * checksum of each, and count one that fails it as lost.
   */
  rebuild(shards: readonly (Uint8Array | null | undefined)[], settings: DecodeSettings = {}): Uint8Array[] {
    checkShards("the data and parity", shards, this.k + this.m);
    const erased = toErasures(settings, shards.length);
    const points = Array.from(shards.keys());
    const lost = points.filter((index) => shards[index] == null || erased.includes(index));
    if (lost.length > this.m) {
      throw new UncorrectableError(
        `${lost.length} shards are lost, and the parity can rebuild only ${this.m}.`,
      );
    }
    const known = points.filter((index) => !lost.includes(index)).slice(0, this.k);
    const given = shards.filter((shard) => shard != null);
    checkSizes(given);
    const all = points.map((index) => shards[index] ?? new Uint8Array(given[0].length));
    const pick = (indexes: number[]): Uint8Array[] => indexes.map((index) => all[index]);
    if (lost.length > 0)
      combine(this.#field, interpolation(this.#field, known, lost), pick(known), pick(lost));
    return all;
  }
}
