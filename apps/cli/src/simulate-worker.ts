import { Simulation, type Tally } from "@bitloom/channel";
import { loadPlugin } from "@bitloom/container/node";
import { createRegistry } from "bitloom";
import { type Job, runJob, type Setup } from "./commands/channel/simulate-job.js";

/** A pool serves one command, so every job has the same setup. */
let simulation: Simulation | undefined;

export default async function work({ setup, job }: { setup: Setup; job: Job }): Promise<Tally> {
  if (!simulation) {
    const registry = createRegistry(await Promise.all(setup.plugins.map(loadPlugin)));
    await registry.load(setup.pipeline);
    simulation = new Simulation(registry.resolve(setup.pipeline).stages, { frameBits: setup.frameBits });
  }
  return runJob(simulation, job);
}
