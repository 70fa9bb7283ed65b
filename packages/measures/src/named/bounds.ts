import type { Options } from "@bitloom/core";
import { empiricalEntropy } from "../data/empirical-entropy.js";
import { redundancyBound, type UniversalMethod } from "../redundancy.js";

/**
 * What the textbook promises of a method, for a memoryless source with a text's own frequencies.
 *
 * @internal
 */
export interface RateBound {
  /** The formula's number in the textbook, and the formula. */
  readonly equation: string;
  readonly formula: string;
  /** H, and the bound with any K left out, in bits a letter. */
  readonly entropy: number;
  readonly rate: number;
  /** What the number leaves out, if anything. */
  readonly plus?: string;
}

interface Stage {
  readonly id: string;
  readonly options: Options;
}

const CONSTANT = "K/n, where K does not grow with n";
const FORMULAS: Readonly<Record<UniversalMethod, Pick<RateBound, "equation" | "formula" | "plus">>> = {
  "two-pass": { equation: "2.13", formula: "H + 1 + (M log M + 3M - 1)/n" },
  enumerative: { equation: "2.20", formula: "H + ((M - 1)/2 log(n + 1) + K)/n", plus: CONSTANT },
  adaptive: { equation: "2.28", formula: "H + (M/2 log(n + 1) + K)/n", plus: CONSTANT },
  monotone: { equation: "2.36", formula: "H + 2 log(1 + H) + 2" },
};

const COUNTING_MODEL = /^(laplace|kt|escape-[ad])$/;
/** The codes whose words have at most log i + 2 log(1 + log i) + 2 bits, for the i that a short text has. */
const MONOTONE_CODE = /^(elias-(gamma|delta)|monotone|levenshtein-(positive|simplified))$/;

const isSet = (value: unknown): boolean => Number(value ?? 0) !== 0;

function methodOf(
  stages: readonly Stage[],
  symbols: Uint8Array,
): [UniversalMethod, plus?: string] | undefined {
  const ids = stages.map(({ id }) => id).join("+");
  const { options } = stages[stages.length - 1] ?? { options: {} };
  if (ids === "huffman") return ["two-pass"];
  if (ids === "enumerative") return ["enumerative"];
  if (COUNTING_MODEL.test(ids))
    return isSet(options.order) || isSet(options.window) ? undefined : ["adaptive"];
  if (/^(range|arithmetic)$/.test(ids) && COUNTING_MODEL.test(String(options.model)))
    return isSet(options["model.order"]) || isSet(options["model.window"]) ? undefined : ["adaptive"];
  if (!MONOTONE_CODE.test(String(options.code)) || String(options.signed) === "true") return undefined;
  if (ids === "interval-code" || ids === "mtf+intcode")
    return ["monotone", "the cost of each letter's first coming"];
  if (ids !== "intcode") return undefined;
  const counts = new Uint32Array(256);
  for (const symbol of symbols) counts[symbol]++;
  const falling = counts.every((count, letter) => letter === 0 || count <= counts[letter - 1]);
  return ["monotone", falling ? undefined : "the cost of not having the commoner letters first"];
}

/**
 * The bound on the rate of a pipeline, given as its stages with all their options, if the textbook has one.
 *
 * @internal
 */
export function rateBound(
  stages: readonly Stage[],
  symbols: Uint8Array,
  alphabetSize: number,
): RateBound | undefined {
  const [method, plus] = methodOf(stages, symbols) ?? [];
  if (!method || symbols.length === 0) return undefined;
  const entropy = empiricalEntropy(symbols);
  // The fast format's table is one of bytes, whatever the alphabet.
  const letters = stages[0].options.table === "lengths" ? 256 : alphabetSize;
  const rate = entropy + redundancyBound(method, { entropy, alphabetSize: letters, length: symbols.length });
  return { ...FORMULAS[method], entropy, rate, ...(plus && { plus }) };
}
