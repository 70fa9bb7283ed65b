import { checkChunks, decodeRange, encodeChunks, inspectFile, lendDecodedChunks } from "@bitloom/container";
import { BitloomError, formatCount, releaseBytes } from "@bitloom/core";
import type { FileInfo, Registry } from "bitloom";
import { readAll } from "../io/input.js";
import { presetOfLevel } from "../levels.js";
import { warnOfRepairs } from "../repairs.js";
import type { Description, FileFormat } from "./format.js";

/** Frees each chunk once the next is asked for. Reusing memory is much quicker than touching more of it. */
async function* releasing(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    yield chunk;
    releaseBytes(chunk);
  }
}

export const blmFormat: FileFormat = {
  name: "blm",
  suffixes: { ".blm": "" },
  compress: (source, task) =>
    releasing(encodeChunks(source, { ...task, pipeline: task.pipeline ?? presetOfLevel(task.level) })),
  decompress: (source, task) =>
    warnOfRepairs(task, (onRepair) => lendDecodedChunks(source, { ...task, onRepair })),
  decompressRange: (file, range, task) =>
    warnOfRepairs(task, (onRepair) => decodeRange(file, range, { ...task, onRepair })),
  check: checkChunks,
  async describe(source, file, { registry }) {
    const info = await inspectFile(file ?? (await readAll(source)), { registry });
    for (const pipeline of new Set(info.blocks.map((block) => block.pipeline))) await registry.load(pipeline);
    return describe(info, registry);
  },
};

/** What a recorded pipeline loses, or why it cannot be run. */
function examine(pipeline: string, registry: Registry): { loss?: string; problem?: string } {
  try {
    return { loss: registry.resolveStored(pipeline).loss };
  } catch (error) {
    if (error instanceof BitloomError) return { problem: error.message };
    throw error;
  }
}

function describe(info: FileInfo, registry: Registry): Description {
  const pipelines = [...new Set(info.blocks.map((block) => block.pipeline))].map((pipeline) => {
    const blocks = info.blocks.filter((block) => block.pipeline === pipeline);
    const rawBlocks = blocks.filter((block) => block.raw).length;
    return { pipeline, blocks: blocks.length, rawBlocks, ...examine(pipeline, registry) };
  });
  const bitsPerByte = info.size > 0 ? (8 * info.compressedSize) / info.size : undefined;
  const rate = bitsPerByte === undefined ? "" : `, ${bitsPerByte.toFixed(3)} bits per byte`;
  const lines: [string, string][] = [
    ["format", `blm, version ${info.version}`],
    ["original", `${formatCount(info.size)} bytes`],
    ["compressed", `${formatCount(info.compressedSize)} bytes${rate}`],
    ["frames", formatCount(info.frames)],
    ["blocks", formatCount(info.blocks.length)],
  ];
  if (info.window) lines.push(["window", `${formatCount(info.window)} bytes`]);
  if (info.patchFrom) lines.push(["patch from", `a file of ${formatCount(info.patchFrom.size)} bytes`]);
  if (info.dictionary !== undefined)
    lines.push(["dictionary", `XXH32 ${info.dictionary.toString(16).padStart(8, "0")}`]);
  for (const protection of info.protection) lines.push(["protection", protection]);
  for (const { pipeline, blocks, rawBlocks, loss, problem } of pipelines) {
    const raw = rawBlocks > 0 && pipeline !== "store" ? `, ${rawBlocks} stored raw` : "";
    lines.push(["pipeline", `${pipeline} (${blocks} ${blocks === 1 ? "block" : "blocks"}${raw})`]);
    if (loss) lines.push(["lossy", loss]);
    if (problem) lines.push(["cannot decode", problem]);
  }
  const { blocks, ...totals } = info;
  return { data: { format: "blm", ...totals, bitsPerByte, pipelines, blocks }, lines };
}
