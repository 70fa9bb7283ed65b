// Huffman coding of a block. Groups of four bytes are dealt to four streams in turn, so that a decoder has
// four look-ups under way at once. The loops over streams are not unrolled: this kernel must stay small.
import { CODE, DATA, MIN_INTERLEAVED, verdict } from "../shared/block";
import { peek, readSymbols, symbolAt, symbolCount, tableSize, writeSymbols } from "../shared/table";
import { assignWords, ENTRIES, LENGTHS, readLengths, WORDS, writeLengths } from "./code";

export { CODE, COUNTS, count, DATA } from "../shared/block";
export { LENGTHS as TABLE } from "./code";

const STREAMS: u32 = 4;
/** The bytes that are dealt to a stream at once. That is also the size of a u32, so one offset serves both. */
const GROUP_SIZE: u32 = 4;
/** A stream's size takes two bytes in the header, so its place there is its offset shifted by this. */
const SIZE_SHIFT: u32 = 1;

/** Each stream's position in bits, and the byte where it must end, as u32. */
const POSITIONS: usize = memory.data(16, 16);
const ENDS: usize = memory.data(16, 16);
let entryMask: u32 = 0;

/** The offset of the last stream's first group. Each stream before it has its size in the header, in 16 bits. */
// @inline
function lastOffset(length: u32): u32 {
  return length < u32(MIN_INTERLEAVED) ? 0 : (STREAMS - 1) * GROUP_SIZE;
}

/** Puts a byte's word before some bits. */
// @inline
function prepend(bits: u64, symbol: u32): u64 {
  return (bits << load<u8>(symbol, LENGTHS)) | u64(load<u16>(symbol << 1, WORDS));
}

/** Writes the groups from `first` on, `stride` bytes apart, and returns where the stream ends. */
function writeStream(start: u32, first: u32, stride: u32, length: u32): u32 {
  let position = start << 3;
  let bits: u64 = 0;
  for (let index = first; index < length; index += stride) {
    // A 1 above the group's words marks where they end.
    let group: u64 = 1;
    let next = min(index + GROUP_SIZE, length);
    do group = prepend(group, load<u8>(--next, DATA));
    while (next > index);
    const size = 63 ^ clz(group);
    const filled = (position & 7) + u32(size);
    bits |= (group ^ (1 << size)) << (position & 7);
    store<u64>(position >> 3, bits, CODE);
    position = (position & ~7) + filled;
    bits >>= filled & 56;
  }
  return (position + 7) >> 3;
}

/** Codes a block with the lengths in `TABLE`, and returns its size. The first block starts with the table. */
export function encode(length: u32, first: bool): u32 {
  if (first) {
    writeSymbols();
    if (symbolCount > 1) writeLengths();
    assignWords(false);
  }
  const start = first ? tableSize() : 0;
  if (symbolCount == 1) return start;
  const last = lastOffset(length);
  let end = start + (last >> SIZE_SHIFT);
  for (let offset: u32 = 0; offset <= last; offset += GROUP_SIZE) {
    const next = writeStream(end, offset, last + GROUP_SIZE, length);
    if (offset < last) store<u16>(start + (offset >> SIZE_SHIFT), next - end, CODE);
    end = next;
  }
  return end;
}

function readTable(): bool {
  if (!readSymbols()) return false;
  if (symbolCount == 1) return true;
  entryMask = readLengths() ? assignWords(true) : 0;
  return entryMask != 0;
}

/** Decodes whole groups, even past the end. The bits and the mask stand one place up, since an entry is two bytes. */
// @inline
function readGroups(length: u32, last: u32, mask: u32): void {
  for (let index: u32 = 0; index < length; index += GROUP_SIZE) {
    let position = load<u32>(index & last, POSITIONS);
    let bits = peek(position) << 1;
    let entry = u32(bits) & mask;
    let size: u32 = load<u8>(entry, ENTRIES);
    store<u8>(index, load<u8>(entry, ENTRIES + 1), DATA);
    position += size;
    bits >>= size;
    entry = u32(bits) & mask;
    size = load<u8>(entry, ENTRIES);
    store<u8>(index, load<u8>(entry, ENTRIES + 1), DATA + 1);
    position += size;
    bits >>= size;
    entry = u32(bits) & mask;
    size = load<u8>(entry, ENTRIES);
    store<u8>(index, load<u8>(entry, ENTRIES + 1), DATA + 2);
    position += size;
    entry = u32(bits >> size) & mask;
    store<u8>(index, load<u8>(entry, ENTRIES + 1), DATA + 3);
    store<u32>(index & last, position + load<u8>(entry, ENTRIES), POSITIONS);
  }
  // Give back the bits of the symbols that were not there.
  for (let index = length; index & (GROUP_SIZE - 1); index++) {
    store<u32>(
      index & last,
      load<u32>(index & last, POSITIONS) - load<u8>(load<u8>(index, DATA), LENGTHS),
      POSITIONS,
    );
  }
}

/** Decodes `length` bytes from a block of `size`, and returns the verdict. */
export function decode(size: u32, length: u32, first: bool): i32 {
  let valid = !first || readTable();
  const start = first ? tableSize() : 0;
  let end = start;
  if (symbolCount == 1) memory.fill(DATA, u8(symbolAt(0)), length);
  else if (valid) {
    const last = lastOffset(length);
    end += last >> SIZE_SHIFT;
    for (let offset: u32 = 0; offset <= last; offset += GROUP_SIZE) {
      store<u32>(offset, end << 3, POSITIONS);
      end += load<u16>(start + (offset >> SIZE_SHIFT), CODE);
      store<u32>(offset, end, ENDS);
    }
    readGroups(length, last, entryMask << 1);
    for (let offset: u32 = 0; offset <= last; offset += GROUP_SIZE) {
      end = (load<u32>(offset, POSITIONS) + 7) >> 3;
      if (offset < last && end != load<u32>(offset, ENDS)) valid = false;
    }
  }
  return verdict(valid, end, size);
}
