import { createRegistry, type Plugin, type Registry } from "bitloom";

/** Import a plugin and list it here, and it appears in every view. */
const plugins: Plugin[] = [];

export const registry: Registry = createRegistry(plugins);
