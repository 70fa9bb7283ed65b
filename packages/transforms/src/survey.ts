// The quick look through data that tells `addresses` and `records` where to look closely.

import { type Kernel, keptUntilRelease, kernelFactory } from "@bitloom/core";
import wasm from "./generated/survey.js";

interface SurveyExports {
  findPlaces(text: number, length: number, list: number, wanted: number): number;
  countAlike(text: number, size: number, distance: number): number;
}

/** Signs of machine code: for x86 an opcode, and for ARM64 a word's last byte. */
export const SIGNS = 0;
/** Short entries of an unwind table that share their common entry with the next. */
export const UNWIND_ENTRIES = 1;
/** Places that may start a unit of debugging information. */
export const DEBUGGING_UNITS = 2;
/** The bytes that a sign's instruction may take before and after it. */
export const BEHIND = 3;
export const AHEAD = 4;
const KIND_BITS = 2;
/** The width of the symbols and relocations in a 64-bit ELF program. */
export const ELF_WIDTH = 24;

/** The kernel is given this much at a time, which stays in the cache. */
export const SLICE = 16_384;
/** It is also given the widest record before that, and a short entry of an unwind table after it. */
const BEFORE = 64;
const AFTER = 272;

const surveyKernel: () => Kernel<SurveyExports> = /* @__PURE__ */ kernelFactory(
  "the search for programs",
  wasm,
);

const survey = /* @__PURE__ */ keptUntilRelease(() => {
  const kernel = surveyKernel();
  const [text, list] = kernel.layout(BEFORE + SLICE + AFTER, 4 * SLICE);
  return { ...kernel, text, places: new Int32Array(kernel.bytes.buffer, list) };
});

/** Shows the kernel up to a slice of the data, and returns the address that `data[0]` would have. */
export function showSlice(data: Uint8Array, from: number, to: number): number {
  const { bytes, text } = survey();
  const origin = text + BEFORE - from;
  const first = Math.max(from - BEFORE, 0);
  const part = data.subarray(first, to + AFTER);
  bytes.set(part, origin + first);
  // What an earlier call left behind must have no say.
  bytes.fill(0, origin + first + part.length, origin + to + AFTER);
  return origin;
}

/** The share of `size` bytes, a multiple of 16, that equal those up to 64 before them, in the slice last shown. */
export function likeness(address: number, size: number, distance: number): number {
  return survey().exports.countAlike(address, size, distance) / size;
}

/**
 * Visits in order the places of one sort from `from` up to `to`. Zeros are taken to follow the data.
 *
 * @param visit is told a sign's kind of code. It must not start another survey
 */
export function visitPlaces(
  data: Uint8Array,
  from: number,
  to: number,
  wanted: number,
  visit: (position: number, kind: number) => void,
): void {
  const { exports, places } = survey();
  for (let start = from; start < to; start += SLICE) {
    const end = Math.min(start + SLICE, to);
    const count = exports.findPlaces(
      showSlice(data, start, end) + start,
      end - start,
      places.byteOffset,
      wanted,
    );
    for (let index = 0; index < count; index++)
      visit(start + (places[index] >> KIND_BITS), places[index] & ((1 << KIND_BITS) - 1));
  }
}
