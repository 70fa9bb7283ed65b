import {
  BitloomError,
  type Codec,
  type ModelDefinition,
  messageOf,
  PluginError,
  type Preset,
} from "@bitloom/core";
import type { Catalog, LazyEntry } from "./catalog.js";
import { type PipelineSpec, parsePipeline, type StageSpec } from "./syntax.js";

/** Loads the codecs and models that plugins list by id, each of them once. */
export class Loader {
  readonly #catalog: Catalog;
  readonly #loading = new Map<LazyEntry, Promise<void>>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** What is known to be missing for a pipeline. Loading that may show more: a coder's default model. */
  missing(spec: PipelineSpec | undefined, seen: Set<Preset> = new Set()): LazyEntry[] {
    const { codecs, presets, lazyCodecs, lazyModels } = this.#catalog;
    if (lazyCodecs.size + lazyModels.size === 0) return [];
    if (spec === undefined) return [...lazyCodecs.values(), ...lazyModels.values()];
    return stagesOf(spec).flatMap(({ id, options }) => {
      const preset = presets.get(id)?.preset;
      if (preset) {
        if (seen.has(preset)) return [];
        return this.missing([preset.pipeline, ...(preset.uses ?? [])], seen.add(preset));
      }
      const entry = codecs.get(id);
      if (!entry) return lazyCodecs.get(id) ?? [];
      const { codec, trusted } = entry;
      const reader = (codec.storedAs && !trusted ? stagesOf(codec.storedAs) : []).flatMap(
        ({ id }) => lazyCodecs.get(id) ?? [],
      );
      if (!codec.usesModel) return reader;
      const named = Object.entries(options).find(([name]) => name.toLowerCase() === "model")?.[1];
      const models = named === undefined ? defaultModels(codec) : [named];
      return models.flatMap((model) => lazyModels.get(String(model).toLowerCase()) ?? []).concat(reader);
    });
  }

  async load(spec: PipelineSpec | undefined): Promise<void> {
    for (let wanted = this.missing(spec); wanted.length > 0; wanted = this.missing(spec)) {
      await Promise.all(wanted.map((entry) => this.#once(entry)));
    }
  }

  /** A failure is forgotten, since a network may come back. */
  #once(entry: LazyEntry): Promise<void> {
    const loading = this.#loading.get(entry) ?? this.#fetch(entry).finally(() => this.#loading.delete(entry));
    this.#loading.set(entry, loading);
    return loading;
  }

  async #fetch({ id, kind, load, package: name, trusted }: LazyEntry): Promise<void> {
    let item: Codec | ModelDefinition;
    try {
      item = await load();
    } catch (cause) {
      if (cause instanceof BitloomError) throw cause;
      throw new PluginError(`plugin ${name} could not load ${id}: ${messageOf(cause)}`, { cause });
    }
    if (item?.id !== id) throw new PluginError(`plugin ${name} was to load the ${kind} ${id}, and did not.`);
    const catalog = this.#catalog;
    if (kind === "codec" && catalog.lazyCodecs.has(id))
      catalog.add({ name, codecs: [item as Codec] }, trusted);
    if (kind === "model" && catalog.lazyModels.has(id))
      catalog.add({ name, models: [item as ModelDefinition] }, trusted);
  }
}

/** A malformed pipeline needs nothing. Resolving it will say what is wrong. */
function stagesOf(spec: PipelineSpec): Required<StageSpec>[] {
  try {
    return parsePipeline(spec);
  } catch {
    return [];
  }
}

/** The model that a coder takes when none is named: in a pipeline, and in a file. */
function defaultModels({ options, implied }: Codec): unknown[] {
  const field = options?._zod.def.shape.model?._zod.def as { defaultValue?: unknown } | undefined;
  return [field?.defaultValue, implied?.model];
}
