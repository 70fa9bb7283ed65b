import type { $ZodObject, output } from "zod/v4/core";
import type { Model } from "./model.js";
import type { Link } from "./simulation.js";
import type { TraceSink } from "./trace.js";

/** Where a stage may stand: `lossy` comes first, `protect` last, and the others between them. */
export type Role = "transform" | "compress" | "protect" | "lossy";

/** An option's value. Options are flat, so that every pipeline has a text form. */
export type OptionValue = string | number | boolean;
export type Options = Readonly<Record<string, OptionValue>>;

/** An object schema, from `zod` or `zod/mini`. */
export type OptionsSchema = $ZodObject;

/** What a channel decoder did to one input. */
export interface RepairReport {
  /** How many symbols it corrected. */
  readonly corrected: number;
  /** How many codewords were beyond repair. */
  readonly failed: number;
  /** The share of its power to correct that the worst codeword left unused, if the code has a fixed radius. */
  readonly margin?: number;
}

/** The third argument of `encode` and `decode`. */
export interface CodecContext {
  /** The most bytes that `decode` may return; 1 GiB if absent. Pass it to `checkOutputSize`. */
  readonly maxOutput?: number;
  /**
   * Offers memory for the result, in place of a new array, which spares the caller a copy. It gives exactly `size`
   * bytes, which are not zeroed. A codec need not use it.
   */
  readonly allocate?: (size: number) => Uint8Array<ArrayBuffer>;
  /**
   * Lets `decode` return a view of the codec's own memory, which is valid until the codec is next called.
   *
   * @internal
   */
  readonly lend?: boolean;
  /** Receives the algorithm's steps. Write `trace?.({ ... })`, which builds no event when it is absent. */
  readonly trace?: TraceSink;
  /** Promises that every input byte is below this, to explain a textbook's example. 256 if absent. */
  readonly alphabetSize?: number;
  /** Receives a channel decoder's report. */
  readonly onRepair?: (report: RepairReport) => void;
  /**
   * Asks a channel decoder to pass on its best guess for a codeword that it cannot repair, where it
   * would throw. Set when an outer code or a checksum has the last word.
   */
  readonly bestEffort?: boolean;
  /** The caller's trained dictionary, the same in both directions. A codec need not use it. */
  readonly dictionary?: Uint8Array;
  /** Makes a fresh instance of the stage's `model`. Present for a codec with `usesModel`. */
  readonly createModel?: (alphabetSize: number) => Model;
}

/** What codecs and models have in common. */
export interface Descriptor<Schema extends OptionsSchema = OptionsSchema> {
  /** Names a byte format for good. Third parties use `vendor/name`. */
  readonly id: string;
  /** One sentence. */
  readonly summary: string;
  /** The options, with their defaults and descriptions. Leave it out if there are none. */
  readonly options?: Schema;
  /**
   * What an option means when a file does not record it. Unlike a default, this never changes. An option
   * that is added after a release needs an entry: the value that gives the earlier format.
   */
  readonly implied?: Options;
  /** Sets of options worth testing and showing, besides the defaults. */
  readonly examples?: readonly Options[];
  /** The bytes of working memory needed to decode `size` bytes, if more than a few times `size`. */
  memory?(size: number, options: output<Schema>): number;
  /**
   * Whether it is done with its input by the time that it calls `allocate`, which may then offer the same memory.
   *
   * @internal
   */
  readonly readsInputFirst?: boolean;
  /**
   * Whether a block is decoded about as soon as another thread could hand it over.
   *
   * @internal
   */
  readonly decodesQuickly?: boolean;
}

/**
 * A stage of a pipeline. `decode(encode(x))` equals `x` for every input, unless the role is `lossy`.
 * The encoded bytes carry their own length. Neither method changes or keeps its input.
 */
export interface Codec<Schema extends OptionsSchema = OptionsSchema> extends Descriptor<Schema> {
  readonly role: Role;
  /**
   * For another encoder of an existing format: that format's stage as a file records it, such as `gzip:level=9`. A
   * reader then needs only that codec. Unless the plugin is trusted, it must be registered, and does the decoding.
   */
  readonly storedAs?: string;
  /** The option `model` names a registered model, and `model.NAME` sets that model's options. */
  readonly usesModel?: boolean;
  encode(input: Uint8Array, options: output<Schema>, context: CodecContext): Uint8Array;
  decode(input: Uint8Array, options: output<Schema>, context: CodecContext): Uint8Array;
  /**
   * Starts a session, which codes pieces of data in order, each with the help of those before it. A flushed stream
   * uses one. No piece is empty, and its code need not carry its length.
   */
  createEncoder?(options: output<Schema>, context: CodecContext): (piece: Uint8Array) => Uint8Array;
  /** The other end of a session. It is given the code of every piece in turn, with the piece's size. */
  createDecoder?(
    options: output<Schema>,
    context: CodecContext,
  ): (code: Uint8Array, size: number) => Uint8Array;
  /** Lets a `protect` stage be simulated on bits and with soft values, not on bytes and hard decisions. */
  link?(options: output<Schema>): Link;
  /** The largest input that `encode` takes. The container cuts blocks to fit. */
  maxBlockSize?(options: output<Schema>): number;
  /** The bytes in one element of the input. The container cuts blocks only between elements. */
  elementSize?(options: output<Schema>): number;
  /** For a lossy codec, its promise in words, such as "every f32 value is within 0.01 of the original". */
  describeLoss?(options: output<Schema>): string;
}

/**
 * Declares a codec, with the type of its options inferred from their schema.
 *
 * @example
 * const invert = defineCodec({
 *   id: "acme/invert",
 *   role: "transform",
 *   summary: "Inverts every bit.",
 *   encode: (input) => input.map((byte) => ~byte),
 *   decode: (input) => input.map((byte) => ~byte),
 * });
 */
export function defineCodec<Schema extends OptionsSchema>(codec: Codec<Schema>): Codec<Schema> {
  return codec;
}
