// Chooses where to apply Gauss's rule.
import { assertList, BadInputError, LimitExceededError } from "@bitloom/core";
import { checkNumber } from "../parameters.js";
import { gaussQuadrature } from "../quadrature.js";

/** Where a variable lies. Either end may be infinite. */
export interface Interval {
  readonly low: number;
  readonly high: number;
  /** Points at which the density jumps or has a narrow peak, if it is hard to find them. */
  readonly breaks?: readonly number[];
}

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly halves: readonly [number, number];
  readonly error: number;
}

/** Errors, as shares of the integral of the absolute value: the aim, and the most to accept at the limit on work. */
const TOLERANCE = 1e-11;
const WORST_ERROR = 1e-6;
const MAX_SPLITS = 1000;
/** An infinite interval is taken in u, for x = sinh(u). It is searched evenly up to the first of these, which is x = 4 million. */
const FAR = [16, 32, 64, 128, 256, 512, 700];

/** A peak at 0 or at a break is closed in on from both sides, by cuts at these shares of a panel. */
const NEAR = [2 ** -10, 2 ** -20, 2 ** -30];

function checkInterval({ low, high, breaks = [] }: Interval): void {
  assertList(breaks, "the breaks");
  for (const point of [low, high, ...breaks]) checkNumber(point, "an end or a break of the interval");
  if (!(low < high)) throw new BadInputError(`the interval from ${low} to ${high} must rise.`);
}

/** The rule, with its points drawn toward the ends, so that neither a jump nor a pole there escapes them. */
function applyRule(integrand: (x: number) => number, start: number, end: number): number {
  const width = end - start;
  return (
    width *
    gaussQuadrature((t) => 6 * t * (1 - t) * integrand(start + width * t * t * (3 - 2 * t)), [0, 1], 16)
  );
}

/** Halves the piece on which the rule and its two halves differ most, again and again. */
function integratePieces(integrand: (x: number) => number, cuts: readonly number[]): number {
  function pieceOf(start: number, end: number, whole: number): Piece {
    const middle = start / 2 + end / 2;
    const halves = [applyRule(integrand, start, middle), applyRule(integrand, middle, end)] as const;
    return { start, end, halves, error: Math.abs(whole - halves[0] - halves[1]) };
  }
  const pieces = cuts.slice(1).map((end, at) => pieceOf(cuts[at], end, applyRule(integrand, cuts[at], end)));
  for (let splits = 0; ; splits++) {
    let [total, size, error, worst] = [0, 0, 0, 0];
    for (let at = 0; at < pieces.length; at++) {
      const { halves, error: part } = pieces[at];
      total += halves[0] + halves[1];
      size += Math.abs(halves[0]) + Math.abs(halves[1]);
      error += part;
      if (part > pieces[worst].error) worst = at;
    }
    if (error <= (splits < MAX_SPLITS ? TOLERANCE : WORST_ERROR) * size || size < Number.EPSILON ** 2)
      return total;
    if (splits === MAX_SPLITS || Number.isNaN(error))
      throw new LimitExceededError(
        `the integral has not settled after ${MAX_SPLITS} halvings. It may be infinite.`,
      );
    const { start, end, halves } = pieces[worst];
    pieces.splice(
      worst,
      1,
      pieceOf(start, start / 2 + end / 2, halves[0]),
      pieceOf(start / 2 + end / 2, end, halves[1]),
    );
  }
}

/** @param panels how many equal parts are searched first */
export function integrate(integrand: (x: number) => number, interval: Interval, panels: number): number {
  checkInterval(interval);
  const { low, high, breaks = [] } = interval;
  const inside = breaks.filter((point) => point > low && point < high);
  const evenly = (from: number, to: number): number[] =>
    Array.from({ length: panels + 1 }, (_, at) => from * (1 - at / panels) + to * (at / panels));
  const rising = (points: readonly number[]): number[] => [...new Set(points)].sort((a, b) => a - b);
  const around = (points: readonly number[], span: number): number[] =>
    points.flatMap((point) => [
      point,
      ...NEAR.flatMap((share) => [point - (share * span) / panels, point + (share * span) / panels]),
    ]);
  if (Number.isFinite(high - low))
    return integratePieces(
      integrand,
      rising([...evenly(low, high), ...around(inside, high - low).filter((x) => x > low && x < high)]),
    );

  const origin = [low, high].find(Number.isFinite) ?? 0;
  const cuts = [
    ...evenly(-FAR[0], FAR[0]),
    ...FAR,
    ...FAR.map((u) => -u),
    ...around([0, ...inside.map((x) => Math.asinh(x - origin))], 2 * FAR[0]),
  ];
  return integratePieces(
    (u) => integrand(origin + Math.sinh(u)) * Math.cosh(u),
    rising(cuts.filter((u) => (u >= 0 || low < origin) && (u <= 0 || high > origin))),
  );
}
