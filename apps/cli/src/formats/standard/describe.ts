import { formatCount } from "@bitloom/core";
import type { Description } from "../format.js";
import { type Header, read } from "./streams.js";

/** Decodes the whole file, since no format here records a size that holds past one member or 4 GiB. */
export async function describe(name: string, source: AsyncIterable<Uint8Array>): Promise<Description> {
  let [size, compressedSize, members] = [0, 0, 0];
  let first: Header | undefined;
  let end: number | undefined;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      compressedSize += chunk.length;
      yield chunk;
    }
  }
  const output = read(name, counted(), {
    onHeader(header: Header): void {
      first ??= header;
      members++;
    },
    onTrailingGarbage(position: number): void {
      end = position;
    },
  });
  for await (const chunk of output) size += chunk.length;

  const data = {
    format: name,
    size,
    compressedSize,
    bitsPerByte: size > 0 ? (8 * compressedSize) / size : undefined,
    members: Math.max(members, 1),
    check: first?.check,
    level: first?.level,
    bits: first?.bits,
    storedName: first?.name,
    comment: first?.comment,
    modified: first?.modified?.toISOString(),
    trailingGarbage: end === undefined ? undefined : compressedSize - end,
  };
  const rate = data.bitsPerByte === undefined ? "" : `, ${data.bitsPerByte.toFixed(3)} bits per byte`;
  const lines: [string, string | undefined][] = [
    ["format", name],
    ["original", `${formatCount(size)} bytes`],
    ["compressed", `${formatCount(compressedSize)} bytes${rate}`],
    ["members", formatCount(data.members)],
    ["check", data.check],
    ["level", data.level?.toString()],
    ["code bits", data.bits?.toString()],
    // Quoted, so that a line break in one cannot pass for a line of the report.
    ["stored name", JSON.stringify(data.storedName)],
    ["comment", JSON.stringify(data.comment)],
    ["modified", data.modified],
    ["trailing garbage", end === undefined ? undefined : `${formatCount(compressedSize - end)} bytes`],
  ];
  return { data, lines: lines.filter((line): line is [string, string] => line[1] !== undefined) };
}
