import { assertList, BadOptionsError, checkChoice, checkInteger, checkOptions } from "@bitloom/core";
import { crcParameters } from "../crc/parameters.js";
import { type SoftCode, type SoftCoder, softCode } from "../soft/soft-code.js";
import { polarCoder } from "./coder.js";
import { checkTransformSize, weightOrder } from "./construction.js";
import {
  downlinkCoder,
  interleaveInput,
  MAX_INTERLEAVED,
  MAX_NR_SIZE,
  nrReliability,
  uplinkCoder,
} from "./nr.js";

export const CHAINS = ["uplink", "downlink", "plain"] as const;

/** A polar code, and how hard to search in decoding it. */
export interface PolarSettings {
  /** The bits that are sent; 128 if absent. For a plain code, a power of 2. */
  readonly n?: number;
  /** The data bits, without the CRC. If absent, what `frozen` leaves, or else half of `n`. */
  readonly k?: number;
  /** The paths that the decoder keeps; 8 if absent. With 1 it is successive cancellation. */
  readonly list?: number;
  /**
   * "uplink" and "downlink" are 5G's, with their CRCs, rate matching and interleavers. "plain" is the transform
   * alone. If absent, it is "uplink", unless `frozen` or `crc` is given.
   */
  readonly chain?: (typeof CHAINS)[number];
  /** For a plain code, the frozen positions. If absent, the least reliable in 5G's order, or above 1,024 bits by weight. */
  readonly frozen?: ArrayLike<number>;
  /** For a plain code, the name of a CRC. Only its polynomial is taken: the register starts at 0, and nothing is reflected. */
  readonly crc?: string;
  /** For a plain code, whether the bits are first permuted as on 5G's downlink. */
  readonly inputInterleaver?: boolean;
}

export function chainOf({
  chain,
  frozen,
  crc,
}: {
  chain?: PolarSettings["chain"];
  frozen?: unknown;
  crc?: unknown;
}): NonNullable<PolarSettings["chain"]> {
  return chain ?? ((frozen ?? crc) === undefined ? "uplink" : "plain");
}

function freePositions(n: number, frozen: ArrayLike<number>): number[] {
  assertList(frozen, "the frozen positions");
  const isFrozen = new Set(
    Array.from(frozen, (position) => checkInteger("a frozen position", position, 0, n - 1)),
  );
  if (isFrozen.size < frozen.length)
    throw new BadOptionsError("a frozen position is given twice. List positions, not a mask.");
  return Array.from(Array(n).keys()).filter((position) => !isFrozen.has(position));
}

function plainCoder(
  n: number,
  list: number,
  { k: given, frozen, crc, inputInterleaver = false }: PolarSettings,
): SoftCoder {
  checkTransformSize(n);
  const { width = 0, polynomial = 0n } = crc === undefined ? {} : crcParameters({ standard: crc });
  const left = frozen === undefined ? undefined : freePositions(n, frozen);
  const room = (left?.length ?? n) - width;
  if (room < 1) throw new BadOptionsError(`the frozen and CRC bits leave no room for data in n=${n}.`);
  const k = given ?? (left ? room : n / 2);
  if (left && k !== room)
    throw new BadOptionsError(`these frozen positions leave room for k=${room}, not ${k}.`);
  checkInteger("the number of data bits k", k, 1, room);
  const free =
    left ??
    (n > MAX_NR_SIZE ? weightOrder(n) : nrReliability(n))
      .slice(-(k + width))
      .sort((one, other) => one - other);
  if (checkChoice("inputInterleaver", inputInterleaver, [true, false]))
    checkInteger(
      "with the input interleaver, the number of data and CRC bits",
      k + width,
      1,
      MAX_INTERLEAVED,
    );
  const generator = width > 0 ? (1n << BigInt(width)) | polynomial : undefined;
  return polarCoder({ size: n, places: inputInterleaver ? interleaveInput(free) : free, generator }, list);
}

export function chainCoder(settings: PolarSettings): SoftCoder {
  const { n = 128, list = 8, k = Math.floor(n / 2) } = settings;
  const chain = checkChoice("the chain", chainOf(settings), CHAINS);
  if (chain === "plain") return plainCoder(n, list, settings);
  if ((settings.frozen ?? settings.crc ?? settings.inputInterleaver) !== undefined)
    throw new BadOptionsError(
      `frozen, crc and inputInterleaver are for the chain "plain". 5G's ${chain} fixes them.`,
    );
  return (chain === "uplink" ? uplinkCoder : downlinkCoder)(n, k, list);
}

/**
 * Arikan's polar code, with CRC-aided list decoding. By default it is that of 5G's uplink control channel. The scale
 * of its soft values does not matter.
 *
 * @example polarCode({ n: 4, frozen: [0, 2] }).encode("11") // [0, 0, 1, 1]
 */
export function polarCode(settings: PolarSettings = {}): SoftCode {
  checkOptions(settings, ["n", "k", "list", "chain", "frozen", "crc", "inputInterleaver"]);
  return softCode(chainCoder(settings));
}
