import { type Model, messageOf } from "@bitloom/core";
import { type ConformanceFailure, checkCodec, checkModel, sampleText } from "@bitloom/core/testing";
import { compress, decompress, type Registry } from "bitloom";
import { checkChannel, checkLink } from "./commands/plugins/check-simulation.js";
import { PluginSet } from "./plugins/plugin-set.js";
import { cameBack } from "./round-trip.js";

/** One thing to check, and the plugins to register first. */
export interface CheckRequest {
  readonly id: string;
  readonly kind: "codec" | "model" | "preset" | "channel";
  readonly pluginUrls: readonly string[];
}

function checkPreset(id: string, registry: Registry): ConformanceFailure[] {
  const text = sampleText(10_000);
  let message = "the data did not come back";
  try {
    const restored = decompress(compress(text, { registry, pipeline: id }), { registry });
    if (cameBack(registry.resolve(id), text, restored)) return [];
  } catch (error) {
    message = messageOf(error);
  }
  return [{ id, options: {}, rule: "round trip", input: "text", message }];
}

/** Gives nothing for what cannot be checked. */
export default async function check({
  id,
  kind,
  pluginUrls,
}: CheckRequest): Promise<ConformanceFailure[] | undefined> {
  const set = new PluginSet();
  for (const url of pluginUrls) await set.demand(url);
  if (kind === "channel") {
    const channel = set.plugins.flatMap(({ channels = [] }) => channels).find((found) => found.id === id);
    return channel && checkChannel(channel);
  }
  const registry = await set.registry.load(kind === "model" ? `range:model=${id}` : id);
  if (kind === "preset") return checkPreset(id, registry);
  if (kind === "model")
    return registry.models.flatMap(({ model }) => (model.id === id ? checkModel(model) : []));
  const createModel = (alphabetSize: number): Model =>
    registry.resolve(id).stages[0].createModel({ alphabetSize });
  return registry.codecs.flatMap(({ codec }) =>
    codec.id === id ? [...checkCodec(codec, { createModel }), ...checkLink(codec)] : [],
  );
}
