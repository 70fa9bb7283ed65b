import { xxHash32 } from "@bitloom/bitio";
import { LimitExceededError, PluginError } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { decodeAndCompare } from "../../block-codec.js";
import { scramble } from "../scramble.js";
import { MAX_UNIT_LENGTH, type UnitEncoder } from "../unit.js";
import {
  copiesOf,
  type Label,
  labelLength,
  MAX_COPY_CLASS,
  segmentLength,
  strideOf,
  writeLabel,
} from "./label.js";

const MAX_SEGMENT_SIZE = 2_097_152;
/** A code of low rate gets shorter segments, to keep them near this length in the file. */
const CODED_SEGMENT_SIZE = 8_388_608;
const PROBE_SIZE = 4096;
/**
 * Copies of the label for each unit of expansion. A code's rate bounds the noise that it can survive, and
 * this many copies survive more.
 */
const COPIES_PER_EXPANSION = 6;

/** Calls `visit` with the place of each label, and of the run of coded data after it. */
export function forEachGap(
  label: Label,
  visit: (labelAt: number, dataAt: number, from: number, to: number) => void,
): void {
  const [copies, stride, length] = [
    copiesOf(label.copyClass),
    strideOf(label.strideClass),
    labelLength(label.textLength),
  ];
  for (let copy = 0; copy < copies; copy++) {
    const from = Math.min(label.codedSize, copy * (stride - length));
    const to = copy === copies - 1 ? label.codedSize : Math.min(label.codedSize, from + stride - length);
    visit(copy * stride, copy * stride + length, from, to);
  }
}

export function scrambled(data: Uint8Array, seed: number): Uint8Array {
  const result = new Uint8Array(data.length);
  scramble(data, result, seed);
  return result;
}

/** Lays coded data out between the copies of its label. */
export function layOutSegment(coded: Uint8Array, label: Label, text: string): Uint8Array {
  const segment = new Uint8Array(segmentLength(label));
  const copy = writeLabel(label, text);
  forEachGap(label, (labelAt, dataAt, from, to) => {
    segment.set(copy, labelAt);
    segment.set(coded.subarray(from, to), dataAt);
  });
  return segment;
}

export function createSegmentEncoder(channel: Pipeline, verify: boolean | undefined): UnitEncoder {
  const text = channel.toStored();
  const limit = Math.min(...channel.stages.map((stage) => stage.maxBlockSize));
  const probe =
    channel.stages.length > 1 ? Math.min(PROBE_SIZE, Math.ceil(limit / 256)) : Math.min(PROBE_SIZE, limit);
  const expansion = Math.max(1, channel.encode(new Uint8Array(probe)).length / probe);
  let copyClass = 0;
  while (copyClass < MAX_COPY_CLASS && copiesOf(copyClass) < COPIES_PER_EXPANSION * expansion) copyClass++;

  function encode(data: Uint8Array, number: number, last: boolean): Uint8Array[] {
    const checksum = xxHash32(data);
    const input = scrambled(data, checksum);
    const coded = channel.encode(input);
    if (coded.length < input.length)
      throw new PluginError(`${text} shrinks its input, so it is no channel code.`);
    if (verify ?? channel.stages.some((stage) => !stage.trusted)) decodeAndCompare(input, coded, channel);

    const length = labelLength(text.length);
    const widest = length + coded.length / (copiesOf(copyClass) - 1);
    let strideClass = 0;
    while (strideOf(strideClass) < length || strideOf(strideClass + 1) <= widest) strideClass++;
    const label = {
      last,
      number,
      size: data.length,
      checksum,
      codedSize: coded.length,
      textLength: text.length,
      strideClass,
      copyClass,
    };
    if (segmentLength(label) > MAX_UNIT_LENGTH)
      throw new LimitExceededError(`${text} makes a segment of over 36 MiB.`);
    return [layOutSegment(coded, label, text)];
  }

  const size = Math.min(MAX_SEGMENT_SIZE, Math.min(CODED_SEGMENT_SIZE, limit / 2) / expansion);
  return { size: Math.max(1, Math.floor(size)), encode };
}
