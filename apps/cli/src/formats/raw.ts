import { PluginError } from "@bitloom/core";
import { UsageError } from "../failure.js";
import { readAll } from "../io/input.js";
import { presetOfLevel } from "../levels.js";
import { cameBack } from "../round-trip.js";
import type { FileFormat } from "./format.js";

/** A pipeline's bare output, with no header, blocks or checksum. The whole input is held in memory. */
export const rawFormat: FileFormat = {
  name: "raw",
  suffixes: { ".raw": "" },
  compress(source, task) {
    const { registry, level, pipeline: text = presetOfLevel(level), verify, blockSize, protect } = task;
    if (task.flushTimeout !== undefined)
      throw new UsageError("--format raw is coded whole, so it cannot flush. Leave out --flush-timeout.");
    const pipeline = registry.resolve(text);
    if (blockSize !== undefined)
      throw new UsageError("--format raw has no blocks, so it takes no --block-size.");
    if (protect !== undefined)
      throw new UsageError("--protect needs the blm format. End the pipeline in a channel code.");
    const untrusted = verify === false ? [] : pipeline.stages.filter((stage) => !stage.trusted);
    return (async function* (): AsyncGenerator<Uint8Array> {
      const input = await readAll(source);
      const output = pipeline.encode(input);
      if (untrusted.length > 0 && !cameBack(pipeline, input, pipeline.decode(output))) {
        throw new PluginError(
          `${untrusted.map((stage) => stage.describe()).join(" or ")} fails its own round trip.`,
        );
      }
      yield output;
    })();
  },
  async *decompress(source, { registry, pipeline = "default", maxOutput, warn }) {
    let corrected = 0;
    const output = (await registry.load(pipeline)).resolve(pipeline).decode(await readAll(source), {
      maxOutput,
      onRepair: (report) => {
        corrected += report.corrected;
      },
    });
    if (corrected > 0) warn(`repaired ${corrected} damaged symbols.`);
    yield output;
  },
};
