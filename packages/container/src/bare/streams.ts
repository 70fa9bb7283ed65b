import { UnsupportedError } from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import type { BareRegistry } from "@bitloom/registry/bare";
import { decodeFindings } from "../decode-findings.js";
import { encodeStream } from "../encode-stream.js";
import { NO_ENVELOPE } from "../frame/no-envelope.js";
import { type Job, runJob } from "../jobs.js";
import type { DecodeSettings, EncodeSettings, FlushSettings, StreamSettings } from "../settings.js";
import { readFrameChunks } from "./frames.js";

/** Settings with a registry that need only resolve pipelines, which is all that these functions ask of one. */
export type BareSettings<Settings> = Omit<Settings & StreamSettings, "registry"> & {
  readonly registry: BareRegistry;
};

/** `encodeChunks`, without protection. */
export function encodeBareChunks(
  source: AsyncIterable<Uint8Array>,
  settings: BareSettings<EncodeSettings & FlushSettings>,
): AsyncGenerator<Uint8Array> {
  return encodeStream(
    source,
    { ...settings, registry: settings.registry as Registry },
    (channel, protect) => {
      if (protect === undefined && channel.stages.length === 0) return NO_ENVELOPE;
      throw new UnsupportedError('protection needs the entry "bitloom".');
    },
  );
}

/** `decodeChunks`, for a file that is neither protected nor damaged. */
export async function* decodeBareChunks(
  source: AsyncIterable<Uint8Array>,
  settings: BareSettings<DecodeSettings>,
): AsyncGenerator<Uint8Array> {
  const strict = { ...settings, registry: settings.registry as Registry, salvage: undefined };
  for await (const { data } of decodeFindings(readFrameChunks(source), strict))
    if (data.length > 0) yield data;
}

/** Does a pool's job on this thread. */
export function runBareJob(job: Job, registry: BareRegistry): Promise<unknown> {
  return runJob(job, registry as Registry);
}
