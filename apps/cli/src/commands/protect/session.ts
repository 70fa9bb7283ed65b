import { basename, dirname, relative } from "node:path";
import type * as Recovery from "@bitloom/container/recovery";
import { describeError, systemCode } from "../../failure.js";
import { type Progress, startProgress } from "../../io/progress.js";

/** What a call to the library needs. */
export interface Session {
  readonly library: typeof Recovery;
  readonly folder: Recovery.Folder;
  readonly name: string;
  readonly work: Pick<Recovery.CheckOptions, "signal" | "onProgress">;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Any of many files may be the cause of an error of the system, so it is named. */
function withPath(error: unknown): unknown {
  const { path } = error as NodeJS.ErrnoException;
  if (!systemCode(error) || path === undefined) return error;
  const subject = basename(path).startsWith(".bitloom-")
    ? `cannot write in ${dirname(path)}`
    : relative(".", path);
  return new Error(`${subject}: ${describeError(error)}`, { cause: error });
}

/**
 * Loads the library, and runs it on a recovery file with a progress bar. A signal stops it, and ends the process once
 * the unfinished files are gone.
 */
export async function withSession<Result>(
  path: string,
  quiet: boolean | undefined,
  use: (session: Session) => Promise<Result>,
): Promise<Result> {
  const [library, { diskFolder }] = await Promise.all([
    import("@bitloom/container/recovery"),
    import("@bitloom/container/node/disk"),
  ]);
  const name = basename(path);
  let shown: { readonly stage: string; readonly bar: Progress } | undefined;
  const onProgress = ({ stage, done, total }: Recovery.RecoveryProgress): void => {
    if (shown?.stage !== stage) {
      shown?.bar.stop();
      shown = { stage, bar: startProgress(`${name}: ${stage}`, total, quiet) };
    }
    void shown.bar.update(done);
  };
  const stop = new AbortController();
  const onSignal = (signal: NodeJS.Signals): void => stop.abort(signal);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await use({
      library,
      name,
      folder: diskFolder(dirname(path)),
      work: { signal: stop.signal, onProgress },
    });
  } catch (error) {
    throw withPath(error);
  } finally {
    shown?.bar.stop();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    if (stop.signal.aborted) process.kill(process.pid, stop.signal.reason);
  }
}
