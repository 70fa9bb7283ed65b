import { xxHash32 } from "@bitloom/bitio";
import { BitloomError, CorruptDataError } from "@bitloom/core";
import type { Pipeline, Registry } from "@bitloom/registry";
import { checkMemory } from "../../block-codec.js";
import { WAIT, type Waiting } from "../../waiting.js";
import { countDifferences, type Unit } from "../unit.js";
import { copiesOf, type Label, labelLength, readLabelText, strideOf } from "./label.js";
import { forEachGap, layOutSegment, scrambled } from "./segment-writer.js";
import { copiesIn, readFromCopies } from "./vote.js";

/** What is needed to run the channel codes that a file names. */
export interface ChannelAccess {
  readonly registry: Registry;
  readonly memory: number;
  /** Present if the caller can load a pipeline's codecs. It does so before it resumes the reader. */
  readonly request?: (pipeline: string) => void;
}

/** The decoder's best guess, and the margin that the outermost code reports. */
function decodeChannel(
  channel: Pipeline,
  coded: Uint8Array,
  size: number,
): { output: Uint8Array; margin?: number } {
  const output = new Uint8Array(size);
  let margin: number | undefined;
  try {
    const onRepair = (report: { margin?: number }): void => {
      margin = report.margin;
    };
    output.set(channel.decode(coded, { maxOutput: size, bestEffort: true, onRepair }));
  } catch (error) {
    // A code that gives up leaves zeros, which the frame's checksums turn into lost ranges.
    if (!(error instanceof BitloomError) || error.code === "PLUGIN_FAULT" || error.code === "UNSUPPORTED")
      throw error;
  }
  return { output, margin };
}

/** Decodes the segment at the start of `bytes`, which may be cut short. */
export function* readSegment(
  bytes: Uint8Array,
  label: Label,
  { registry, memory, request }: ChannelAccess,
): Waiting<Unit | undefined> {
  const copies = copiesIn(
    bytes,
    strideOf(label.strideClass),
    copiesOf(label.copyClass),
    labelLength(label.textLength),
  );
  const text = readFromCopies(copies, (copy) => readLabelText(copy, label));
  if (text === undefined) return undefined;
  if (request && !registry.isLoaded(text)) {
    request(text);
    yield WAIT;
  }
  const channel = registry.resolveStored(text);
  if (channel.source.stages.length > 0)
    throw new CorruptDataError(`the envelope names ${text}, which is no channel code.`);
  checkMemory(channel, label.size, label.codedSize, memory);

  const coded = new Uint8Array(label.codedSize);
  forEachGap(label, (_labelAt, dataAt, from, to) =>
    coded.set(bytes.subarray(dataAt, dataAt + to - from), from),
  );
  const { output, margin } = decodeChannel(channel, coded, label.size);
  const data = scrambled(output, label.checksum);
  const intact = xxHash32(data) === label.checksum;
  const recoded = channel.encode(output);
  const original = layOutSegment(recoded, label, text);
  const damaged = Math.max(Number(!intact), countDifferences(original, bytes));
  return {
    protection: text,
    envelope: text,
    number: label.number,
    last: label.last,
    data,
    intact,
    length: Math.min(bytes.length, original.length),
    damaged,
    unexplained: 0,
    margin: intact ? (damaged === 0 ? 1 : margin) : 0,
    rebuild: () => original,
  };
}
