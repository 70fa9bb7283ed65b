import { availableParallelism, totalmem } from "node:os";
import { readGroupLimits, readSystemFile } from "./control-groups.js";

/**
 * What this process may use of the machine.
 *
 * @internal
 */
export interface MachineLimits {
  /** How many threads to start by default: one for each core that it may use, as far as memory allows. */
  readonly threads: number;
  /** More threads than these cannot be started. */
  readonly maxThreads: number;
  /** The bytes that all threads may use together, after the calling thread's share. */
  readonly memory: number;
}

export const MAX_THREADS = 256;

const MEBIBYTE = 1_048_576;
/** With the default preset: Node itself and the window, and what a thread adds, each with a margin. */
const CALLER_MEMORY = 256 * MEBIBYTE;
const THREAD_MEMORY = 160 * MEBIBYTE;
/** Address space goes much faster than memory, since every thread reserves some for code and for its heaps. */
const CALLER_ADDRESSES = 1536 * MEBIBYTE;
const THREAD_ADDRESSES = 1024 * MEBIBYTE;

/** The limit of `ulimit -v`. */
function readAddressLimit(): number {
  const [, bytes] = /^Max address space +(\d+)/m.exec(readSystemFile("/proc/self/limits")) ?? [];
  return bytes ? Number(bytes) : Number.POSITIVE_INFINITY;
}

/**
 * Looks at the cores, the memory, a container's CPU quota and memory limit, and `ulimit -v`.
 *
 * @internal
 */
export function readMachineLimits(): MachineLimits {
  const group = readGroupLimits();
  const addresses = readAddressLimit() - CALLER_ADDRESSES;
  const ceilings = [totalmem(), process.constrainedMemory(), group.memory].filter((bytes) => bytes > 0);
  const memory = Math.max(0, Math.min(Math.min(...ceilings) - CALLER_MEMORY, addresses / 2));
  const count = (...bounds: number[]): number => Math.max(1, Math.floor(Math.min(...bounds)));
  const maxThreads = count(MAX_THREADS, addresses / THREAD_ADDRESSES);
  const threads = count(maxThreads, availableParallelism(), Math.ceil(group.cores), memory / THREAD_MEMORY);
  return { threads, maxThreads, memory };
}
