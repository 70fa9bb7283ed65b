import type { ChannelDefinition } from "@bitloom/core";
import * as z from "zod/mini";

/** The scale of the noise, whose variance is twice its square, beside symbols of 1 and -1. */
const scaleAt = (ebN0: number, rate: number): number => Math.sqrt(1 / (4 * rate * 10 ** (ebN0 / 10)));

const ratioOf = (received: number, scale: number): number =>
  (Math.abs(received + 1) - Math.abs(received - 1)) / scale;

/** The noise that a fraction of all its values lie below. */
const quantile = (fraction: number, scale: number): number =>
  fraction < 0.5 ? scale * Math.log(2 * fraction) : -scale * Math.log(2 - 2 * fraction);

const SAMPLES = 4000;

/** The mean of 1 - log2(1 + e^-L), over the log-likelihood ratios L that a sent 0 gives. */
function capacity(scale: number): number {
  let lost = 0;
  for (let index = 0.5; index < SAMPLES; index++)
    lost += Math.log2(1 + Math.exp(-ratioOf(1 + quantile(index / SAMPLES, scale), scale)));
  return 1 - lost / SAMPLES;
}

export const laplaceChannel: ChannelDefinition = {
  id: "acme/laplace",
  summary: "BPSK in Laplace's noise, whose tails are heavier than Gauss's.",
  parameter: "ebN0",
  options: z.strictObject({ ebN0: z.number().check(z.gte(-50), z.lte(50), z.describe("Eb/N0, in dB.")) }),
  open({ ebN0 }, random, rate) {
    const scale = scaleAt(Number(ebN0), rate);
    const noise = (): number => quantile((random.uint32() + 0.5) / 2 ** 32, scale);
    return { send: (bits) => Float32Array.from(bits, (bit) => ratioOf(1 - 2 * bit + noise(), scale)) };
  },
  limit(_options, rate) {
    if (rate >= 1) return undefined;
    let ebN0 = -10;
    for (let step = 32; step > 1e-3; step /= 2) if (capacity(scaleAt(ebN0 + step, rate)) < rate) ebN0 += step;
    return ebN0;
  },
};
