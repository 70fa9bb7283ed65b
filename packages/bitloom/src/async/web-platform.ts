import type { Platform, Thread, Tier } from "./platform.js";
import type { Engine } from "./tasks.js";

/** Bundlers find a worker's file only by this very pattern. */
const WORKERS: Readonly<Record<Tier, () => Worker>> = {
  usual: () => new Worker(new URL("./usual-worker.js", import.meta.url), { type: "module" }),
  own: () => new Worker(new URL("./own-worker.js", import.meta.url), { type: "module" }),
  complete: () => new Worker(new URL("./complete-worker.js", import.meta.url), { type: "module" }),
};

export const webPlatform: Platform = {
  tiers: ["usual", "own", "complete"],
  cores: () => globalThis.navigator?.hardwareConcurrency || 1,

  start(tier, onMessage, onError): Thread {
    const worker = WORKERS[tier]();
    worker.onmessage = ({ data }) => onMessage(data);
    worker.onerror = (event) => {
      event.preventDefault();
      onError(event.message ?? "its script did not load");
    };
    worker.onmessageerror = () => onError("its message could not be read");
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      hold() {},
      stop: () => worker.terminate(),
    };
  },

  load: async (tier): Promise<Engine> =>
    (
      await (tier === "usual" ? import("./usual-engine.js") : import("./complete-engine.js"))
    ).createTierEngine(),

  later(action, milliseconds) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
};
