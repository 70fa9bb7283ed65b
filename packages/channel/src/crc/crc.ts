import {
  assertBytes,
  BadInputError,
  checkInteger,
  checkOptions,
  concatBytes,
  equalBytes,
} from "@bitloom/core";
import { packAll, unpack } from "../bits.js";
import { toErasures, toSymbols, type Word } from "../checks.js";
import type { Decoded, DecodeSettings } from "../decoded.js";
import { bitAt, divider } from "../galois/divider.js";
import { type CrcParameters, type CrcSettings, crcParameters } from "./parameters.js";

/** A cyclic redundancy check. It detects errors, and corrects none. */
export interface Crc {
  /** The bits of the checksum. */
  readonly width: number;
  /** The bits of a codeword, if `k` was given. */
  readonly n: number | undefined;
  /** The bits of a message, if that was given. */
  readonly k: number | undefined;
  /** The checksum of some bytes: a number for a width of up to 32, and above that a bigint. */
  checksum(bytes: Uint8Array): number | bigint;
  /** Appends the checksum to some bits, one an element. A reflected checksum goes lowest byte first. */
  encode(message: Word): Uint8Array;
  /** Succeeds only for a word that is intact. */
  decode(word: Word, settings?: DecodeSettings): Decoded;
}

/** The inside of a CRC. It works on the first `count` bits of some bytes, and gives bits, one an element. */
export interface CrcCoder {
  readonly width: number;
  /** The checksum, its highest bit first. */
  digits(bytes: Uint8Array, count: number): Uint8Array;
  /** The checksum as it is sent. */
  checkBits(bytes: Uint8Array, count: number): Uint8Array;
}

export const MAX_CRC_BITS: number = 2 ** 30;

function reverseByte(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

export function crcCoder({
  width,
  polynomial,
  init,
  reflectIn,
  reflectOut,
  xorOut,
}: CrcParameters): CrcCoder {
  const division = divider((1n << BigInt(width)) | polynomial);
  const [start, mask] = [division.register(init), division.register(xorOut)];
  const order = Uint8Array.from({ length: 256 }, (_, byte) => (reflectIn ? reverseByte(byte) : byte));
  function digits(bytes: Uint8Array, count: number): Uint8Array {
    const spare = count % 8;
    const register = division.feedBytes(start.slice(), bytes.subarray(0, (count - spare) / 8), order);
    const rest = unpack(bytes, count - spare, new Uint8Array(spare), spare);
    division.feedBits(register, reflectIn ? rest.reverse() : rest, spare);
    return new Uint8Array(width).map(
      (_, place) => bitAt(register, reflectOut ? width - 1 - place : place) ^ bitAt(mask, place),
    );
  }
  return {
    width,
    digits,
    checkBits(bytes, count) {
      const bits = digits(bytes, count);
      if (!reflectOut) return bits;
      bits.reverse();
      for (let place = 0; place < width; place += 8) bits.subarray(place, place + 8).reverse();
      return bits;
    },
  };
}

/**
 * A cyclic redundancy check, by name or by its parameters.
 *
 * @example crc("CRC-32").checksum(new TextEncoder().encode("123456789")) // 0xcbf43926
 */
export function crc(given: CrcSettings | string = {}): Crc {
  const settings = typeof given === "string" ? { standard: given } : given;
  checkOptions(settings, [
    "standard",
    "width",
    "polynomial",
    "init",
    "reflectIn",
    "reflectOut",
    "xorOut",
    "k",
  ]);
  const { width, digits, checkBits } = crcCoder(crcParameters(settings));
  const { k } = settings;
  const n =
    k === undefined ? undefined : width + checkInteger("the number of data bits k", k, 1, MAX_CRC_BITS);
  return {
    width,
    n,
    k,
    checksum(bytes) {
      assertBytes(bytes);
      const bits = digits(bytes, 8 * bytes.length);
      return width > 32 ? BigInt(`0b${bits.join("")}`) : bits.reduce((value, bit) => 2 * value + bit, 0);
    },
    encode(message) {
      const bits = toSymbols("the message", message, 2, k);
      return concatBytes([bits, checkBits(packAll(bits), bits.length)]);
    },
    decode(word, decodeSettings = {}) {
      const codeword = toSymbols("the word", word, 2, n);
      if (codeword.length < width)
        throw new BadInputError(`the word must have at least the ${width} bits of a checksum.`);
      const message = codeword.slice(0, -width);
      const ok =
        toErasures(decodeSettings, codeword.length).length === 0 &&
        equalBytes(checkBits(packAll(message), message.length), codeword.subarray(-width));
      return ok ? { ok, message, codeword, corrected: 0, positions: [] } : { ok, guess: message };
    },
  };
}
