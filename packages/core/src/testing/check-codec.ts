import { equalBytes, isBytes } from "../bytes.js";
import type { Codec, CodecContext, Options } from "../codec.js";
import { BitloomError, LimitExceededError, messageOf } from "../errors.js";
import { createRandom, type Random } from "../random.js";
import type { TraceEvent } from "../trace.js";
import { type Check, type ConformanceFailure, collectFailures } from "./findings.js";
import { conformanceSamples, type Sample, sampleText } from "./samples.js";

/** What `checkCodec` tries. */
export interface CodecCheckSettings {
  /** The sets of options to try. By default, the codec's defaults and each of its `examples`. */
  readonly options?: readonly Options[];
  readonly seed?: number;
  /** Leaves out longer inputs, to keep a slow codec's tests quick. */
  readonly maxLength?: number;
  /** The model for a codec with `usesModel`. */
  readonly createModel?: CodecContext["createModel"];
}

/** A codec bound to its options. */
interface Subject {
  readonly lossy: boolean;
  encode(input: Uint8Array, context?: CodecContext): Uint8Array;
  decode(input: Uint8Array, context?: CodecContext): Uint8Array;
}

const DAMAGED_OUTPUT_LIMIT = 65_536;
const DAMAGE_TRIALS = 120;

/**
 * Tries a codec on the inputs where codecs usually go wrong, and returns what it broke.
 *
 * @example expect(checkCodec(myCodec)).toEqual([]);
 */
export function checkCodec(codec: Codec, settings: CodecCheckSettings = {}): ConformanceFailure[] {
  const { seed = 1, maxLength = Number.POSITIVE_INFINITY, createModel } = settings;
  const samples = conformanceSamples(seed);
  return collectFailures(codec, settings.options, (options, check) => {
    const bind =
      (method: "encode" | "decode") =>
      (input: Uint8Array, context?: CodecContext): Uint8Array => {
        const output: unknown = codec[method](input, options, { createModel, ...context });
        // A promise may yet be rejected, which would end the process.
        if (output instanceof Promise) output.catch(() => {});
        if (!isBytes(output)) throw new TypeError(`${method} did not return a Uint8Array`);
        return output;
      };
    const subject = { lossy: codec.role === "lossy", encode: bind("encode"), decode: bind("decode") };
    let limit = maxLength;
    check("declarations", "its descriptor", () => {
      const fault = checkDeclarations(codec, options);
      if (!fault) limit = Math.min(limit, codec.maxBlockSize?.(options) ?? limit);
      return fault;
    });
    const random = createRandom(seed);
    const text = sampleText(Math.min(600, limit), seed);

    for (const sample of samples) if (sample.bytes.length <= limit) checkRoundTrip(subject, sample, check);
    checkBuffers(subject, text, check);
    checkTrace(subject, text.slice(0, 40), check);
    for (const bytes of [text, new Uint8Array(text.length), random.bytes(Math.min(40, limit))]) {
      checkDamage(subject, bytes, random, check);
    }
  });
}

/** The container calls these to cut blocks and to describe a file, so a faulty one can make a file unreadable. */
function checkDeclarations(codec: Codec, options: Record<string, unknown>): string | undefined {
  for (const name of ["maxBlockSize", "elementSize"] as const) {
    const size = codec[name] ? codec[name](options) : 1;
    const unbounded = name === "maxBlockSize" && size === Number.POSITIVE_INFINITY;
    if (!unbounded && !(Number.isInteger(size) && size >= 1)) return `${name} gave ${size}`;
  }
  const memory = codec.memory ? codec.memory(1000, options) : 0;
  if (!(Number.isFinite(memory) && memory >= 0)) return `memory gave ${memory}`;
  return codec.describeLoss && typeof codec.describeLoss(options) !== "string"
    ? "describeLoss gave no text"
    : undefined;
}

function checkRoundTrip(subject: Subject, { name, bytes }: Sample, check: Check): void {
  const input = bytes.slice();
  check("round trip", name, () => {
    const encoded = subject.encode(input);
    check("input is not modified", name, () => (equalBytes(input, bytes) ? undefined : "encode changed it"));
    const before = new Uint8Array(encoded);
    const decoded = subject.decode(encoded, { maxOutput: bytes.length });
    check("input is not modified", name, () =>
      equalBytes(encoded, before) ? undefined : "decode changed it",
    );
    if (decoded.length !== bytes.length) return `${bytes.length} bytes came back as ${decoded.length}`;
    const wrong = subject.lossy ? -1 : bytes.findIndex((byte, index) => byte !== decoded[index]);
    return wrong < 0 ? undefined : `byte ${wrong} was ${bytes[wrong]} and came back as ${decoded[wrong]}`;
  });
}

