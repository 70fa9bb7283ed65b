// What `entropy` reports of each kind of source.
import { Fraction } from "@bitloom/entropy-coders";
import {
  avoidingWords,
  bernoulliSource,
  blockEntropy,
  closedClasses,
  densityDivergence,
  entropy,
  kullbackLeiblerDivergence,
  normalize,
  pointwiseMutualInformation,
  type Source,
  selfInformation,
  typicalSet,
} from "@bitloom/measures";
import { type KnownDensity, numbersOf } from "@bitloom/measures/named";
import { readMatrix } from "@bitloom/measures/tables";
import { asUsage, say } from "../../failure.js";
import { brief, exactly, formatFacts, formatProbability, formatTable, tableLines } from "../../report.js";
import { readTable } from "../../tables/index.js";
import { gatherAllWeights, visible, type WeightOptions } from "../coding/weight-sources.js";
import { type MarkovOptions, readChain } from "../markov-option.js";
import { chooseDensity } from "./density-option.js";

export interface EntropyOptions extends WeightOptions, MarkovOptions {
  readonly joint?: string;
  readonly density?: string;
  readonly avoid?: readonly string[];
  readonly alphabet?: string;
  readonly against?: string;
  readonly length?: number;
  readonly tolerance?: number;
  readonly json?: boolean;
}

export type Report = readonly [data: object, text: () => string | Iterable<string>];

const TOLERANCE = 0.1;
const BLOCK_LENGTHS = 8;
/** A larger joint table has no table of pointwise information. */
const MAX_POINTWISE = 10_000;

const inBits = (value: number | undefined, unit: string = "bits"): string | undefined =>
  value === undefined ? undefined : `${value.toFixed(6)} ${unit}`;

function typicalWords(
  source: () => Source,
  { length, tolerance = TOLERANCE }: EntropyOptions,
): [data?: object, text?: string] {
  if (length === undefined) return [];
  const { size, bits, probability } = asUsage(() => typicalSet(source(), length, tolerance));
  const count = size < Number.MAX_SAFE_INTEGER ? size : `2^${bits.toFixed(3)}`;
  return [
    { length, tolerance, size: exactly(size), bits, probability },
    `${count} words of ${length} letters, with a probability of ${brief(probability)}`,
  ];
}

export async function ofDistribution(words: readonly string[], options: EntropyOptions): Promise<Report> {
  const [{ names, weights }] = await gatherAllWeights(words, options);
  const probabilities = asUsage(() =>
    normalize(weights.map((text) => Number(text) || Number(Fraction.parse(text)))),
  );
  const { against } = options;
  const divergence =
    against === undefined
      ? undefined
      : asUsage(() =>
          kullbackLeiblerDivergence(probabilities, normalize(numbersOf(against.replaceAll(",", " ")))),
        );
  const [typical, typicalText] = typicalWords(() => bernoulliSource(probabilities), options);
  const data = {
    entropy: entropy(probabilities),
    maximum: Math.log2(names.length),
    divergence,
    typicalSet: typical,
    symbols: names,
    probabilities,
    information: probabilities.map(selfInformation),
  };
  return [
    data,
    function* text(): Generator<string> {
      yield* tableLines(["symbol", "probability", "bits"], names.length, (index) => [
        visible(names[index]),
        formatProbability(probabilities[index]),
        probabilities[index] > 0 ? data.information[index].toFixed(6) : "-",
      ]);
      yield "";
      yield formatFacts({
        entropy: inBits(data.entropy),
        "at most": inBits(data.maximum),
        divergence: inBits(divergence),
        "typical set": typicalText,
      });
    },
  ];
}

export async function ofJoint(path: string, options: EntropyOptions): Promise<Report> {
  const { rows, rowLabels, columnLabels } = await readTable(path, readMatrix, options);
  const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);
  const [rowSums, columnSums] = [
    rows.map(total),
    rows[0].map((_, y) => rows.reduce((sum, row) => sum + row[y], 0)),
  ];
  const [rowShares, whole] = [normalize(rowSums), total(columnSums)];
  if (Math.abs(whole - 1) > 1e-9 && rows.some((row) => !row.every(Number.isInteger)))
    say(`note: the table sums to ${brief(whole)}, and was scaled to 1.`);
  const [entropyX, entropyY] = [entropy(rowShares), entropy(normalize(columnSums))];
  const entropyYGivenX = rows.reduce(
    (sum, row, x) => (rowShares[x] > 0 ? sum + rowShares[x] * entropy(normalize(row)) : sum),
    0,
  );
  const mutualInformation = Math.max(0, entropyY - entropyYGivenX);
  const pointwise =
    rows.length * columnSums.length <= MAX_POINTWISE
      ? pointwiseMutualInformation(rows.map((row) => row.map((value) => value / whole)))
      : undefined;
  const data = {
    jointEntropy: entropyX + entropyYGivenX,
    entropyX,
    entropyY,
    entropyYGivenX,
    entropyXGivenY: Math.max(0, entropyX - mutualInformation),
    mutualInformation,
    rowLabels,
    columnLabels,
    pointwise,
  };
  const facts = formatFacts({
    "H(X), of the rows": inBits(entropyX),
    "H(Y), of the columns": inBits(entropyY),
    "H(X,Y)": inBits(data.jointEntropy),
    "H(Y|X)": inBits(entropyYGivenX),
    "H(X|Y)": inBits(data.entropyXGivenY),
    "I(X;Y)": inBits(mutualInformation),
  });
  const head = ["I(x;y)", ...(columnLabels ?? Array.from(columnSums, (_, y) => String(y + 1)))];
  const body = pointwise?.map((row, x) => [
    rowLabels?.[x] ?? x + 1,
    ...row.map((bits) => (bits > -Infinity ? bits.toFixed(4) : "-")),
  ]);
  return [data, () => (body ? `${facts}\n\n${formatTable(head, body)}` : facts)];
}

