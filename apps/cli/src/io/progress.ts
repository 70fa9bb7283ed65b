import { fstatSync } from "node:fs";
import type { SingleBar } from "cli-progress";
import { printable } from "../failure.js";

/** Work shorter than this shows no bar. */
const DELAY_MS = 500;

export interface Progress {
  update(done: number): Promise<void>;
  stop(): void;
}

/** Whether standard error is a terminal. Opening its stream takes time, so that is the last thing tried. */
export function hasTerminal(): boolean {
  return (process.platform === "win32" || fstatSync(2).isCharacterDevice()) && process.stderr.isTTY === true;
}

/** A bar on standard error, if that is a terminal and the work turns out to be long. */
export function startProgress(
  label: string,
  total: number | undefined,
  quiet: boolean | undefined,
): Progress {
  const started = Date.now();
  let bar: SingleBar | undefined;
  let shown = false;
  let stopped = false;
  return {
    async update(done) {
      if (quiet || Date.now() - started < DELAY_MS || !hasTerminal()) return;
      if (!shown) {
        shown = true;
        const { default: library } = await import("cli-progress");
        if (stopped) return;
        const format = total
          ? "{label} [{bar}] {percentage}%  {eta_formatted} left"
          : "{label} {megabytes} MB";
        bar = new library.SingleBar({ format, barsize: 30, clearOnComplete: true, linewrap: true });
        bar.start(total || Number.MAX_SAFE_INTEGER, done, { label: printable(label), megabytes: 0 });
      }
      bar?.update(done, { megabytes: Math.round(done / 1e6) });
    },
    stop() {
      stopped = true;
      bar?.stop();
    },
  };
}

/** Passes a stream on, showing how much of it has gone by. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  progress: Progress,
): AsyncGenerator<Uint8Array> {
  let done = 0;
  for await (const chunk of chunks) {
    yield chunk;
    done += chunk.length;
    await progress.update(done);
  }
}
