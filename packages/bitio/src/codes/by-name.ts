import { BadOptionsError } from "@bitloom/core";
import { show } from "../integer.js";
import {
  doubled,
  eliasDelta,
  eliasGamma,
  eliasOmega,
  expGolomb,
  levenshteinSimplified,
  monotone,
} from "./elias.js";
import { fibonacci } from "./fibonacci.js";
import { golomb, rice, truncatedBinary, unary } from "./golomb.js";
import type { IntegerCode } from "./integer-code.js";
import { leb128 } from "./leb128.js";
import { levenshtein, levenshteinPositive, levenshteinW } from "./levenshtein.js";
import { zeta } from "./zeta.js";
import { zigzag } from "./zigzag.js";

interface Family {
  readonly parameter?: "radix" | "m" | "k" | "size";
  /** A value to suggest, for a parameter that has no default. */
  readonly example?: number;
  create(parameter: number): IntegerCode;
}

const FAMILIES: Readonly<Record<string, Family>> = {
  levenshtein: { parameter: "radix", create: levenshtein },
  "levenshtein-w": { parameter: "radix", create: levenshteinW },
  "levenshtein-positive": { create: () => levenshteinPositive },
  "levenshtein-simplified": { create: () => levenshteinSimplified },
  monotone: { create: () => monotone },
  doubled: { create: () => doubled },
  unary: { create: () => unary },
  golomb: { parameter: "m", example: 5, create: golomb },
  rice: { parameter: "k", example: 3, create: rice },
  "elias-gamma": { create: () => eliasGamma },
  "elias-delta": { create: () => eliasDelta },
  "elias-omega": { create: () => eliasOmega },
  "exp-golomb": { parameter: "k", create: expGolomb },
  fibonacci: { create: () => fibonacci },
  "truncated-binary": { parameter: "size", example: 10, create: truncatedBinary },
  leb128: { create: () => leb128 },
  zeta: { parameter: "k", create: zeta },
};

/** The ids that `integerCode` knows. */
export function integerCodeIds(): string[] {
  return [...Object.keys(FAMILIES), "zigzag"];
}

/**
 * Finds a code by its id and parameter. Case, and spaces around the separators, are forgiven.
 *
 * @example integerCode("golomb:m=5"), integerCode("levenshtein:radix=3"), integerCode("zigzag:code=rice,k=2")
 */
export function integerCode(name: string): IntegerCode {
  const [id, ...settings] = String(name)
    .toLowerCase()
    .split(/[:,]/)
    .map((piece) => piece.trim());
  const given = new Map<string, string>();
  for (const setting of settings) {
    const [, key, value] = /^(\w+)\s*=\s*(\S+)$/.exec(setting) ?? [];
    if (!key)
      throw new BadOptionsError(`${show(setting)} in ${show(name)} is not NAME=VALUE, as in golomb:m=5.`);
    if (given.has(key)) throw new BadOptionsError(`${show(name)} gives ${key} twice.`);
    given.set(key, value);
  }
  if (id !== "zigzag") return create(id, given);
  const inner = given.get("code") ?? "leb128";
  if (inner === id) throw new BadOptionsError("the code of zigzag must be an unsigned one, not zigzag.");
  given.delete("code");
  return zigzag(create(inner, given));
}

function create(id: string, given: ReadonlyMap<string, string>): IntegerCode {
  if (!Object.hasOwn(FAMILIES, id)) {
    const alike = integerCodeIds().filter(
      (known) => id && (known.includes(id) || known.startsWith(id.slice(0, 4))),
    );
    const hint = alike.length > 0 ? `Did you mean ${alike.join(" or ")}? ` : "";
    throw new BadOptionsError(
      `there is no integer code ${show(id)}. ${hint}The codes are: ${integerCodeIds().join(", ")}.`,
    );
  }
  const { parameter, example, create } = FAMILIES[id];
  const stray = [...given.keys()].find((key) => key !== parameter);
  if (stray)
    throw new BadOptionsError(`${id} has no parameter ${show(stray)}. It takes ${parameter ?? "none"}.`);
  const text = parameter && given.get(parameter);
  if (text === undefined) {
    if (example === undefined) return (create as () => IntegerCode)();
    throw new BadOptionsError(`${id} needs the parameter ${parameter}, as in ${id}:${parameter}=${example}.`);
  }
  if (Number.isNaN(Number(text)))
    throw new BadOptionsError(`${parameter} of ${id} must be an integer, not ${show(text)}.`);
  return create(Number(text));
}
