import { concatBytes, type Random } from "@bitloom/core";
import { burst, loseSectors, scatter, shift } from "./damage.js";

/** Files by path. Among them is their recovery file. */
export type FileSet = Map<string, Uint8Array>;

export const RECOVERY_NAME: string = "set.blp";

/** A kind of damage to a set, with the amount that `protect` promises to survive at 10% and amounts around it. */
export interface SetDamage {
  readonly name: string;
  readonly promised: number;
  readonly amounts: readonly number[];
  /** Changes the map, but none of the arrays in it. */
  apply(set: FileSet, amount: number, random: Random): void;
}

const SHARES = [0.07, 0.08, 0.09, 0.1, 0.15];

function filesOf(set: FileSet): [string, Uint8Array][] {
  return [...set].filter(([path]) => path !== RECOVERY_NAME);
}

function sizeOf(set: FileSet): number {
  return filesOf(set).reduce((sum, [, bytes]) => sum + bytes.length, 0);
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const keyed = items.map((item) => ({ item, key: random.float() }));
  return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
}

function change(set: FileSet, path: string, how: (bytes: Uint8Array) => Uint8Array): void {
  set.set(path, how(set.get(path) ?? new Uint8Array(0)));
}

/** One burst, which runs on from a file into the next. */
function burstAcross(set: FileSet, share: number, random: Random): void {
  const files = filesOf(set);
  const damaged = burst(concatBytes(files.map(([, bytes]) => bytes)), share, random);
  let start = 0;
  for (const [path, { length }] of files) {
    set.set(path, damaged.subarray(start, start + length));
    start += length;
  }
}

/** Deletes or empties files in this order, passing over those that would take it beyond the share. */
function remove(set: FileSet, files: readonly [string, Uint8Array][], share: number, random: Random): void {
  let room = share * sizeOf(set);
  for (const [path, { length }] of files) {
    if (length > room) continue;
    room -= length;
    if (random.below(2)) set.delete(path);
    else set.set(path, new Uint8Array(0));
  }
}

/** Takes the share from the end of one file or, if that is too short, of several. */
function cutShort(set: FileSet, share: number, random: Random): void {
  let rest = Math.floor(share * sizeOf(set));
  for (const [path, bytes] of shuffled(filesOf(set), random)) {
    const length = Math.min(rest, bytes.length);
    set.set(path, bytes.subarray(0, bytes.length - length));
    rest -= length;
  }
}

function anyFile(set: FileSet, random: Random): string {
  const files = filesOf(set).filter(([, { length }]) => length >= 100);
  return files[random.below(files.length)][0];
}

/** Cuts off, zeroes or overwrites the start or the end. */
function loseEdge(file: Uint8Array, share: number, random: Random): Uint8Array {
  const length = Math.floor(share * file.length);
  const filler = [new Uint8Array(0), new Uint8Array(length), random.bytes(length)][random.below(3)];
  return concatBytes(random.below(2) ? [filler, file.subarray(length)] : [file.subarray(0, -length), filler]);
}

function scatterAll(set: FileSet, rate: number, random: Random): void {
  for (const path of set.keys()) change(set, path, (bytes) => scatter(bytes, rate, random));
}

export const SET_DAMAGES: readonly SetDamage[] = [
  { name: "one burst, share of the set", promised: 0.07, amounts: SHARES, apply: burstAcross },
  {
    name: "files deleted or emptied at random, share",
    promised: 0.07,
    amounts: SHARES,
    apply: (set, share, random) => remove(set, shuffled(filesOf(set), random), share, random),
  },
  {
    name: "every nth file deleted or emptied, share",
    promised: 0.07,
    amounts: SHARES,
    apply(set, share, random) {
      const step = Math.floor(1 / share);
      const first = random.below(step);
      remove(
        set,
        filesOf(set).filter((_, index) => index % step === first),
        share,
        random,
      );
    },
  },
  { name: "cut short, share", promised: 0.07, amounts: SHARES, apply: cutShort },
  {
    name: "bytes added at a file's end, share",
    promised: 0.07,
    amounts: [0.07, 0.1, 0.2, 0.5, 1],
    apply: (set, share, random) =>
      change(set, anyFile(set, random), (bytes) =>
        concatBytes([bytes, random.bytes(Math.floor(share * sizeOf(set)))]),
      ),
  },
  {
    name: "a few bytes deleted or inserted, places",
    promised: 5,
    amounts: [5, 20, 30, 40, 100],
    apply(set, places, random) {
      let path = anyFile(set, random);
      for (let place = 0; place < places; place++) {
        if (place % 5 === 0) path = anyFile(set, random);
        change(set, path, (bytes) => shift(bytes, 1 + random.below(8), random));
      }
    },
  },
  {
    name: "bit errors everywhere, rate",
    promised: 5e-4,
    amounts: [5e-4, 1.5e-3, 2e-3, 3e-3, 5e-3],
    apply: scatterAll,
  },
  {
    name: "a 3% burst, and an end of the recovery file lost, share",
    promised: 0.2,
    amounts: [0.2, 0.3, 0.4, 0.5, 0.7],
    apply(set, share, random) {
      burstAcross(set, 0.03, random);
      change(set, RECOVERY_NAME, (bytes) => loseEdge(bytes, share, random));
    },
  },
  {
    name: "lost 4 KiB sectors everywhere, rate",
    promised: 0.002,
    amounts: [0.002, 0.01, 0.03, 0.05, 0.1],
    apply(set, rate, random) {
      for (const path of set.keys()) change(set, path, (bytes) => loseSectors(bytes, rate, random));
    },
  },
  {
    name: "a 2% burst and bit errors everywhere, rate",
    promised: 1e-4,
    amounts: [1e-4, 5e-4, 1e-3, 1.5e-3, 5e-3],
    apply(set, rate, random) {
      burstAcross(set, 0.02, random);
      scatterAll(set, rate, random);
    },
  },
];
