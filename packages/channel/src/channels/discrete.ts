import { assertBytes, BadOptionsError, checkOptions, type Random } from "@bitloom/core";
import { soften } from "../bits.js";
import { checkBits, checkProbability, checkRandom } from "../checks.js";
import type { Channel } from "./channel.js";

/** What happens to a bit, as flags. An erased bit that is flipped too has lost its coin toss. */
const FLIPPED = 1;
const ERASED = 2;
/** At p = 1/2 the ratio is 0, which would read as an erasure. */
const LEAST_SURENESS = 1e-6;

/** Some clean bits, and then one with a fate. */
interface Event {
  gap: number;
  fate: number;
}

/** The number of failures before the first success. */
function geometric(p: number, random: Random): number {
  return p === 0 ? Number.POSITIVE_INFINITY : Math.floor(Math.log1p(-random.float()) / Math.log1p(-p));
}

/** A channel that jumps from one event to the next, so clean bits cost no random numbers. */
function eventChannel(right: number, wrong: number, draw: () => Event): Channel {
  const sureness =
    right === wrong ? LEAST_SURENESS : Math.max(LEAST_SURENESS, Math.abs(Math.log(right / wrong)));
  let next = draw();
  const pass = (count: number, visit: (bit: number, fate: number) => void): void => {
    let bit = next.gap;
    for (; bit < count; bit += next.gap + 1) {
      visit(bit, next.fate);
      next = draw();
    }
    next.gap = bit - count;
  };
  return {
    send(bits) {
      checkBits(bits);
      const soft = soften(bits, sureness);
      pass(bits.length, (bit, fate) => {
        if (fate !== 0) soft[bit] = fate & ERASED ? 0 : -soft[bit];
      });
      return soft;
    },
    damage(input) {
      assertBytes(input);
      const damage = { bytes: new Uint8Array(input), flipped: 0, erased: 0 };
      pass(8 * input.length, (bit, fate) => {
        damage.bytes[Math.floor(bit / 8)] ^= (fate & FLIPPED) << (~bit & 7);
        damage.flipped += fate & FLIPPED;
        if (fate & ERASED) damage.erased++;
      });
      return damage;
    },
  };
}

/** The symmetric channel with erasures: each bit is flipped with probability `p`, or erased with probability `e`. */
export function bsecChannel(settings: { readonly p: number; readonly e: number }, random: Random): Channel {
  checkOptions(settings, ["p", "e"]);
  checkRandom(random);
  const { p, e } = settings;
  checkProbability("p", p);
  checkProbability("e", e);
  if (p + e > 1) throw new BadOptionsError(`the probabilities p (${p}) and e (${e}) add up to more than 1.`);
  return eventChannel(Math.max(0, 1 - p - e), p, () => ({
    gap: geometric(p + e, random),
    fate: e === 0 || random.float() * (p + e) < p ? FLIPPED : ERASED | (random.uint32() & FLIPPED),
  }));
}

/** The binary symmetric channel: each bit is flipped with probability `p`. */
export function bscChannel(settings: { readonly p: number }, random: Random): Channel {
  checkOptions(settings, ["p"]);
  return bsecChannel({ p: settings.p, e: 0 }, random);
}

/** The binary erasure channel: each bit is erased with probability `p`. */
export function becChannel(settings: { readonly p: number }, random: Random): Channel {
  checkOptions(settings, ["p"]);
  checkProbability("p", settings.p);
  return bsecChannel({ p: 0, e: settings.p }, random);
}

/** How often bursts come, how long they last, and what they do. */
export interface BurstSettings {
  /** The probability that a burst starts after a bit outside one. */
  readonly p: number;
  /** The mean bits in a burst; 100 if absent. */
  readonly length?: number;
  /** The error rate inside a burst; 0.5 if absent. */
  readonly bad?: number;
  /** The error rate outside; 0 if absent. */
  readonly good?: number;
}

/** The Gilbert-Elliott channel, which passes between a good and a bad state. The receiver is not told which. */
export function burstChannel(settings: BurstSettings, random: Random): Channel {
  checkOptions(settings, ["p", "length", "bad", "good"]);
  checkRandom(random);
  const { p, length = 100, bad = 0.5, good = 0 } = settings;
  checkProbability("p", p);
  checkProbability("bad", bad);
  checkProbability("good", good);
  if (!(length >= 1 && Number.isFinite(length))) {
    throw new BadOptionsError(`the mean length of a burst must be at least 1 bit, not ${length}.`);
  }
  const share = p / (p + 1 / length);
  const errorRate = share * bad + (1 - share) * good;
  // It starts in the state that a long run would have left it in.
  let inBurst = random.float() < share;
  const drawStay = (): number => 1 + geometric(inBurst ? 1 / length : p, random);
  let stay = drawStay();
  return eventChannel(1 - errorRate, errorRate, () => {
    if (stay === 0) {
      inBurst = !inBurst;
      stay = drawStay();
    }
    const gap = geometric(inBurst ? bad : good, random);
    const event = gap < stay ? { gap, fate: FLIPPED } : { gap: stay - 1, fate: 0 };
    stay -= event.gap + 1;
    return event;
  });
}
