import channel from "@bitloom/channel";
import { BadOptionsError, type Plugin } from "@bitloom/core";
import entropyCoders from "@bitloom/entropy-coders";
import formats from "@bitloom/formats";
import lossy from "@bitloom/lossy";
import { Registry } from "@bitloom/registry";
import transforms from "@bitloom/transforms";
import universal from "@bitloom/universal";
import { autoPreset } from "./presets/auto.js";
import { defaultPreset } from "./presets/default.js";
import { fastPreset } from "./presets/fast.js";
import { maxPreset } from "./presets/max.js";

/**
 * A new registry with every built-in codec, model and preset, and any plugins of yours.
 *
 * @example compress(bytes, { registry: createRegistry([acme]), pipeline: "acme/xor+default" })
 */
export function createRegistry(plugins: readonly Plugin[] = []): Registry {
  if (!Array.isArray(plugins))
    throw new BadOptionsError("createRegistry takes an array: createRegistry([plugin]).");
  const presets: Plugin = {
    name: "bitloom",
    presets: [fastPreset, defaultPreset, maxPreset, autoPreset],
  };
  const registry = new Registry();
  for (const family of [transforms, entropyCoders, universal, formats, lossy, channel, presets])
    registry.register(family, { trusted: true });
  for (const plugin of plugins) registry.register(plugin);
  return registry;
}
