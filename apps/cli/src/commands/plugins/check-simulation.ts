// The checks of what a plugin brings to a simulation: a code's link, and a channel.
import {
  type ChannelDefinition,
  type Codec,
  createRandom,
  type Link,
  messageOf,
  type Options,
} from "@bitloom/core";
import type { ConformanceFailure } from "@bitloom/core/testing";
import { describeOptions, resolveOptions } from "@bitloom/registry";
import { safeParse } from "zod/v4/core";

/** The bits of a frame for a code with no length of its own, as in a simulation. */
const FREE_FRAME_BITS = 1024;
const CHANNEL_BITS = 4000;
/** The soft value of a bit that came through a quiet channel. */
const SURE = 8;
/** Values to try, in order, for an option that has no default. */
const PROBES: readonly number[] = [0.1, 3, 1, 0];
/** How many standard deviations from chance the signs of soft values must be, to be called the wrong way round. */
const SIGNIFICANT = 5;

const randomBits = (count: number): Uint8Array =>
  createRandom(count)
    .bytes(count)
    .map((byte) => byte & 1);
const areEqual = (left: Uint8Array | Float32Array, right: Uint8Array | Float32Array): boolean =>
  left.length === right.length && left.every((value, index) => Object.is(value, right[index]));

/** A check returns or throws what is wrong, if anything is. */
function failuresOf(
  subject: Omit<ConformanceFailure, "message">,
  check: () => string | undefined,
): ConformanceFailure[] {
  let message: string | undefined;
  try {
    message = check();
  } catch (error) {
    message = `it threw: ${messageOf(error)}`;
  }
  return message ? [{ ...subject, message }] : [];
}

function softFault(name: string, soft: unknown, count: number): string | undefined {
  if (!(soft instanceof Float32Array)) return `${name} did not return a Float32Array`;
  if (soft.length !== count) return `${name} gave ${soft.length} values for ${count} bits`;
  return soft.some(Number.isNaN) ? `${name} gave NaN` : undefined;
}

function linkFault(link: Link, frames: number): string | undefined {
  const { frameBits = FREE_FRAME_BITS } = link;
  if (!(Number.isInteger(frameBits) && frameBits >= 1)) return `frameBits is ${frameBits}`;
  const count = frames * frameBits;
  const bits = randomBits(count);
  const sent: unknown = link.encode(bits);
  if (!(sent instanceof Uint8Array) || sent.some((bit) => bit > 1)) return "encode did not return bits";
  if (!areEqual(bits, randomBits(count))) return "encode changed its input";
  const received = Float32Array.from(sent, (bit) => (bit ? -SURE : SURE));
  const soft = link.decode(received.slice(), count);
  const fault = softFault("decode", soft, count);
  if (fault) return fault;
  const wrong = bits.filter((bit, index) => (bit ? soft[index] >= 0 : soft[index] <= 0)).length;
  if (wrong > 0) return `with no noise, ${wrong} of ${count} bits came back wrong`;
  return softFault("with every bit erased, decode", link.decode(received.fill(0), count), count);
}

function accepts(descriptor: Codec | ChannelDefinition, options: Options): boolean {
  try {
    resolveOptions(descriptor, options);
    return true;
  } catch {
    return false;
  }
}

/** Sends bits through a code's link with no noise, under its defaults and each of its examples. */
export function checkLink(codec: Codec): ConformanceFailure[] {
  const { id, link, examples = [] } = codec;
  if (!link) return [];
  // The checks of the codec itself report options that it refuses.
  return [{}, ...examples]
    .filter((options) => accepts(codec, options))
    .flatMap((options) => {
      const check = (frames: number, input: string): ConformanceFailure[] =>
        failuresOf({ id, options, rule: "link", input }, () =>
          linkFault(link.call(codec, resolveOptions(codec, options)), frames),
        );
      return [...check(1, "one frame"), ...check(3, "three frames")].slice(0, 1);
    });
}

/** A channel has no examples, so this looks for values that its required options take. */
function findOptions(channel: ChannelDefinition): Options | undefined {
  let candidates: Options[] = [{}];
  for (const [name, info] of Object.entries(describeOptions(channel))) {
    if (info.default !== undefined) continue;
    const bounds = [info.minimum, info.maximum].filter((bound) => bound !== undefined);
    const values = info.enum?.slice(0, 1) ?? (info.type === "boolean" ? [false] : [...PROBES, ...bounds]);
    const field = channel.options?._zod.def.shape[name];
    const taken = values.filter((value) => field && safeParse(field, value).success).slice(0, 2);
    if (taken.length > 0)
      candidates = candidates.flatMap((options) => taken.map((value) => ({ ...options, [name]: value })));
  }
  return [...candidates, {}].find((options) => accepts(channel, options));
}

/** Sends bits through a channel twice with one seed, and asks for its limit. Gives nothing if it cannot be opened. */
export function checkChannel(channel: ChannelDefinition): ConformanceFailure[] | undefined {
  const options = findOptions(channel);
  // Only its author knows what a required text, such as a table, should say.
  if (!options) return undefined;
  const [parsed, rate] = [resolveOptions(channel, options), 1 / 2];
  const send = (bits: Uint8Array): Float32Array => channel.open(parsed, createRandom(1), rate).send(bits);
  const subject = { id: channel.id, options, input: "random bits" };
  const softFailures = failuresOf({ ...subject, rule: "soft values" }, () => {
    const bits = randomBits(CHANNEL_BITS);
    const soft = send(bits);
    const fault = softFault("send", soft, CHANNEL_BITS);
    if (fault) return fault;
    if (!areEqual(bits, randomBits(CHANNEL_BITS))) return "send changed its input";
    const agreement = soft.reduce((sum, value, index) => sum + Math.sign(value) * (1 - 2 * bits[index]), 0);
    return agreement < -SIGNIFICANT * Math.sqrt(CHANNEL_BITS) ? "most values have the wrong sign" : undefined;
  });
  if (softFailures.length > 0) return softFailures;
  return [
    ...failuresOf({ ...subject, rule: "same seed" }, () =>
      areEqual(send(randomBits(CHANNEL_BITS)).slice(), send(randomBits(CHANNEL_BITS)))
        ? undefined
        : "two runs with one seed differ",
    ),
    ...failuresOf({ ...subject, rule: "limit", input: "a rate of 1/2" }, () => {
      const limit = channel.limit?.(parsed, rate);
      return limit === undefined || Number.isFinite(limit) ? undefined : `it gave ${limit}`;
    }),
  ];
}
