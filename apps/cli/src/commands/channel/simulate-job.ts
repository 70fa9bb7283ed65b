import { channelModels, type Simulation, type Tally } from "@bitloom/channel";
import type { Options } from "@bitloom/core";

/** What every thread needs to build the same simulation. */
export interface Setup {
  readonly pipeline: string;
  readonly frameBits?: number;
  readonly plugins: readonly string[];
}

/** Some frames through one channel. */
export interface Job {
  readonly channel: string;
  readonly options: Options;
  readonly seed: number;
  readonly from: number;
  readonly frames: number;
  readonly errors?: number;
}

export function runJob(simulation: Simulation, { channel, options, ...frames }: Job): Tally {
  const [model] = channelModels().filter(({ id }) => id === channel);
  return simulation.run({ ...frames, channel: (random, rate) => model.open(options, random, rate) });
}
