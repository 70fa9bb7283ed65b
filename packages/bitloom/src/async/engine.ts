import {
  type BlockPool,
  decodeChunks,
  encodeChunks,
  type LostRange,
  type Repair,
  runJob,
} from "@bitloom/container";
import { BitloomError, concatBytes, DEFAULT_MAX_OUTPUT, UnknownCodecError } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import { CallInput } from "./call-input.js";
import { toFailure } from "./channel.js";
import { bytesOf, type Call, type CallResult, type Engine, type Host, type Job } from "./tasks.js";

type Bytes = Uint8Array<ArrayBuffer>;

/** The code that an engine has. */
export interface Toolkit {
  readonly registry: Registry;
  /** Does a call in whichever format it is in. An engine without it returns a task whose codec it lacks. */
  readonly codeOtherFormat?: (call: Call, input: CallInput, asBlm: () => Promise<Bytes>) => Promise<Bytes>;
}

export function createEngine({ registry, codeOtherFormat }: Toolkit): Engine {
  const lacks = (error: unknown): boolean => !codeOtherFormat && error instanceof UnknownCodecError;

  /** Sends the blocks to other workers, unless there is only one of them. */
  function poolFor({ threads, help }: Call, input: CallInput, host: Host): BlockPool {
    let count = 0;
    async function run(job: Job): Promise<unknown> {
      const size = bytesOf(job).length;
      count++;
      // While this message goes there and back, the container comes to a second block if there is one.
      await input.advance(0);
      const isAlone = threads === 1 || (count === 1 && input.isExhausted);
      const result = await ((help ? help === "never" : isAlone) ? runJob(job, registry) : host({ job }));
      await input.advance(size);
      return result;
    }
    return { threads, run: run as BlockPool["run"] };
  }

  async function doCall(call: Call, host: Host, signal?: AbortSignal): Promise<CallResult> {
    const losses: LostRange[] = [];
    const repairs: Repair[] = [];
    try {
      const input = new CallInput(call, host, signal);
      const asBlm = async (): Promise<Bytes> => {
        const { pipeline, maxOutput } = call.settings;
        const settings = {
          ...call.settings,
          pipeline: pipeline ?? "default",
          maxOutput: maxOutput ?? DEFAULT_MAX_OUTPUT,
          salvage: call.salvages ? (lost: LostRange) => void losses.push(lost) : undefined,
          onRepair: (repair: Repair) => void repairs.push(repair),
          pool: poolFor(call, input, host),
          registry,
          signal,
        };
        const code = call.direction === "compress" ? encodeChunks : decodeChunks;
        const parts: Uint8Array[] = [];
        for await (const part of code(input.pieces(), settings)) parts.push(part);
        return concatBytes(parts);
      };
      const output = await (codeOtherFormat ? codeOtherFormat(call, input, asBlm) : asBlm());
      return { output, total: input.size, losses, repairs };
    } catch (error) {
      if (lacks(error) || !(error instanceof BitloomError) || (!losses.length && !repairs.length))
        throw error;
      return { failure: toFailure(error), losses, repairs };
    }
  }

  return async (task, host, signal) => {
    try {
      return { result: await ("job" in task ? runJob(task.job, registry) : doCall(task.call, host, signal)) };
    } catch (error) {
      if (lacks(error)) return { returned: task };
      throw error;
    }
  };
}
