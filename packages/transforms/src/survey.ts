// The quick look through data that tells `addresses` and `records` where to look closely.

import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "./generated/survey.js";

interface SurveyExports {
  findPlaces(text: number, length: number, list: number, wanted: number): number;
  countAlike(text: number, size: number, distance: number): number;
}

/** Signs of machine code: for x86 an opcode, and for ARM64 a word's last byte. */
export const SIGNS = 0;
/** Places that may start an entry of an unwind table, or a unit of debugging information. */
export const UNWIND_ENTRIES = 1;
export const DEBUGGING_UNITS = 2;
/** The bytes that a sign's instruction may take before and after it. */
export const BEHIND = 3;
export const AHEAD = 4;
const KIND_BITS = 2;

/** The kernel is given this much at a time, which stays in the cache. */
export const SLICE = 16_384;
/** It is also given this much on each side. */
const MARGIN = 64;

const surveyKernel: () => Kernel<SurveyExports> = /* @__PURE__ */ lazyKernel("the search for programs", wasm);

function layOut(): number[] {
  return surveyKernel().layout(MARGIN + SLICE + MARGIN, 4 * SLICE);
}

/** Shows the kernel up to a slice of the data, and returns the address that `data[0]` would have. */
export function showSlice(data: Uint8Array, from: number, to: number): number {
  const origin = layOut()[0] + MARGIN - from;
  const first = Math.max(from - MARGIN, 0);
  surveyKernel().bytes.set(data.subarray(first, to + MARGIN), origin + first);
  return origin;
}

/** The share of `size` bytes, a multiple of 16, that equal those up to 64 before them, in the slice last shown. */
export function likeness(address: number, size: number, distance: number): number {
  return surveyKernel().exports.countAlike(address, size, distance) / size;
}

/**
 * Visits in order the places of one sort from `from` up to `to`. The bytes that tell a place must lie in the data.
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
  const [, list] = layOut();
  const { exports, bytes } = surveyKernel();
  const places = new Int32Array(bytes.buffer, list);
  for (let start = from; start < to; start += SLICE) {
    const end = Math.min(start + SLICE, to);
    const count = exports.findPlaces(showSlice(data, start, end) + start, end - start, list, wanted);
    for (let index = 0; index < count; index++)
      visit(start + (places[index] >> KIND_BITS), places[index] & ((1 << KIND_BITS) - 1));
  }
}
