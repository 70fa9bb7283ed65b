import type { ChannelModel, Simulation, Tally } from "@bitloom/channel";
import type { Options } from "@bitloom/core";

/** What every thread needs to build the same simulation. */
export interface Setup {
  readonly pipeline: string;
  readonly frameBits?: number;
  readonly plugins: readonly string[];
  /** The id of the channel. */
  readonly channel: string;
}

/** Some frames through the channel, with one set of its options. */
export interface Job {
  readonly options: Options;
  readonly seed: number;
  readonly from: number;
  readonly frames: number;
  readonly errors?: number;
}

export function runJob(simulation: Simulation, model: ChannelModel, { options, ...frames }: Job): Tally {
  return simulation.run({ ...frames, channel: (random, rate) => model.open(options, random, rate) });
}
