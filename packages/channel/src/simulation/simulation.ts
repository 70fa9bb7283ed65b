import {
  BadOptionsError,
  checkInteger,
  checkOptions,
  createRandom,
  equalBytes,
  formatCount,
  LimitExceededError,
  PluginError,
  type Random,
} from "@bitloom/core";
import { harden, soften, unpackAll } from "../bits.js";
import type { Channel } from "../channels/channel.js";
import type { Link } from "../link.js";
import { frameByFrame, linkOf, type SimulatedStage } from "./links.js";
import type { Tally } from "./tally.js";

/** What the stages of a simulation leave open. */
export interface SimulationSettings {
  /** The data bits of a frame, where the outermost code has no length of its own; 1,024 if absent. */
  readonly frameBits?: number;
}

/** Which frames to send, and through what. */
export interface RunSettings {
  /** Opens the channel, which must draw on `random` alone. `rate` is the data bits for each bit sent. */
  readonly channel: (random: Random, rate: number) => Channel;
  readonly seed: number;
  /** The number of the first frame; 0 if absent. */
  readonly from?: number;
  readonly frames: number;
  /** Stops at the frame that brings the frame errors to this. */
  readonly errors?: number;
}

/** Short frames are sent together, so that seeding a generator is a small part of the work. */
const LEAST_BATCH_BITS = 4096;
const MAX_BATCH_BITS = 2 ** 25;
const UNCODED: Link = { encode: (bits) => bits, decode: (soft) => soft };

/**
 * Measures the error rates of channel codes. A frame is one codeword of the outermost code. What happens to it
 * depends only on the seed and its number, so a run may be cut up in any way and its tallies added.
 *
 * @example
 * const simulation = new Simulation(registry.resolve("hamming").stages);
 * simulation.run({ channel: (random) => bscChannel({ p: 0.01 }, random), seed: 1, frames: 10_000 });
 */
export class Simulation {
  /** The data bits of a frame. */
  readonly frameBits: number;
  /** How many frames are sent together. A run is quickest if it starts and ends at multiples of this. */
  readonly batchFrames: number;
  /** The data bits for each bit sent. Tails and padding count as sent. */
  readonly rate: number;
  readonly #links: readonly Link[];

  /** @param stages `protect` stages, the outermost first; none to send the data as it is */
  constructor(stages: readonly SimulatedStage[], settings: SimulationSettings = {}) {
    if (!Array.isArray(stages) || !stages.every((stage) => stage?.codec)) {
      throw new BadOptionsError(
        'a simulation takes the stages of a pipeline: registry.resolve("hamming").stages.',
      );
    }
    checkOptions(settings, ["frameBits"]);
    const links = stages.map(linkOf);
    // To interleave random data changes nothing.
    while (links[0]?.span) links.shift();
    const [outer = UNCODED, ...inner] = links;
    this.frameBits = settings.frameBits ?? outer.frameBits ?? 1024;
    checkInteger("the data bits of a frame", this.frameBits, 1, 2 ** 20);
    if (outer.frameBits !== undefined && outer.frameBits !== this.frameBits) {
      throw new BadOptionsError(
        `a frame of this code has ${outer.frameBits} data bits, and cannot have ${this.frameBits}.`,
      );
    }
    this.#links = [outer.frameBits ? outer : frameByFrame(outer, this.frameBits), ...inner];
    this.batchFrames = this.#countBatchFrames();

    let sent = 0;
    const data = this.#draw(createRandom(0));
    const clean = this.#pass(data, (bits) => {
      sent = bits.length;
      return soften(bits);
    });
    if (!equalBytes(clean, data)) {
      throw new PluginError(
        `${stages.map(({ codec }) => codec.id).join("+")} does not restore its input even without noise.`,
      );
    }
    this.rate = data.length / sent;
  }

  /** Sends a range of frames, and counts their errors. */
  run(settings: RunSettings): Tally {
    checkOptions(settings, ["channel", "seed", "from", "frames", "errors"]);
    const { channel, seed, from = 0, frames, errors = Number.POSITIVE_INFINITY } = settings;
    if (typeof channel !== "function") {
      throw new BadOptionsError(
        "the channel must be a function that opens one, like (random) => bscChannel({ p }, random).",
      );
    }
    checkInteger("the first frame", from, 0, Number.MAX_SAFE_INTEGER);
    checkInteger("the number of frames", frames, 0, Number.MAX_SAFE_INTEGER - from);
    if (!(errors >= 1)) throw new BadOptionsError(`the errors to stop at must be at least 1, not ${errors}.`);
    const { frameBits, batchFrames } = this;
    const tally = { frames: 0, frameErrors: 0, bitErrors: 0, squaredBitErrors: 0 };
    const unfinished = (): boolean => tally.frames < frames && tally.frameErrors < errors;
    for (let first = from - (from % batchFrames); unfinished(); first += batchFrames) {
      const random = createRandom(seed, first);
      const data = this.#draw(random);
      const decoded = this.#pass(data, (bits) => channel(random, this.rate).send(bits));
      for (let frame = Math.max(0, from - first); frame < batchFrames && unfinished(); frame++) {
        let wrong = 0;
        for (let bit = frame * frameBits, end = bit + frameBits; bit < end; bit++)
          wrong += data[bit] ^ decoded[bit];
        tally.frames++;
        tally.frameErrors += Math.sign(wrong);
        tally.bitErrors += wrong;
        tally.squaredBitErrors += wrong * wrong;
      }
    }
    return tally;
  }

  /** Enough frames to fill every interleaver. */
  #countBatchFrames(): number {
    let bits: Uint8Array = new Uint8Array(this.frameBits);
    let group = 1;
    const count = (): number => group * Math.ceil(LEAST_BATCH_BITS / (group * this.frameBits));
    for (const link of this.#links) {
      if (link.span) group = Math.max(group, Math.ceil(link.span / bits.length));
      bits = link.encode(bits);
      if (count() * bits.length > MAX_BATCH_BITS) {
        throw new LimitExceededError(
          `this pipeline would send over ${formatCount(MAX_BATCH_BITS)} bits at a time. Use a smaller interleaver or a higher rate.`,
        );
      }
    }
    return count();
  }

  #draw(random: Random): Uint8Array {
    const count = this.batchFrames * this.frameBits;
    return unpackAll(random.bytes(Math.ceil(count / 8)), count);
  }

  /** Encodes, sends and decodes. */
  #pass(data: Uint8Array, send: (bits: Uint8Array) => Float32Array): Uint8Array {
    const lengths: number[] = [];
    const sent = this.#links.reduce((bits, link) => {
      lengths.push(bits.length);
      return link.encode(bits);
    }, data);
    return harden(
      this.#links.reduceRight((soft, link, index) => link.decode(soft, lengths[index]), send(sent)),
    );
  }
}
