import { assertBytes, ByteQueue, CorruptDataError, DEFAULT_MEMORY_LIMIT, formatCount } from "@bitloom/core";
import { assertSource, type ChunkSource } from "./chunk-source.js";
import { findUnit } from "./envelope/find-unit.js";
import { EnvelopeReader } from "./envelope/reader.js";
import { MAX_UNIT_LENGTH, type Unit } from "./envelope/unit.js";
import { FRAME_MARKER, hasMarker, MARKER_SIZE } from "./frame/markers.js";
import { skipPadding } from "./frame/padding.js";
import type { Cursor, LostRange, PlacedBlock } from "./frame/place.js";
import { readFrame } from "./frame/reader.js";
import { RESYNC_WINDOW, resync } from "./frame/resync.js";
import { SalvageReader } from "./frame/salvage-reader.js";
import type { DecodeSettings, StreamSettings } from "./settings.js";
import { untilWaiting, type Waiting } from "./waiting.js";

/** What a reader finds in a file. */
export type Finding = PlacedBlock | LostRange;

export interface ReadSettings extends DecodeSettings {
  /** Hears of each unit of an envelope, clean or not. */
  readonly onUnit?: (unit: Unit) => void;
}

/**
 * Reads a file's frames, bare or in envelopes, one after another. Damage to a bare frame throws unless
 * `salvage` is set. Damage to an envelope is repaired, or else comes out as lost ranges.
 */
export function* readFile(
  queue: ByteQueue,
  settings: ReadSettings,
  request?: (pipeline: string) => void,
): Waiting<void, Finding> {
  const access = { registry: settings.registry, memory: settings.memory ?? DEFAULT_MEMORY_LIMIT, request };
  const cursor: Cursor = { blocks: 0, start: 0 };
  let envelope: EnvelopeReader | undefined;
  for (;;) {
    const fault = queue.position > 0 && !envelope && (yield* skipPadding(queue, MAX_UNIT_LENGTH));
    if (fault && !settings.salvage) throw new CorruptDataError(`${fault}.`);
    if (fault) yield { start: cursor.start, reason: fault };
    yield* queue.waitFor(MARKER_SIZE);
    if (queue.length === 0 && queue.position > 0) break;
    let unit = hasMarker(queue.bytes, FRAME_MARKER) ? undefined : yield* findUnit(queue, access);
    if (envelope && !(unit && envelope.continuesWith(unit))) {
      yield* envelope.abandon();
      envelope = undefined;
    }
    if (unit && !envelope && unit.unexplained > 0) {
      if (yield* liesInBareFrame(queue)) unit = undefined;
      else yield { start: cursor.start, reason: unexplained(queue.position, unit.unexplained) };
    }
    if (!unit) {
      yield* settings.salvage ? new SalvageReader(queue, cursor).read() : readFrame(queue, cursor);
      if (queue.position === 0) return;
      continue;
    }

    const { length, damaged, margin, intact } = unit;
    if (intact && damaged > 0) settings.onRepair?.({ position: queue.position, length, damaged, margin });
    settings.onUnit?.(unit);
    queue.take(length);
    envelope ??= new EnvelopeReader(cursor);
    yield* envelope.add(unit);
    if (unit.last) envelope = undefined;
  }
  if (envelope) yield* envelope.abandon();
}

function unexplained(position: number, length: number): string {
  return `the ${formatCount(length)} bytes at byte ${formatCount(position)} are garbage, or all that is left of a joined file`;
}

/** Whether the queue starts with a damaged bare frame, in which case an envelope found there is only its data. */
function* liesInBareFrame(queue: ByteQueue): Waiting<boolean> {
  yield* queue.waitFor(RESYNC_WINDOW);
  const bytes = queue.bytes.subarray(0, RESYNC_WINDOW);
  const resume = resync(bytes, { id: undefined, start: 0, recordEnd: 1 }, true) ?? bytes.length;
  return resume < bytes.length && !hasMarker(bytes, FRAME_MARKER, resume);
}

/** Reads a whole file. The payloads of bare frames are views into it. */
export function readWhole(input: Uint8Array, settings: ReadSettings): Generator<Finding> {
  return untilWaiting(readFile(ByteQueue.over(input), settings));
}

/** Reads a stream. Each payload is valid until the next finding is asked for. */
export async function* readChunks(
  source: ChunkSource,
  settings: ReadSettings & StreamSettings,
  queue: ByteQueue = new ByteQueue(),
): AsyncGenerator<Finding> {
  assertSource(source);
  const wanted: string[] = [];
  const reader = readFile(queue, settings, (pipeline) => wanted.push(pipeline));
  async function* advance(): AsyncGenerator<Finding> {
    yield* untilWaiting(reader);
    while (wanted.length > 0) {
      await settings.registry.load(wanted.splice(0));
      yield* untilWaiting(reader);
    }
  }
  for await (const chunk of source) {
    settings.signal?.throwIfAborted();
    assertBytes(chunk, "each chunk");
    queue.push(chunk);
    yield* advance();
  }
  queue.ended = true;
  yield* advance();
}
