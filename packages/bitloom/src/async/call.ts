import type { StreamSettings } from "@bitloom/container";
import { BadOptionsError, createError, nextTurn } from "@bitloom/core";
import type { CompressOptions, DecompressOptions } from "../compress.js";
import { detectFormat } from "../formats/signatures.js";
import type { Input } from "../input.js";
import { checkOptions, type OptionTypes } from "../options.js";
import { isBlob, openSource } from "./source.js";
import type { Call, CallResult, CallSettings, Host, Progress } from "./tasks.js";
import { performInPlace, type Workers } from "./workers.js";

interface AsyncOptions extends Pick<StreamSettings, "signal" | "pool"> {
  /**
   * `blm`, another format's name, such as `gzip`, or `raw` for the bare output of `pipeline`. Decompressing needs it
   * only for `raw`, and for `brotli` unless the input is a `File` whose name ends in .br.
   */
  readonly format?: string;
  /** Hears how many bytes of the input are done: after each block, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The options of `compress`, and those that only an asynchronous call can have. */
export interface CompressAsyncOptions extends CompressOptions, AsyncOptions {
  /** For a format other than `blm`, the effort on that format's own scale. */
  readonly level?: number;
}

/** The options of `decompress`, and those that only an asynchronous call can have. */
export interface DecompressAsyncOptions extends DecompressOptions, AsyncOptions {
  /** For the format `raw`, the pipeline that made the data. */
  readonly pipeline?: CompressOptions["pipeline"];
}

/** Copying more than this, and starting a worker, are too much for one turn of the event loop. */
const SHORT_INPUT = 262_144;

const OPTION_TYPES: OptionTypes = { format: ["string"], level: ["number"], onProgress: ["function"] };

/** The calling thread's side of `compressAsync` and `decompressAsync`. */
export async function call(
  workers: Workers,
  direction: Call["direction"],
  input: Input | Blob,
  options: CompressAsyncOptions & DecompressAsyncOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions(options, { more: OPTION_TYPES });
  const { signal, pool, registry, onProgress, salvage, onRepair, ...data } = options;
  signal?.throwIfAborted();
  const source = typeof input === "string" && direction === "compress" ? undefined : openSource(input);
  const head = source ? await source.read(0) : (input as string);
  if (head.length > SHORT_INPUT) await nextTurn();
  const settings = settingsOf(direction, data);
  if (!isUsual(direction, settings, head)) workers.moveAbove("usual");
  const rest = source ? source.size - head.length : 0;
  const name = isBlob(input) ? (input as File).name : undefined;
  const task = {
    call: { direction, settings, salvages: Boolean(salvage), name, head, rest, threads: workers.threads },
  };

  // Stops the call's worker, and those that help it, whether the caller aborts or a callback throws.
  const stopper = new AbortController();
  const forward = (): void => stopper.abort(signal?.reason);
  let reported = -1;
  const host: Host = async (request) => {
    if ("job" in request) return workers.runJob(request.job, stopper.signal);
    try {
      if ("read" in request) return await source?.read(request.read);
      if (request.progress.done > reported && !stopper.signal.aborted) onProgress?.(request.progress);
      reported = Math.max(reported, request.progress.done);
    } catch (error) {
      stopper.abort(error);
    }
    return stopper.signal.throwIfAborted();
  };

  signal?.throwIfAborted();
  signal?.addEventListener("abort", forward);
  let result: CallResult;
  try {
    if (registry || pool) {
      // Neither can be sent to a worker.
      const engine = (await import("./complete-engine.js")).createTierEngine(registry ?? undefined);
      ({ result } = (await performInPlace(engine, task, host, stopper.signal, pool)) as {
        result: CallResult;
      });
    } else result = (await workers.run(task, host, stopper.signal)) as CallResult;
  } catch (error) {
    stopper.abort(error);
    throw stopper.signal.reason;
  } finally {
    signal?.removeEventListener("abort", forward);
  }
  for (const repair of result.repairs) onRepair?.(repair);
  for (const lost of result.losses) salvage?.(lost);
  if (result.failure) throw createError(result.failure.code, result.failure.message);
  const { total = 0 } = result;
  if (total > reported) onProgress?.({ done: total, total });
  return result.output as Uint8Array<ArrayBuffer>;
}

/** The options that were really given and that a whole input has use for. */
function settingsOf(direction: Call["direction"], data: CallSettings): CallSettings {
  const given: CallSettings = Object.fromEntries(
    Object.entries(data).filter(
      ([name, value]) => (value ?? undefined) !== undefined && name !== "flushTimeout",
    ),
  );
  if (typeof given.pipeline === "object") assertCloneable(given.pipeline);
  if (direction === "decompress" || given.level === undefined || (given.format ?? "blm") !== "blm")
    return given;
  throw new BadOptionsError(
    'level is for other formats. For .blm, give a pipeline, such as "fast" or "max".',
  );
}

/** Whether the usual tier may have all that a call needs. */
function isUsual(
  direction: Call["direction"],
  { format, pipeline }: CallSettings,
  head: Call["head"],
): boolean {
  if (format !== undefined && format !== "blm") return false;
  return direction === "compress" ? (pipeline ?? "default") === "default" : !detectFormat(head as Uint8Array);
}

function assertCloneable(pipeline: unknown): void {
  try {
    structuredClone(pipeline);
  } catch (cause) {
    throw new BadOptionsError("the pipeline is malformed. It must be text, or an array of plain data.", {
      cause,
    });
  }
}
