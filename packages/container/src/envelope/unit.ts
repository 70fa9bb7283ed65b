import { UnsupportedError } from "@bitloom/core";

/** The version of the envelope formats that this code writes, and the newest that it reads. */
export const ENVELOPE_VERSION: number = 1;
/** Units are numbered modulo this. */
export const UNIT_NUMBERS: number = 16_777_216;
/** No unit is longer than this in the file, nor is its start looked for further off. */
export const MAX_UNIT_LENGTH: number = 37_748_736;

/** An envelope cuts its frame into units, and protects each on its own: stripes, or coded segments. */
export interface Unit {
  /** The protection in words: a percentage, or the channel codes. */
  readonly protection: string;
  /** Equal in all the units of an envelope. */
  readonly envelope: string;
  readonly number: number;
  readonly last: boolean;
  /** Its part of the frame: exact if it is `intact`, and otherwise a best guess. */
  readonly data: Uint8Array;
  readonly intact: boolean;
  /** How many bytes of the file it takes up, from the place where it was looked for. */
  readonly length: number;
  /** How many of its bytes were wrong, missing or inserted. */
  readonly damaged: number;
  /** How many bytes before it are neither its own nor shown to be inserted into it. */
  readonly unexplained: number;
  /** The share of its power to correct that the worst codeword has left, if the code can tell. */
  readonly margin: number | undefined;
  /** Its bytes as they were first written. */
  rebuild(): Uint8Array;
}

/** Protects one unit after another. */
export interface UnitEncoder {
  /** The bytes of frame in each unit but the last, which has up to twice as many. */
  readonly size: number;
  encode(data: Uint8Array, number: number, last: boolean): Iterable<Uint8Array>;
}

/** Call this only on a header whose checksum holds, since damage is not a newer version. */
export function checkEnvelopeVersion(version: number): void {
  if (version === ENVELOPE_VERSION) return;
  throw new UnsupportedError(
    `the file has envelope version ${version}, and this Bitloom reads version ${ENVELOPE_VERSION}. Upgrade Bitloom.`,
  );
}

/** How many bytes of `expected` are different or absent in `found`. */
export function countDifferences(expected: Uint8Array, found: Uint8Array): number {
  let count = 0;
  for (let index = 0; index < expected.length; index++) if (expected[index] !== found[index]) count++;
  return count;
}
