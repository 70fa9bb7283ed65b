import { detectFormat, FORMAT_CODERS, FORMAT_SIGNATURES } from "bitloom/formats";
import { bytesOf, chunksOf, gather, MAX_RESTORED, type Restored } from "./pipeline.js";
import type { Report } from "./progress.js";

const HEAD_SIZE = 16;

async function* through(
  source: AsyncIterable<Uint8Array>,
  { readable, writable }: TransformStream<Uint8Array, Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for await (const chunk of source) await writer.write(chunk);
    await writer.close();
  };
  // A failure on either side reaches the reader below, so the abort has nothing to add.
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  // Safari cannot iterate over a stream.
  const reader = readable.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

/** Restores a file, unless it is .blm or unknown. A format with no magic number goes by its suffix. */
export async function restoreOther(file: File, report: Report<Restored>): Promise<Restored | undefined> {
  const hasSuffix = (suffix: string): boolean => file.name.toLowerCase().endsWith(suffix.toLowerCase());
  const format =
    FORMAT_SIGNATURES.find(({ magic, suffixes }) => !magic && Object.keys(suffixes).some(hasSuffix)) ??
    detectFormat(await bytesOf(file.slice(0, HEAD_SIZE)));
  if (!format) return undefined;
  if (format.tool) throw new Error(`it is in the ${format.name} format, which Bitloom does not read.`);
  const { decode } = await FORMAT_CODERS[format.name]();
  const source = chunksOf(file, (done) => report({ label: "Restoring", done }));
  const blob = await gather(through(source, decode({ maxOutput: MAX_RESTORED })));
  const [suffix, replacement] = Object.entries(format.suffixes).find(([end]) => hasSuffix(end)) ?? ["", ""];
  return { blob, repaired: 0, name: file.name.slice(0, file.name.length - suffix.length) + replacement };
}

/** The input as a file of a format other than .blm, at that format's usual level. */
export async function saveAs(
  { input, format }: { input: Blob; format: string },
  report: Report<Blob>,
): Promise<Blob> {
  const { encode } = await FORMAT_CODERS[format]();
  if (!encode) throw new Error(`Bitloom does not write the ${format} format.`);
  return gather(
    through(
      chunksOf(input, (done) => report({ label: "Compressing", done })),
      encode({}),
    ),
  );
}
