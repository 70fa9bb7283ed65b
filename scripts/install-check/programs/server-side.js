// For Node, Bun and Deno. It must end by itself.
import process from "node:process";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { createCompress, createDecompress } from "bitloom/node";
import { tryEverything } from "./everywhere.js";
import { assertSame, onWorkersOnly, sampleText } from "./samples.js";

const text = sampleText(50_000);
await onWorkersOnly(async () => {
  const piped = Readable.from([text])
    .pipe(createCompress({ blockSize: 10_000 }))
    .pipe(createDecompress());
  assertSame(await buffer(piped), text, "Node streams");
});
console.log(JSON.stringify(await tryEverything(process.argv.slice(2))));
