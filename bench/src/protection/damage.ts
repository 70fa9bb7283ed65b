import { concatBytes, type Random } from "@bitloom/core";

/** A kind of damage, with the amount that `--protect 10` promises to survive and amounts around it. */
export interface Damage {
  readonly name: string;
  readonly promised: number;
  readonly amounts: readonly number[];
  /** The least payload for which the promise holds. */
  readonly payload: number;
  apply(file: Uint8Array, amount: number, random: Random): Uint8Array;
}

const SMALL = 262_144;
const LARGE = 8_388_608;
const SECTOR = 4096;
const SHARES = [0.07, 0.08, 0.09, 0.1, 0.15];

/** A place for `length` bytes. One in four is the very start or the very end. */
function somewhere(file: Uint8Array, length: number, random: Random): number {
  const room = file.length - length;
  return [0, room][random.below(8)] ?? random.below(room);
}

export function burst(file: Uint8Array, share: number, random: Random): Uint8Array {
  const length = Math.floor(share * file.length);
  const damaged = file.slice();
  damaged.set(
    random.below(2) ? random.bytes(length) : new Uint8Array(length),
    somewhere(file, length, random),
  );
  return damaged;
}

/** Flips each bit with a probability. */
export function scatter(file: Uint8Array, rate: number, random: Random): Uint8Array {
  const damaged = file.slice();
  const gap = (): number => Math.floor(Math.log(1 - random.float()) / Math.log(1 - rate));
  for (let bit = gap(); bit < 8 * file.length; bit += 1 + gap())
    damaged[Math.floor(bit / 8)] ^= 1 << (bit % 8);
  return damaged;
}

/** Deletes or inserts bytes, away from the ends. */
export function shift(file: Uint8Array, length: number, random: Random): Uint8Array {
  const at = 16 + random.below(file.length - length - 32);
  const [before, after] = [file.subarray(0, at), file.subarray(at)];
  return concatBytes(
    random.below(2) ? [before, random.bytes(length), after] : [before, after.subarray(length)],
  );
}

function cut(file: Uint8Array, share: number, random: Random): Uint8Array {
  const length = Math.floor(share * file.length) - random.below(1000);
  return random.below(2) ? file.subarray(length) : file.subarray(0, -length);
}

export function loseSectors(file: Uint8Array, rate: number, random: Random): Uint8Array {
  const damaged = file.slice();
  for (let start = 0; start < file.length; start += SECTOR)
    if (random.float() < rate) damaged.fill(0, start, start + SECTOR);
  return damaged;
}

export const DAMAGES: readonly Damage[] = [
  { name: "one burst, share of the file", promised: 0.07, amounts: SHARES, payload: SMALL, apply: burst },
  { name: "start or end cut off, share", promised: 0.07, amounts: SHARES, payload: SMALL, apply: cut },
  {
    name: "deleted or inserted at one place, share",
    promised: 0.01,
    amounts: [0.01, 0.05, 0.08, 0.1, 0.15],
    payload: SMALL,
    apply: (file, share, random) => shift(file, Math.floor(share * file.length), random),
  },
  {
    name: "a few bytes deleted or inserted, places",
    promised: 5,
    amounts: [5, 10, 15, 20, 40],
    payload: SMALL,
    apply: (file, places, random) =>
      Array.from({ length: places }).reduce<Uint8Array>(
        (bytes) => shift(bytes, 1 + random.below(8), random),
        file,
      ),
  },
  {
    name: "scattered bit errors, rate",
    promised: 5e-4,
    amounts: [5e-4, 1e-3, 1.5e-3, 2e-3, 5e-3],
    payload: SMALL,
    apply: scatter,
  },
  {
    name: "lost 4 KiB sectors, rate",
    promised: 0.002,
    amounts: [0.002, 0.01, 0.03, 0.05, 0.1],
    payload: LARGE,
    apply: loseSectors,
  },
  {
    name: "a 2% burst and bit errors, rate",
    promised: 1e-4,
    amounts: [1e-4, 5e-4, 1e-3, 1.5e-3, 5e-3],
    payload: SMALL,
    apply: (file, rate, random) => scatter(burst(file, 0.02, random), rate, random),
  },
];
