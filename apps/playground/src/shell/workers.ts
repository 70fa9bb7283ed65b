import { proxy, wrap } from "comlink";
import type { Jobs } from "../worker/index.js";
import type { Report } from "../worker/progress.js";

export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

type Remote = Record<JobName, (input: unknown, report: unknown) => Promise<unknown>>;

/** An abandoned job gets this long to finish, since keeping its worker is cheaper than starting another. */
const GRACE_MS = 250;
const MAX_IDLE = 3;

const idle: { worker: Worker; remote: Remote }[] = [];

function start(): (typeof idle)[number] {
  const worker = new Worker(new URL("../worker/index.ts", import.meta.url), { type: "module" });
  return { worker, remote: wrap<Remote>(worker) };
}

/** Runs a job on a worker of its own. Codecs cannot be interrupted, so to cancel one is to end its worker. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  report: Report<ResultOf<Name>>,
  signal: AbortSignal,
): Promise<ResultOf<Name>> {
  const lane = idle.pop() ?? start();
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let alive = true;
    const end = (): void => {
      alive = false;
      lane.worker.terminate();
    };
    const onAbort = (): void => {
      timer = setTimeout(end, GRACE_MS);
    };
    signal.addEventListener("abort", onAbort);
    lane.worker.onerror = (event) => {
      end();
      reject(new Error(`the worker stopped: ${event.message ?? "it could not be loaded"}.`));
    };
    (lane.remote[name](input, proxy(report)) as Promise<ResultOf<Name>>).then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal.removeEventListener("abort", onAbort);
      if (alive && idle.length < MAX_IDLE) idle.push(lane);
      else end();
    });
  });
}
