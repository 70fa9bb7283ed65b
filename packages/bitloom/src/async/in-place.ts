import { type AsyncApi, createApi } from "./api.js";

/** The asynchronous calls for code that is on a worker already, with no workers of their own to be bundled. */
export function createInPlaceApi(): AsyncApi {
  return createApi({
    tiers: ["complete"],
    cores: () => 1,
    start(): never {
      throw new Error("these calls start no workers.");
    },
    load: async () => (await import("./complete-engine.js")).createTierEngine(),
    later: () => () => {},
  });
}
