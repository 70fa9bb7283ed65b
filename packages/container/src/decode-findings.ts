import { BlockDecoder, type DecoderSettings, partsOf } from "./block-decoder.js";
import type { Finding } from "./file-reader.js";
import { detachBlock } from "./frame/block-record.js";
import { SPARE_JOBS, staysHere } from "./jobs.js";
import { mapEagerly, markAlone, type Settled, settle } from "./map-in-order.js";
import type { StreamSettings } from "./settings.js";
import type { DecodedBlock } from "./window/window-decoder.js";

interface Work {
  readonly finding: Finding;
  readonly parts?: Settled<Uint8Array[]>;
}

/**
 * Decodes findings in order, on this thread or on a pool. A payload need be valid only until the next finding is
 * asked for. Bad settings throw at once.
 */
export function decodeFindings(
  findings: AsyncIterable<Finding>,
  settings: DecoderSettings & StreamSettings,
): AsyncGenerator<DecodedBlock> {
  const decoder = new BlockDecoder(settings);
  const { pool, signal, registry } = settings;

  async function* admitAll(): AsyncGenerator<Work> {
    for await (const finding of findings) {
      decoder.admit(finding);
      // A payload that goes to a thread, or out as it is, must outlive the reader's buffer.
      const mustLast = "block" in finding && (pool || finding.block.raw);
      yield { finding: mustLast ? { ...finding, block: detachBlock(finding.block) } : finding };
    }
  }

  async function start({ item, alone }: { item: Work; alone: boolean }): Promise<Work> {
    const { finding } = item;
    if (!pool || alone || !("block" in finding)) return item;
    const parts = partsOf(finding.block);
    if (parts.every(({ raw }) => raw)) return item;
    const shared = {
      kind: "decode",
      memory: decoder.memory,
      dictionary: decoder.dictionaryOf(finding.block),
    } as const;
    return {
      finding,
      parts: await settle(Promise.all(parts.map((block) => pool.run({ ...shared, block })))),
    };
  }

  // A block of version 2 may have been flushed, and must not wait to see whether another follows.
  const mayStay = ({ finding }: Work): boolean =>
    pool !== undefined && "block" in finding && !finding.block.terms && staysHere(pool, finding.block.size);

  return (async function* (): AsyncGenerator<DecodedBlock> {
    const all = pool
      ? mapEagerly(markAlone(admitAll(), mayStay), pool.threads + SPARE_JOBS, start)
      : admitAll();
    for await (const { finding, parts } of all) {
      signal?.throwIfAborted();
      if ("block" in finding && !parts) {
        const { block } = finding;
        for (const { raw, pipeline } of block.piece === 0 ? [block] : partsOf(block))
          if (!raw) await registry.load(pipeline);
      }
      yield* decoder.decode(finding, undefined, parts);
    }
  })();
}
