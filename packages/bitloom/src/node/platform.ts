import { availableParallelism } from "node:os";
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { readMachineLimits } from "@bitloom/container/node";
import type { Platform, Thread } from "../async/platform.js";

/** Node loads modules one by one, so the complete tier costs no more than the usual one. */
export const nodePlatform: Platform = {
  tiers: ["complete"],
  // Deno would ask for permission to look at the machine.
  cores: () => ("Deno" in globalThis ? availableParallelism() : readMachineLimits().threads),

  start(_tier, onMessage, onError): Thread {
    // A worker inherits Node's flags, and this one would forbid it to run a file.
    const isScript = process.execArgv.some((flag) => flag.startsWith("--input-type"));
    const worker = new Worker(
      new URL("./async-worker.js", import.meta.url),
      isScript ? { execArgv: [] } : {},
    );
    worker.on("message", onMessage).on("error", onError).on("messageerror", onError);
    worker.on("exit", (status) => onError(`it ended with status ${status}`));
    return {
      post: (message, transfer) => worker.postMessage(message, transfer),
      hold: (isHeld) => (isHeld ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  },

  load: async () => (await import("../async/complete-engine.js")).createTierEngine(),

  later(action, milliseconds) {
    const timer = setTimeout(action, milliseconds).unref();
    return () => clearTimeout(timer);
  },
};