export async function ofMarkov(path: string, options: EntropyOptions): Promise<Report> {
  const { rows, letters, contexts, source: open } = await readChain(path, options);
  const classes = closedClasses(rows);
  // With several classes and no start, each is reported alone, unless the whole is asked about.
  const source = classes.length === 1 || options.start || options.length ? open() : undefined;
  const named = classes.map((found) => ({
    contexts: found.contexts.map((context) => contexts[context]),
    stationary: found.contexts.map((context) => found.stationary[context]),
    entropyRate: found.entropyRate,
  }));
  const [typical, typicalText] = source ? typicalWords(() => source, options) : [];
  const blockEntropies =
    source && Array.from({ length: BLOCK_LENGTHS }, (_, index) => blockEntropy(source, index + 1));
  const data = {
    entropyRate: source?.entropyRate ?? null,
    order: source?.order,
    letters,
    contexts,
    stationary: source?.stationary,
    blockEntropies,
    typicalSet: typical,
    classes: named,
  };
  function text(): string {
    const parts =
      named.length > 1
        ? [
            formatTable(
              ["closed class", "bits a letter"],
              named.map((found) => [found.contexts.join(", "), found.entropyRate.toFixed(6)]),
            ),
          ]
        : [];
    if (!source || !blockEntropies)
      return `${parts[0]}\n\nThe long run depends on the first context. Give its weights with --start.`;
    const blocks = blockEntropies.map((bits, index) => [
      index + 1,
      ...[bits, bits / (index + 1), bits - (blockEntropies[index - 1] ?? 0)].map((value) => value.toFixed(6)),
    ]);
    return [
      formatFacts({
        "entropy rate": inBits(source.entropyRate, "bits a letter"),
        order: String(source.order),
        "typical set": typicalText,
      }),
      ...parts,
      formatTable(
        ["context", "in the long run"],
        contexts.map((name, context) => [name, source.stationary[context].toFixed(6)]),
      ),
      formatTable(["letters", "block entropy", "a letter", "of the last"], blocks),
    ].join("\n\n");
  }
  return [data, text];
}

export function ofDensity(text: string, { against }: EntropyOptions): Report {
  const [name, source] = chooseDensity(text);
  const whole = (known: KnownDensity): KnownDensity => ({
    ...known,
    low: known.support[0],
    high: known.support[1],
    breaks: [known.low, ...(known.breaks ?? []), known.high],
  });
  const divergence = against === undefined ? undefined : divergenceOf(source, chooseDensity(against)[1]);
  function divergenceOf(p: KnownDensity, q: KnownDensity): number {
    // However thin the tails of p are, they count if q has none, and may outweigh the rest if q's are thinner.
    return q.support[0] > p.support[0] || q.support[1] < p.support[1]
      ? Infinity
      : densityDivergence(whole(p), whole(q));
  }
  const data = {
    density: name,
    entropy: source.entropy,
    variance: source.variance,
    entropyPower: 2 ** (2 * source.entropy) / (2 * Math.PI * Math.E),
    divergence,
  };
  return [
    data,
    () =>
      formatFacts({
        density: name,
        "differential entropy": inBits(source.entropy),
        variance: brief(source.variance),
        "entropy power": brief(data.entropyPower),
        divergence: inBits(divergence),
      }),
  ];
}

export function ofAvoiding(patterns: readonly string[], { alphabet = "01", length }: EntropyOptions): Report {
  const { growthRate, count } = asUsage(() => avoidingWords(patterns, alphabet));
  const words = length === undefined ? undefined : asUsage(() => count(length));
  const entropyRate = Math.log2(Math.max(1, growthRate));
  return [
    { growthRate, entropyRate, length, count: words === undefined ? undefined : exactly(words) },
    () =>
      formatFacts({
        "growth rate": growthRate.toFixed(6),
        "entropy rate": inBits(entropyRate, "bits a letter, at most"),
        [`words of ${length}`]: words?.toString(),
      }),
  ];
}
