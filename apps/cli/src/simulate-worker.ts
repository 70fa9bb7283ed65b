import { type ChannelModel, channelModels, Simulation, type Tally } from "@bitloom/channel";
import { loadPlugin } from "@bitloom/container/node";
import { createRegistry } from "bitloom";
import { type Job, runJob, type Setup } from "./commands/channel/simulate-job.js";

/** A pool serves one command, so every job has the same setup. */
let prepared: { readonly simulation: Simulation; readonly model: ChannelModel } | undefined;

export default async function work({ setup, job }: { setup: Setup; job: Job }): Promise<Tally> {
  if (!prepared) {
    const plugins = await Promise.all(setup.plugins.map(loadPlugin));
    const registry = createRegistry(plugins);
    await registry.load(setup.pipeline);
    const simulation = new Simulation(registry.resolve(setup.pipeline).stages, {
      frameBits: setup.frameBits,
    });
    prepared = { simulation, model: channelModels(...plugins).filter(({ id }) => id === setup.channel)[0] };
  }
  return runJob(prepared.simulation, prepared.model, job);
}
