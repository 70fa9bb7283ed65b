import type { ChannelDefinition, Options } from "@bitloom/core";
import { bpskErrorRate, type Decisions, leastEbN0 } from "../channels/bpsk.js";
import {
  type ConstellationSettings,
  constellationErrorRate,
  constellationLimit,
} from "../channels/constellation.js";
import { binaryEntropy } from "../entropy.js";

/** What a code's curve is judged against. */
export interface Baselines {
  /** The bit error rate with no code, if it is known. Half of all erased bits are guessed right. */
  uncoded?(at: number): number;
  /** Where the channel's capacity falls to the code's rate, if it does. */
  readonly limit?: number;
  readonly limitName: string;
}

/** The probability up to `most` at which a falling capacity reaches the rate. */
function crossing(capacity: (p: number) => number, most: number, rate: number): number | undefined {
  if (!(capacity(0) > rate && capacity(most) <= rate)) return undefined;
  let low = 0;
  for (let step = most / 2; step > 1e-15; step /= 2) if (capacity(low + step) > rate) low += step;
  return low;
}

function modulated(fading: boolean, options: Options, rate: number): Baselines {
  const { modulation = "bpsk" } = options;
  const decisions = options.decisions as Decisions;
  const settings = { modulation, decisions, fading } as ConstellationSettings;
  const limitName = `Shannon limit (${decisions} ${String(modulation).toUpperCase()}${fading ? ", fading" : ""})`;
  const binary = !fading && (modulation === "bpsk" || modulation === "qpsk");
  const uncoded = binary ? bpskErrorRate : (at: number): number => constellationErrorRate(at, settings);
  if (rate >= 1) return { uncoded, limitName };
  return {
    uncoded,
    limit: binary ? leastEbN0(rate, decisions) : constellationLimit(rate, settings),
    limitName,
  };
}

/**
 * The curve with no code, and Shannon's limit, for the plots of the command and the playground.
 *
 * @param options the channel's, whatever their value of the parameter that varies
 * @internal
 */
export function baselines(
  model: Pick<ChannelDefinition, "id" | "limit">,
  options: Options,
  rate: number,
): Baselines {
  const { id } = model;
  const limitName = "Shannon limit";
  const symmetric = (p: number): number => 1 - binaryEntropy(p);
  if (id === "awgn" || id === "rayleigh") return modulated(id === "rayleigh", options, rate);
  if (id === "bec") return { uncoded: (p) => p / 2, limit: crossing((p) => 1 - p, 1, rate), limitName };
  if (id === "burst") {
    const [length, bad, good] = [options.length, options.bad, options.good].map(Number);
    const mean = (p: number, inside: number, outside: number): number =>
      (p * length * inside + outside) / (p * length + 1);
    // The true capacity takes seconds for each p. It is at most that of a receiver who is told the state.
    const limit = crossing((p) => mean(p, symmetric(bad), symmetric(good)), 1, rate);
    return { uncoded: (p) => mean(p, bad, good), limit, limitName: `${limitName} if the bursts were known` };
  }
  if (id !== "bsc" && id !== "bsec") {
    const limit = model.limit?.(options, rate);
    return { limit: Number.isFinite(limit) ? limit : undefined, limitName };
  }
  const erased = Number(options.e ?? 0);
  const kept = 1 - erased;
  const limit = kept > 0 ? crossing((p) => kept * symmetric(p / kept), kept / 2, rate) : undefined;
  return { uncoded: (p) => p + erased / 2, limit, limitName };
}
