import { BadOptionsError, checkChoice, checkInteger } from "@bitloom/core";
import { CATALOGUE } from "./catalogue.js";

/** A CRC by name, by its parameters as the RevEng catalogue has them, or by a name and what differs from it. */
export interface CrcSettings {
  /** Such as "CRC-32", "CRC-16/MODBUS" or "CRC-24/5G-A", in any case. With no parameters either, "CRC-32/ISCSI". */
  readonly standard?: string;
  /** The bits of the checksum, from 1 to 128. */
  readonly width?: number;
  /** The generator, not reflected, with or without its top term. */
  readonly polynomial?: number | bigint;
  /** The register before the first bit, not reflected; 0 if absent. */
  readonly init?: number | bigint;
  /** Whether each byte enters lowest bit first. */
  readonly reflectIn?: boolean;
  /** Whether the register is reversed at the end; as `reflectIn` if absent. */
  readonly reflectOut?: boolean;
  /** What is added last; 0 if absent. */
  readonly xorOut?: number | bigint;
  /** The bits of a message. If absent, a message may have any number. */
  readonly k?: number;
}

export interface CrcParameters {
  readonly width: number;
  readonly polynomial: bigint;
  readonly init: bigint;
  readonly reflectIn: boolean;
  readonly reflectOut: boolean;
  readonly xorOut: bigint;
}

export const USUAL_CRC: string = "CRC-32/ISCSI";
export const MAX_CRC_WIDTH: number = 128;
const SUGGESTIONS = 4;

/** Names that differ by a hyphen may be different CRCs, so a near miss is only ever suggested. */
function unknownName(given: string, names: readonly string[]): BadOptionsError {
  const pairsOf = (name: string): string[] => {
    const letters = name.toUpperCase().replace(/[^A-Z\d]/g, "");
    return Array.from(letters, (_, index) => letters.slice(index, index + 2));
  };
  const wanted = new Set(pairsOf(given));
  const likeness = (name: string): number =>
    pairsOf(name).filter((pair) => wanted.has(pair)).length / (pairsOf(name).length + wanted.size);
  const near = names.toSorted((left, right) => likeness(right) - likeness(left)).slice(0, SUGGESTIONS);
  return new BadOptionsError(`there is no CRC named "${given}". The nearest names are ${near.join(", ")}.`);
}

function lookUp(standard: string): CrcParameters {
  const lines = CATALOGUE.trim()
    .split("\n")
    .map((line) => line.split(" "));
  const line = lines.find(([names]) => names.split(",").includes(String(standard).toUpperCase()));
  if (!line)
    throw unknownName(
      String(standard),
      lines.flatMap(([names]) => names.split(",")),
    );
  const [polynomial, init, xorOut] = line.slice(2, 5).map((digits) => BigInt(`0x${digits}`));
  return {
    width: Number(line[1]),
    polynomial,
    init,
    xorOut,
    reflectIn: line[5] === "both",
    reflectOut: line[5] !== "none",
  };
}

function toRegister(name: string, value: number | bigint, bits: number): bigint {
  if ((typeof value === "bigint" || Number.isSafeInteger(value)) && BigInt(value) >> BigInt(bits) === 0n)
    return BigInt(value);
  throw new BadOptionsError(
    `${name} must be an integer from 0 to 2^${bits} - 1${bits > 53 ? ", as a bigint if it is above 2^53" : ""}, not ${value}.`,
  );
}

export function crcParameters(settings: CrcSettings): CrcParameters {
  const own = settings.width !== undefined || settings.polynomial !== undefined;
  const { standard = own ? undefined : USUAL_CRC } = settings;
  const base = standard === undefined ? undefined : lookUp(standard);
  const {
    width = base?.width,
    polynomial = base?.polynomial,
    init = base?.init ?? 0,
    xorOut = base?.xorOut ?? 0,
  } = settings;
  const { reflectIn = base?.reflectIn ?? false, reflectOut = base?.reflectOut ?? reflectIn } = settings;
  if (width === undefined || polynomial === undefined)
    throw new BadOptionsError("a CRC needs both a width and a polynomial, or else the name of a standard.");
  checkInteger("the width", width, 1, MAX_CRC_WIDTH);
  const taps = BigInt.asUintN(width, toRegister("the polynomial", polynomial, width + 1));
  if (taps % 2n === 0n)
    throw new BadOptionsError(
      "the polynomial must be odd. Write it unreflected: 0x04c11db7, and not 0xedb88320.",
    );
  return {
    width,
    polynomial: taps,
    init: toRegister("init", init, width),
    xorOut: toRegister("xorOut", xorOut, width),
    reflectIn: checkChoice("reflectIn", reflectIn, [true, false]),
    reflectOut: checkChoice("reflectOut", reflectOut, [true, false]),
  };
}
