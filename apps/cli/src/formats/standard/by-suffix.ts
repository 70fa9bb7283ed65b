import { BitloomError } from "@bitloom/core";
import type { Input } from "../../io/input.js";

/** Other data breaks brotli's rules long before this. */
const TRIAL_SIZE = 4096;
const BLM_START = "\x89BL";

async function decodesAsBrotli({ file }: Input): Promise<boolean> {
  if (!file) return false;
  const start = await file.read(0, Math.min(file.size, TRIAL_SIZE));
  const { decodeBrotliStream } = await import("@bitloom/interop");
  const output = new Blob([start as Uint8Array<ArrayBuffer>]).stream().pipeThrough(decodeBrotliStream());
  try {
    for await (const _ of output);
    return true;
  } catch (error) {
    return error instanceof BitloomError && error.code === "TRUNCATED_DATA" && start.length < file.size;
  }
}

/**
 * The format of an input whose first bytes do not settle it, if its suffix does.
 *
 * @param claimant the format that those bytes suggest
 */
export async function formatBySuffix(
  input: Input,
  head: Uint8Array,
  claimant?: string,
): Promise<string | undefined> {
  const name = input.name.toLowerCase();
  // Either format may start with a skippable frame.
  if (name.endsWith(".lz4") && claimant === "zstd" && head[0] >> 4 === 5) return "lz4";
  if (!name.endsWith(".br")) return undefined;
  // Brotli has no magic number, and may start with that of another format by chance.
  const isClaimed = claimant !== undefined || Buffer.from(head).toString("latin1").startsWith(BLM_START);
  return !isClaimed || (await decodesAsBrotli(input)) ? "brotli" : undefined;
}
