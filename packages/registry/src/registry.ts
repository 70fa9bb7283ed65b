import {
  BadOptionsError,
  BitloomError,
  messageOf,
  type Plugin,
  PluginError,
  type Preset,
  type Role,
} from "@bitloom/core";
import { bindStage } from "./bind-stage.js";
import { Catalog, type CodecEntry, type ModelEntry } from "./catalog.js";
import { Loader } from "./loader.js";
import { describeOptions, type OptionInfo } from "./options.js";
import { checkStageCount, Pipeline } from "./pipeline.js";
import type { Stage } from "./stage.js";
import { type PipelineSpec, parsePipeline, STORE } from "./syntax.js";

/** A registered codec, model or preset, as plain data. */
export interface Listing {
  readonly id: string;
  readonly role: Role | "model" | "preset";
  readonly package: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, OptionInfo>>;
  /** What a preset stands for. */
  readonly pipeline?: string;
}

/** A pipeline while its presets are being expanded. */
interface Expansion {
  readonly stages: Stage[];
  /** The presets met, each with the stages that it became. */
  readonly presets: { preset: Preset; start: number; end: number }[];
}

/** Each stored pipeline is resolved once, not once a block. Files choose the texts, so few are kept. */
const CACHE_SIZE = 64;

/**
 * Knows codecs, models and presets by id, and turns the description of a pipeline into one that runs.
 *
 * @example new Registry().register(transforms).resolve("bwt+mtf").encode(bytes)
 */
export class Registry {
  readonly #catalog = new Catalog();
  readonly #loader = new Loader(this.#catalog);
  readonly #stored = new Map<string, Pipeline>();

  /**
   * Adds a plugin. An id that is already taken is an error.
   *
   * @param settings.trusted lets the container store the plugin's output without decoding it first
   */
  register(plugin: Plugin, settings: { readonly trusted?: boolean } = {}): this {
    this.#catalog.add(plugin, settings.trusted ?? false);
    return this;
  }

  /**
   * Loads what a pipeline needs of the codecs and models that are listed on demand or, with no pipeline, all of them.
   * Until then `resolve` refuses them, and `codecs`, `models` and `list` leave them out.
   */
  async load(spec?: PipelineSpec): Promise<this> {
    await this.#loader.load(spec);
    return this;
  }

  /** Whether `load` has nothing left to do. */
  isLoaded(spec?: PipelineSpec): boolean {
    return this.#loader.missing(spec).length === 0;
  }

  get codecs(): CodecEntry[] {
    return this.#catalog.inOrder("codec", this.#catalog.codecs);
  }

  get models(): ModelEntry[] {
    return this.#catalog.inOrder("model", this.#catalog.models);
  }

  get presets(): Preset[] {
    return [...this.#catalog.presets.values()].map(({ preset }) => preset);
  }

  /** Describes everything registered: codecs, then models, then presets. */
  list(): Listing[] {
    const items = [
      ...this.codecs.map((entry) => ({ entry, item: entry.codec, role: entry.codec.role })),
      ...this.models.map((entry) => ({ entry, item: entry.model, role: "model" as const })),
    ];
    const listings: Listing[] = items.map(({ entry, item, role }) => ({
      id: item.id,
      role,
      package: entry.package,
      summary: item.summary,
      options: describeOptions(item),
    }));
    for (const { preset, package: name } of this.#catalog.presets.values()) {
      const { id, summary, pipeline } = preset;
      listings.push({ id, role: "preset", package: name, summary, options: {}, pipeline });
    }
    return listings;
  }

  /** Validates a pipeline, expands its presets and fills in its defaults. */
  resolve(spec: PipelineSpec): Pipeline {
    const { stages, presets } = this.#expand(spec, [], { stages: [], presets: [] });
    const blockSize = presets.findLast(({ preset }) => preset.blockSize)?.preset.blockSize;
    // These take data past the stages, or change what the first one sees, so they hold only for a preset on its own.
    const count = stages.filter(({ codec }) => codec.role !== "protect").length;
    const whole = presets.filter(({ start, end }) => start === 0 && end >= count).map(({ preset }) => preset);
    const { window, live, withDictionary }: Partial<Preset> = Object.assign({}, ...whole);
    const hints = { blockSize, window, live, withDictionary };
    // A preset ends after those inside it, so this is the last of the outermost ones. Any other keeps its usual stages.
    const selector = presets.findLast(({ preset }) => preset.select);
    if (!selector) return new Pipeline(stages, hints);
    const { preset, start, end } = selector;
    const before = new Pipeline(stages.slice(0, start));
    const after = new Pipeline(stages.slice(end)).source;
    const select = (block: Uint8Array): Pipeline[] =>
      this.#select(preset, start > 0 ? before.encode(block) : block).map(
        (middle) => new Pipeline([...before.stages, ...middle.stages, ...after.stages]),
      );
    return new Pipeline(stages, { ...hints, select });
  }

  /** Resolves the text that a file records. Neither presets nor defaults apply, since both may change. */
  resolveStored(text: string): Pipeline {
    let pipeline = this.#stored.get(text);
    if (!pipeline) {
      const specs = text === STORE ? [] : parsePipeline(text);
      checkStageCount(specs.length);
      pipeline = new Pipeline(specs.map((spec) => bindStage(this.#catalog, spec, true)));
      if (this.#stored.size === CACHE_SIZE) this.#stored.clear();
      this.#stored.set(text, pipeline);
    }
    return pipeline;
  }

  #expand(spec: PipelineSpec, enclosing: readonly string[], expansion: Expansion): Expansion {
    for (const stage of parsePipeline(spec)) {
      const preset = this.#catalog.presets.get(stage.id)?.preset;
      if (!preset && stage.id !== STORE) {
        checkStageCount(expansion.stages.push(bindStage(this.#catalog, stage, false)));
      } else if (Object.keys(stage.options).length > 0) {
        throw new BadOptionsError(`${stage.id} is a preset, and takes no options.`);
      } else if (preset) {
        if (enclosing.includes(preset.id)) throw new PluginError(`the preset ${preset.id} contains itself.`);
        const start = expansion.stages.length;
        this.#expand(preset.pipeline, [...enclosing, preset.id], expansion);
        expansion.presets.push({ preset, start, end: expansion.stages.length });
      }
    }
    return expansion;
  }

  #select(preset: Preset, block: Uint8Array): Pipeline[] {
    let proposals: readonly string[] | undefined;
    try {
      proposals = preset.select?.(block, {
        codecs: this.codecs,
        encodedSize: (pipeline, sample) => this.resolve(pipeline).encode(sample).length,
      });
    } catch (cause) {
      if (cause instanceof BitloomError) throw cause;
      throw new PluginError(`the preset ${preset.id} failed to pick: ${messageOf(cause)}`, { cause });
    }
    return (proposals?.length ? proposals : [preset.pipeline]).map((text) => {
      const pipeline = this.resolve(text);
      if (pipeline.loss || pipeline.channel.stages.length > 0) {
        throw new PluginError(
          `the preset ${preset.id} picked "${text}", but may pick no lossy or channel stage.`,
        );
      }
      return pipeline;
    });
  }
}
