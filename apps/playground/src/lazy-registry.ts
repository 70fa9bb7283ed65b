import type { Registry } from "@bitloom/registry";
import { createLazyRegistry } from "bitloom/lazy";
import { plugins } from "./plugins.js";

/** Fetches each codec when `load` first asks for it. */
export const lazyRegistry: Registry = plugins.reduce(
  (registry, plugin) => registry.register(plugin),
  createLazyRegistry(),
);
