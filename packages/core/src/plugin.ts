import type { Codec } from "./codec.js";
import type { ModelDefinition } from "./model.js";
import type { ChannelDefinition } from "./simulation.js";

/** What a preset may use to choose a pipeline for a block. */
export interface SelectionTools {
  /** Every registered codec, with the name of its plugin. */
  readonly codecs: readonly { readonly codec: Codec; readonly package: string; readonly trusted: boolean }[];
  /** The size of a sample after a pipeline. */
  encodedSize(pipeline: string, sample: Uint8Array): number;
}

/** A named pipeline. A file records what the name stood for, so a preset may change between releases. */
export interface Preset {
  readonly id: string;
  readonly summary: string;
  readonly pipeline: string;
  /** The block size that suits it. */
  readonly blockSize?: number;
  /** How far back a block may copy from, in bytes, unless the caller gives a window or a block size. */
  readonly window?: number;
  /** The stage that codes small flushed pieces of a stream. Its codec has `createEncoder` and `createDecoder`. */
  readonly live?: string;
  /** The stage to try on small blocks when the caller gives a dictionary. */
  readonly withDictionary?: string;
  /** The ids that `select` may name besides those of `pipeline`, so that they can be loaded before it runs. */
  readonly uses?: readonly string[];
  /** Proposes pipelines for one block, in place of `pipeline`. Each is run, and the smallest result kept. */
  select?(block: Uint8Array, tools: SelectionTools): readonly string[];
}

/** The default export of a plugin module. */
export interface Plugin {
  /** Its package's name, for listings and error messages. */
  readonly name: string;
  readonly codecs?: readonly Codec[];
  readonly models?: readonly ModelDefinition[];
  readonly presets?: readonly Preset[];
  /** Channels for `simulate` and `noise`. */
  readonly channels?: readonly ChannelDefinition[];
  /**
   * Codecs by id, each with a function that loads it. Asynchronous callers and the command run that on first use.
   *
   * @example lazyCodecs: { "acme/big": () => import("./big.js").then((module) => module.bigCodec) }
   */
  readonly lazyCodecs?: Readonly<Record<string, () => Promise<Codec>>>;
  /** The same for models. */
  readonly lazyModels?: Readonly<Record<string, () => Promise<ModelDefinition>>>;
}

/** Declares a plugin. */
export function definePlugin(plugin: Plugin): Plugin {
  return plugin;
}
