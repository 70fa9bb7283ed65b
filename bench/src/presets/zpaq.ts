import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Contender, isInstalled, runProgram } from "../contenders.js";

/** What starts each block of an archive. */
const BLOCK_TAG = Buffer.from("376b5374a03183d38cb228b0d3", "hex");
/** After a segment's code: four zeros, a marker, a SHA-1 and the end of the block. */
const TRAILER_SIZE = 26;

/** The bytes of code in an archive's data blocks: no index, names, dates, model description or hashes. */
function payloadSize(bytes: Uint8Array): number {
  const archive = Buffer.from(bytes);
  let size = 0;
  for (let start = archive.indexOf(BLOCK_TAG); start >= 0; ) {
    const next = archive.indexOf(BLOCK_TAG, start + 1);
    const block = archive.subarray(start, next < 0 ? archive.length : next);
    // A segment starts with its name, such as jDC20240101000000d0000000001, a comment and a reserved byte.
    const header = /jDC\d{14}([cdhi])\d{10}\0[^\0]*\0\0/.exec(block.toString("latin1"));
    if (header?.[1] === "d") size += block.length - header.index - header[0].length - TRAILER_SIZE;
    start = next;
  }
  return size;
}

/** zpaq at its strongest, on one thread. It is an archiver, so it works on files in `folder`. */
export function zpaq(folder: string): Contender {
  const name = "zpaq -m5";
  if (!isInstalled("zpaq")) return { name };
  const run = (command: string, source: string, bytes: Uint8Array, target: string): Uint8Array => {
    writeFileSync(join(folder, source), bytes);
    rmSync(join(folder, target), { force: true });
    runProgram(`zpaq ${command} -t1`.split(" "), undefined, folder);
    return readFileSync(join(folder, target));
  };
  const codec = {
    encode: (input: Uint8Array) => run("add data.zpaq data -m5", "data", input, "data.zpaq"),
    decode: (archive: Uint8Array) => run("extract data.zpaq", "data.zpaq", archive, "data"),
    sizeOf: payloadSize,
  };
  return { name, codec };
}