/** Like Node's `Buffer`, whose `slice` shares memory where a `Uint8Array`'s copies. */
class SharingBytes extends Uint8Array {
  override slice(start?: number, end?: number): Uint8Array<ArrayBuffer> {
    return this.subarray(start, end);
  }
}

function offsetView(bytes: Uint8Array): Uint8Array {
  const padded = new SharingBytes(bytes.length + 11).fill(0xa5);
  padded.set(bytes, 3);
  return padded.subarray(3, 3 + bytes.length);
}

function checkBuffers(subject: Subject, text: Uint8Array, check: Check): void {
  const other = text.toReversed();
  for (const method of ["encode", "decode"] as const) {
    const prepare = (bytes: Uint8Array): Uint8Array =>
      method === "encode" ? bytes.slice() : new Uint8Array(subject.encode(bytes.slice()));
    const expected = (): Uint8Array => new Uint8Array(subject[method](prepare(text)));

    check("views with an offset", "text", () =>
      equalBytes(expected(), subject[method](offsetView(prepare(text))))
        ? undefined
        : `${method} gives another result for a view into a larger buffer`,
    );
    check("input is not kept", "text", () => {
      const input = offsetView(prepare(text));
      const output = subject[method](input);
      const before = new Uint8Array(output);
      input.fill(0x5a);
      return equalBytes(output, before) ? undefined : `the result of ${method} shares memory with its input`;
    });
    check("offered memory", "text", () => {
      const allocate = (size: number): Uint8Array<ArrayBuffer> =>
        new Uint8Array(size + 3).fill(0xa5).subarray(3);
      return equalBytes(expected(), subject[method](prepare(text), { allocate }))
        ? undefined
        : `${method} gives another result in memory from \`allocate\``;
    });
    check("calls are independent", "text", () => {
      const first = subject[method](prepare(text));
      const before = new Uint8Array(first);
      subject[method](prepare(other));
      if (!equalBytes(first, before)) return `a second call of ${method} overwrote the first result`;
      return equalBytes(before, expected()) ? undefined : `${method} gives another result the second time`;
    });
  }
}

function checkTrace(subject: Subject, text: Uint8Array, check: Check): void {
  check("tracing", "text", () => {
    const events: TraceEvent[] = [];
    const traced = subject.encode(text.slice(), { trace: (event) => events.push(event) });
    if (!equalBytes(traced, subject.encode(text.slice()))) return "tracing changes the encoded bytes";
    const odd = structuredClone(events).filter((event) => !event?.kind || !Number.isFinite(event.bits ?? 0));
    return odd.length > 0 ? `a step has no kind, or no finite cost: ${JSON.stringify(odd[0])}` : undefined;
  });
}

function damage(encoded: Uint8Array, trial: number, random: Random): Sample {
  // Half of the damage falls near the start, where the sizes and tables are.
  const position = random.below(trial % 2 ? encoded.length : Math.min(12, encoded.length));
  const bytes = new Uint8Array(encoded);
  switch (random.below(5)) {
    case 0:
      return { name: `output cut to ${position} bytes`, bytes: bytes.slice(0, position) };
    case 1:
      return { name: `255s from byte ${position}`, bytes: bytes.fill(255, position, position + 4) };
    case 2:
      bytes.set(random.bytes(bytes.length - position), position);
      return { name: `garbage from byte ${position}`, bytes };
    default:
      bytes[position] ^= 1 << random.below(8);
      return { name: `a flipped bit in byte ${position}`, bytes };
  }
}

function checkDamage(subject: Subject, original: Uint8Array, random: Random, check: Check): void {
  check("round trip", `${original.length} bytes`, () => {
    const encoded = new Uint8Array(subject.encode(original.slice()));
    // A codec that never gives back more than it gets needs no limit of its own.
    const limit = Math.max(DAMAGED_OUTPUT_LIMIT, encoded.length);
    for (let trial = 0; trial < DAMAGE_TRIALS; trial++) {
      const { name, bytes } = damage(encoded, trial, random);
      check("damaged input", name, () => {
        try {
          const { length } = subject.decode(bytes, { maxOutput: limit });
          return length > limit ? `it returned ${length} bytes under a limit of ${limit}` : undefined;
        } catch (error) {
          if (error instanceof BitloomError) return undefined;
          return `it threw "${messageOf(error)}", which is not a BitloomError such as CorruptDataError`;
        }
      });
    }
    if (encoded.length >= original.length) return undefined;
    check("output limit", `${original.length} bytes`, () => {
      try {
        subject.decode(encoded, { maxOutput: original.length - 1 });
        return "decode ignored `maxOutput`; call checkOutputSize before allocating";
      } catch (error) {
        if (error instanceof LimitExceededError) return undefined;
        throw error;
      }
    });
    return undefined;
  });
}
