import { BadOptionsError, concatBytes, releaseBytes, withFlushes } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { elementSizeOf } from "./block-codec.js";
import { BlockPlanner, type Draft } from "./block-planner.js";
import type { ChunkSource } from "./chunk-source.js";
import { type Cut, type CutSettings, cutBlocks } from "./cut-blocks.js";
import { encodeDraft } from "./encode-draft.js";
import { type Encoded, encodeOnPool } from "./encode-on-pool.js";
import type { Wrapper } from "./envelope/writer.js";
import type { FrameBlock } from "./frame/block-record.js";
import { MAX_PIECE_SIZE } from "./frame/pieces.js";
import type { FrameTerms } from "./frame/terms.js";
import { FrameWriter } from "./frame/writer.js";
import { SPARE_JOBS } from "./jobs.js";
import { sessionStage, startEncoding } from "./session.js";
import { chooseBlockSize, type EncodeSettings, type FlushSettings, type StreamSettings } from "./settings.js";

type Settings = EncodeSettings & FlushSettings & StreamSettings;

/** A flush of this much or more makes an ordinary block, which is quicker and gains little from what came before. */
const LEAST_FLUSHED_BLOCK = 65_536;

function cannotFlush(): Error {
  return new BadOptionsError(
    "a protected file cannot be flushed, since its parity spans megabytes. " +
      "Leave out --flush-timeout (flushTimeout), or the protection.",
  );
}

/** Encodes a stream into one file. The envelope is the caller's to supply, so that a small entry can do without. */
export function encodeStream(
  source: ChunkSource,
  settings: Settings,
  createWrapper: (channel: Pipeline, protect: number | undefined, verify: boolean | undefined) => Wrapper,
): AsyncGenerator<Uint8Array> {
  const { verify, pool, signal, registry, dictionary } = settings;
  if (!registry.isLoaded(settings.pipeline)) {
    return (async function* (): AsyncGenerator<Uint8Array> {
      await registry.load(settings.pipeline);
      yield* encodeStream(source, settings, createWrapper);
    })();
  }
  const flushTimeout = settings.flushTimeout ?? undefined;
  const pipeline = registry.resolve(settings.pipeline);
  const size = chooseBlockSize(pipeline, settings.blockSize);
  const wrapper = createWrapper(pipeline.channel, settings.protect, verify);
  const onlyStores = pipeline.source.stages.length === 0 && !pipeline.selective;
  const threads = onlyStores ? undefined : pool;
  // A block that stays on this thread is left to the window, which spares a copy.
  const planner = threads
    ? new BlockPlanner(pipeline, settings, "copies", threads.threads + SPARE_JOBS + 1)
    : new BlockPlanner(pipeline, settings, "owns");
  if (flushTimeout !== undefined && wrapper.copies) throw cannotFlush();
  const chunks = withFlushes(source, flushTimeout);
  const cutting: CutSettings = {
    size,
    element: elementSizeOf(pipeline),
    looksAhead: planner.hasWindow,
    signal,
  };

  /** The stage that codes small flushes, once there has been one, if the pipeline has such a stage. */
  let live: Pipeline | undefined;
  let isLive = false;
  async function plan(cut: Cut): Promise<Draft> {
    const isFlush = cut.ending === "flush";
    if (isFlush && wrapper.copies) throw cannotFlush();
    const { hints } = pipeline;
    if (dictionary && hints.withDictionary) await registry.load(hints.withDictionary);
    isLive = cut.data.length < LEAST_FLUSHED_BLOCK && (isFlush || (isLive && cut.ending === "end"));
    if (isLive && !live) {
      const text = (dictionary && hints.withDictionary) || hints.live;
      live = text ? (await registry.load(text)).resolve(text) : pipeline;
    }
    isLive &&= live !== undefined && sessionStage(live) !== undefined;
    return planner.plan(cut, isFlush || flushTimeout !== undefined, isLive);
  }

  async function* encodeHere(): AsyncGenerator<Encoded> {
    const nextBuffer = planner.hasWindow ? async (): Promise<Uint8Array> => new Uint8Array(size) : undefined;
    for await (const cut of cutBlocks(chunks, { ...cutting, nextBuffer })) {
      const draft = await plan(cut);
      // A raw block's payload is the data itself, whose memory the next block will take.
      const blocks = (draft.live ? [] : encodeDraft(draft, pipeline, settings)).map((block) =>
        block.raw && !wrapper.copies ? { ...block, payload: block.payload.slice() } : block,
      );
      yield { draft, blocks };
    }
  }

  return (async function* (): AsyncGenerator<Uint8Array> {
    let writer: FrameWriter | undefined;
    let terms: FrameTerms | undefined;
    let encodePiece: ((data: Uint8Array) => FrameBlock) | undefined;
    const all = threads ? encodeOnPool(chunks, cutting, plan, pipeline, threads, settings) : encodeHere();
    for await (const { draft, blocks } of all) {
      signal?.throwIfAborted();
      // A flush that nothing announced ends a frame of version 1. The next starts in the same chunk, so that a stream
      // which is killed there does not look complete.
      const bytes = writer && draft.terms !== terms ? writer.finish() : [];
      if (!writer || bytes.length > 0) writer = new FrameWriter();
      const isJoined = draft.live || bytes.length > 0;
      ({ terms } = draft);
      for (const block of blocks) {
        bytes.push(...writer.add(block));
        // The record has a copy of this payload, after the list of copies.
        if (block.copying)
          releaseBytes(threads && block.raw ? new Uint8Array(block.payload.buffer) : block.payload);
      }
      for (let start = 0; draft.live && live && start < draft.data.length; start += MAX_PIECE_SIZE) {
        const data = draft.data.subarray(start, start + MAX_PIECE_SIZE);
        if (!encodePiece || !writer.takesPiece(data.length, size))
          encodePiece = startEncoding(live, dictionary ?? undefined, verify);
        bytes.push(...writer.addPiece({ ...encodePiece(data), terms }));
      }
      yield* wrapper.wrap(isJoined ? [concatBytes(bytes)] : bytes);
    }
    yield* wrapper.wrap(writer?.finish() ?? []);
    yield* wrapper.finish();
  })();
}
