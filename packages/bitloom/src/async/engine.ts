import type { BlockPool, DecodeSettings, EncodeSettings, LostRange, Repair } from "@bitloom/container";
import { type BareSettings, runBareJob } from "@bitloom/container/bare";
import { BitloomError, concatBytes, DEFAULT_MAX_OUTPUT } from "@bitloom/core";
import type { BareRegistry } from "@bitloom/registry/bare";
import { CallInput } from "./call-input.js";
import { toFailure } from "./channel.js";
import { bytesOf, type Call, type CallResult, type Engine, type Host, type Job } from "./tasks.js";

type Bytes = Uint8Array<ArrayBuffer>;

/** Up to this size, the messages about a block would take longer than coding it. */
const TINY_INPUT = 2048;

type Coder<Codecs> = (
  source: AsyncIterable<Uint8Array>,
  settings: BareSettings<EncodeSettings & DecodeSettings> & { readonly registry: Codecs },
) => AsyncIterable<Uint8Array>;

/** The code that an engine has. */
export interface Toolkit<Codecs extends BareRegistry> {
  readonly registry: Codecs;
  readonly compress: Coder<Codecs>;
  readonly decompress: Coder<Codecs>;
  /** Whether an error means that the task should go to an engine with more code. */
  readonly lacks: (error: unknown) => boolean;
  /** Does a call in whichever format it is in. */
  readonly codeOtherFormat?: (call: Call, input: CallInput, asBlm: () => Promise<Bytes>) => Promise<Bytes>;
}

export function createEngine<Codecs extends BareRegistry>(toolkit: Toolkit<Codecs>): Engine {
  const { registry, codeOtherFormat, lacks } = toolkit;

  /** Sends the blocks to other workers, unless there is only one of them. */
  function poolFor({ threads, help }: Call, input: CallInput, host: Host): BlockPool {
    let count = 0;
    async function run(job: Job): Promise<unknown> {
      const size = bytesOf(job).length;
      count++;
      // While this message goes there and back, the container comes to a second block if there is one.
      await input.advance(0);
      const isAlone = threads === 1 || (count === 1 && input.isExhausted);
      const result = await ((help ? help === "never" : isAlone) ? runBareJob(job, registry) : host({ job }));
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
          pool:
            call.direction === "compress" && input.size <= TINY_INPUT
              ? undefined
              : poolFor(call, input, host),
          registry,
          signal,
        };
        const parts: Uint8Array[] = [];
        for await (const part of toolkit[call.direction](input.pieces(), settings)) parts.push(part);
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
      return {
        result: await ("job" in task ? runBareJob(task.job, registry) : doCall(task.call, host, signal)),
      };
    } catch (error) {
      if (lacks(error)) return { returned: task };
      throw error;
    }
  };
}
