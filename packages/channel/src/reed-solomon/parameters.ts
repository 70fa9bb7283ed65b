import { BadOptionsError, checkInteger } from "@bitloom/core";
import { MAX_FIELD_BITS, usualPolynomial } from "../galois/extension-field.js";

/** The parameters of a Reed-Solomon code. */
export interface ReedSolomonParameters {
  /** The bits of a symbol, from 3 to 16: the field is GF(2^m). 8 if absent. */
  readonly m?: number;
  /** The primitive element that stands for x in the roots; 2, which is x itself, if absent. */
  readonly element?: number;
  /** The parity symbols of a codeword: it survives e erasures and t errors if e + 2t is at most this. */
  readonly parity: number;
  /** The symbols of a whole codeword. Below 2^m - 1 the code is shortened. */
  readonly n: number;
  /** The field's polynomial, with its x^m term. Without `element`, it must be primitive. */
  readonly polynomial: number;
  /** The generator's roots are x^(rootStep * i), for i from `firstRoot` on. */
  readonly firstRoot: number;
  readonly rootStep: number;
  /** Whether bytes are written in Berlekamp's dual basis, as CCSDS sends them. */
  readonly dualBasis: boolean;
}

export const STANDARD_NAMES = ["ccsds", "dvb", "qr"] as const;

/** A standard to start from, and any parameters that differ from it or from the defaults. */
export interface ReedSolomonSettings extends Partial<ReedSolomonParameters> {
  readonly standard?: (typeof STANDARD_NAMES)[number];
}

/** Fills in what the settings leave out. QR codes use the default field and roots, with a parity for each version. */
export function resolveParameters(settings: ReedSolomonSettings): ReedSolomonParameters {
  const ccsds = settings.standard === "ccsds";
  const dvb = settings.standard === "dvb";
  const { m = 8, element = 2, parity = dvb ? 16 : 32 } = settings;
  const {
    n = dvb ? 204 : 2 ** m - 1,
    polynomial = ccsds ? 0x187 : usualPolynomial(m),
    // CCSDS centres its roots, which makes the generator a palindrome.
    firstRoot = ccsds ? 128 - Math.ceil(parity / 2) : 0,
    rootStep = ccsds ? 11 : 1,
    dualBasis = ccsds,
  } = settings;
  return {
    parity,
    n,
    polynomial,
    firstRoot,
    rootStep,
    dualBasis,
    ...(m !== 8 && { m }),
    ...(element !== 2 && { element }),
  };
}

/** Whether the tables and the kernel for bytes can serve. */
export function isBytewise({ m = 8, element = 2 }: ReedSolomonSettings): boolean {
  return m === 8 && element === 2;
}

/** What is wrong with the choice of a standard, which resolving the settings would hide. */
export function standardFault({ standard, parity, m = 8 }: ReedSolomonSettings): string | undefined {
  if (standard !== undefined && m !== 8) return `the standard ${standard} has symbols of 8 bits, not m=${m}.`;
  if (standard !== "qr" || parity !== undefined) return undefined;
  return "the standard qr needs the parity of your version and level: 7, 10, 13, 15 to 18, or an even number from 20 to 30.";
}

function shareFactor(left: number, right: number): boolean {
  return right === 0 ? left > 1 : shareFactor(right, left % right);
}

/** The parameters that settings stand for, unless they make no code. The field checks the polynomial. */
export function checkedParameters(settings: ReedSolomonSettings): ReedSolomonParameters {
  if (settings.standard !== undefined && !STANDARD_NAMES.includes(settings.standard)) {
    throw new BadOptionsError(
      `the standard must be one of ${STANDARD_NAMES.join(", ")}, not ${settings.standard}.`,
    );
  }
  const fault = standardFault(settings);
  if (fault) throw new BadOptionsError(fault);
  const order = 2 ** checkInteger("the bits of a symbol, m,", settings.m ?? 8, 3, MAX_FIELD_BITS) - 1;
  const parameters = resolveParameters(settings);
  const { parity, n, polynomial, firstRoot, rootStep, dualBasis } = parameters;
  checkInteger("the length n", n, 2, order);
  if (parity >= n) {
    throw new BadOptionsError(
      `the parity (${parity}) must be below the length n (${n}), to leave room for data.`,
    );
  }
  checkInteger("the parity", parity, 1, n - 1);
  checkInteger("the first root", firstRoot, 0, order - 1);
  checkInteger("the root step", rootStep, 1, order - 1);
  if (shareFactor(order, rootStep)) {
    throw new BadOptionsError(
      `the root step ${rootStep} shares a factor with ${order}, so positions could not be told apart.`,
    );
  }
  if (dualBasis && !(polynomial === 0x187 && isBytewise(settings)))
    throw new BadOptionsError("the dual basis belongs to the CCSDS polynomial, 0x187.");
  return parameters;
}
