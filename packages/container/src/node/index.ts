export { createJobHandler } from "./job-handler.js";
export { loadPlugin } from "./load-plugin.js";
export { type MachineLimits, readMachineLimits } from "./machine-limits.js";
export { type PoolSettings, WorkerPool } from "./worker-pool.js";
