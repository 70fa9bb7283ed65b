import { BadOptionsError, checkInteger } from "@bitloom/core";

/** The parameters of a Reed-Solomon code over GF(256). */
export interface ReedSolomonParameters {
  /** The parity bytes of a codeword: it survives e erasures and t errors if e + 2t is at most this. */
  readonly parity: number;
  /** The bytes of a whole codeword. Below 255 the code is shortened. */
  readonly n: number;
  /** The field's primitive polynomial, with its x^8 term. */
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
  const { parity = dvb ? 16 : 32 } = settings;
  const {
    n = dvb ? 204 : 255,
    polynomial = ccsds ? 0x187 : 0x11d,
    // CCSDS centres its roots, which makes the generator a palindrome.
    firstRoot = ccsds ? 128 - Math.ceil(parity / 2) : 0,
    rootStep = ccsds ? 11 : 1,
    dualBasis = ccsds,
  } = settings;
  return { parity, n, polynomial, firstRoot, rootStep, dualBasis };
}

/** The parameters that settings stand for, unless they make no code. The field checks the polynomial. */
export function checkedParameters(settings: ReedSolomonSettings): ReedSolomonParameters {
  if (settings.standard !== undefined && !STANDARD_NAMES.includes(settings.standard)) {
    throw new BadOptionsError(
      `the standard must be one of ${STANDARD_NAMES.join(", ")}, not ${settings.standard}.`,
    );
  }
  const parameters = resolveParameters(settings);
  const { parity, n, polynomial, firstRoot, rootStep, dualBasis } = parameters;
  checkInteger("the length n", n, 2, 255);
  if (parity >= n) {
    throw new BadOptionsError(
      `the parity (${parity}) must be below the length n (${n}), to leave room for data.`,
    );
  }
  checkInteger("the parity", parity, 1, n - 1);
  checkInteger("the first root", firstRoot, 0, 254);
  checkInteger("the root step", rootStep, 1, 254);
  if ([3, 5, 17].some((factor) => rootStep % factor === 0)) {
    throw new BadOptionsError(
      `the root step ${rootStep} shares a factor with 255, so positions could not be told apart.`,
    );
  }
  if (dualBasis && polynomial !== 0x187)
    throw new BadOptionsError("the dual basis belongs to the CCSDS polynomial, 0x187.");
  return parameters;
}
