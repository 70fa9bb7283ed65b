/**
 * The pipelines of a few fixed stages, without the catalog and without zod, for entries that must stay small.
 *
 * @internal
 * @module
 */
import { type Codec, type Preset, type SelectionTools, UnknownCodecError } from "@bitloom/core";
import { checkStageCount, Pipeline } from "../pipeline.js";
import type { Registry } from "../registry.js";
import { Stage } from "../stage.js";
import { type PipelineSpec, STORE } from "../syntax.js";

/** What the container asks of a registry. */
export type BareRegistry = Pick<Registry, "resolve" | "resolveStored" | "isLoaded"> & {
  load(spec?: PipelineSpec): Promise<BareRegistry>;
};

/**
 * A registry that knows one preset, and trusted codecs with only their implied options.
 */
export function createBareRegistry(preset: Preset, codecs: readonly Codec[]): BareRegistry {
  const stageOf = (id: string): Stage => {
    const codec = codecs.find((known) => known.id === id);
    if (!codec) throw new UnknownCodecError(`unknown codec ${JSON.stringify(id)}.`);
    return new Stage({ codec, package: "bitloom", trusted: true }, codec.implied ?? {});
  };
  function resolveStored(text: string): Pipeline {
    const ids = text === STORE ? [] : text.split("+");
    checkStageCount(ids.length);
    return new Pipeline(ids.map(stageOf));
  }
  const tools: SelectionTools = {
    codecs: [],
    encodedSize: (text, sample) => resolveStored(text).encode(sample).length,
  };
  const { select, blockSize, window, live, withDictionary } = preset;
  const whole = new Pipeline(resolveStored(preset.pipeline).stages, {
    blockSize,
    window,
    live,
    withDictionary,
    select: select && ((block) => select(block, tools).map(resolveStored)),
  });
  const registry: BareRegistry = {
    resolve: (spec) =>
      spec === preset.id ? whole : resolveStored(typeof spec === "string" ? spec : JSON.stringify(spec)),
    resolveStored,
    isLoaded: () => true,
    load: async () => registry,
  };
  return registry;
}
