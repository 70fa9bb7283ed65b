import { constants, createGzip } from "node:zlib";
import { concatBytes } from "@bitloom/core";
import { compressStream, decompress } from "bitloom";
import type { Suite } from "../suite.js";
import { printTable } from "../table.js";

const PRESETS = ["fast", "default"];
const LINE_FEED = 10;

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += lines[lines.length - 1].length)
    lines.push(bytes.subarray(start, bytes.indexOf(LINE_FEED, start) + 1 || bytes.length));
  return lines;
}

async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return concatBytes(parts);
}

async function flushedGzip(lines: readonly Uint8Array[]): Promise<number> {
  const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
  const output = collect(gzip);
  for (const line of lines) await new Promise((resolve) => gzip.write(line, resolve));
  gzip.end();
  return (await output).length;
}

async function flushedPreset(lines: readonly Uint8Array[], pipeline: string): Promise<number> {
  const { writable, readable } = compressStream({ pipeline, flushTimeout: 0 });
  const output = collect(readable);
  const writer = writable.getWriter();
  for (const line of lines) await writer.write(line);
  await writer.close();
  const file = await output;
  if (Buffer.compare(decompress(file), concatBytes(lines)) !== 0)
    throw new Error(`${pipeline} failed its round trip.`);
  return file.length;
}

const suite: Suite = {
  summary: "Streams that are flushed after each line, beside Node's gzip with sync flushes",
  needsFiles: true,
  async run({ corpora }) {
    const rows: string[][] = [];
    for (const { name, bytes } of corpora.flatMap(({ files }) => files)) {
      const lines = linesOf(bytes);
      const gzip = await flushedGzip(lines);
      const row = [name, ...[lines.length, bytes.length, gzip].map((count) => count.toLocaleString("en"))];
      for (const preset of PRESETS) row.push(((await flushedPreset(lines, preset)) / gzip).toFixed(2));
      rows.push(row);
    }
    printTable("Sizes in bytes, and against gzip's", ["", "lines", "plain", "gzip", ...PRESETS], rows);
  },
};
export default suite;
