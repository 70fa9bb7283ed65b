/** What each file in dist/ runs: the command, or the module of a worker thread. */
export const entries: Readonly<Record<string, () => Promise<{ default: unknown }>>> = {
  bitloom: async () => ({ default: await (await import("./main.js")).main() }),
  worker: () => import("./worker.js"),
  "plugin-worker": () => import("./plugin-worker.js"),
  "bzip2-worker": () => import("./bzip2-worker.js"),
  "gzip-worker": () => import("./gzip-worker.js"),
  "check-worker": () => import("./check-worker.js"),
  "simulate-worker": () => import("./simulate-worker.js"),
};
