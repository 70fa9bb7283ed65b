import { BadOptionsError, type ChannelDefinition, type Plugin, PluginError } from "@bitloom/core";
import { blaming, softValuesFrom } from "../blame.js";
import { checkBits } from "../checks.js";
import { damageBySending } from "./channel.js";
import type { ChannelModel } from "./models.js";

const ID = /^[a-z0-9][a-z0-9._-]*(\/[a-z0-9][a-z0-9._-]*)?$/;

/** Gives a plugin's channel all that a built-in one has, and checks what it returns. */
function complete(definition: ChannelDefinition): ChannelModel {
  const name = `the channel ${definition.id}`;
  return {
    ...definition,
    limit: (options, rate) => blaming(name, () => definition.limit?.(options, rate)),
    open(options, random, rate = 1) {
      const channel = blaming(name, () => definition.open(options, random, rate));
      const send = (bits: Uint8Array): Float32Array => {
        checkBits(bits);
        return softValuesFrom(name, bits.length, () => channel.send(bits));
      };
      return { send, damage: (bytes) => damageBySending(send, () => random.uint32() & 1, bytes) };
    },
  };
}

function faultOf(definition: ChannelDefinition, models: readonly ChannelModel[]): string | undefined {
  if (typeof definition?.id !== "string" || !ID.test(definition.id))
    return "give each channel an id like vendor/name";
  const { id, open, options, parameter } = definition;
  if (models.some((model) => model.id === id)) return `not bring the channel ${id}, which there is already`;
  if (typeof open !== "function") return `give the channel ${id} an open function`;
  if (options && options._zod?.def.type !== "object")
    return `give the channel ${id} a zod 4 object schema as its options`;
  if (parameter !== undefined && !options?._zod.def.shape[parameter])
    return `give the channel ${id} the option ${parameter}`;
  return undefined;
}

export function withPluginChannels(models: ChannelModel[], plugins: readonly Plugin[]): ChannelModel[] {
  for (const plugin of plugins) {
    if (typeof plugin?.name !== "string")
      throw new BadOptionsError("channelModels takes plugins, as definePlugin makes them.");
    const { name, channels = [] } = plugin;
    if (!Array.isArray(channels)) throw new PluginError(`plugin ${name} must list its channels in an array.`);
    for (const definition of channels) {
      const fault = faultOf(definition, models);
      if (fault) throw new PluginError(`plugin ${name} must ${fault}.`);
      models.push(complete(definition));
    }
  }
  return models;
}
