import type { Platform, Thread } from "./platform.js";
import type { Engine } from "./tasks.js";

export const webPlatform: Platform = {
  cores: () => globalThis.navigator?.hardwareConcurrency || 1,

  start(tier, onMessage, onError): Thread {
    // Bundlers find a worker's file only by this very pattern.
    const worker =
      tier === "usual"
        ? new Worker(new URL("./usual-worker.js", import.meta.url), { type: "module" })
        : new Worker(new URL("./complete-worker.js", import.meta.url), { type: "module" });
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
