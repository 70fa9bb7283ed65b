import { createRegistry, type Registry } from "bitloom";
import { plugins } from "./plugins.js";

/** Has most codecs at hand, for synchronous use. Whatever the first view runs takes lazy-registry.ts instead. */
export const registry: Registry = createRegistry(plugins);
