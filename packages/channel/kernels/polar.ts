// Successive-cancellation list decoding, with the min-sum rule, on floats.
//
// A node of the code's tree takes a row of soft values for each path, and gives a row of bits for each path that
// survives it, with the number of the path that each grew from. So no path is ever copied: a parent looks its rows
// up through those numbers. A bit is kept as a float's sign. A path's metric is the sum of the sizes of the soft
// values that it contradicts.

// The kinds of node, as src/polar/list-decoder.ts finds them.
const FROZEN = 0;
const REPETITION = 1;
const FREE = 2;
const PARITY_CHECK = 3;

const MAX_LIST = 256;
const MAX_LEVELS = 16;
const SIGN: i32 = 1 << 31;
/** 5G's parity-check bits are sums over every fifth position. */
const CHECK_PERIOD = 5;

const METRICS = memory.data(4 * MAX_LIST, 16);
/** For each path, its metric if it takes the less likely turn. */
const DETOURS = memory.data(4 * MAX_LIST, 16);
const REGISTERS = memory.data(4 * MAX_LIST, 16);
/** For each path that entered a node, where its least sure value is, and how sure that is. */
const WEAKEST = memory.data(4 * MAX_LIST, 16);
const WEAKNESS = memory.data(4 * MAX_LIST, 16);
const ORIGINS = memory.data(2 * MAX_LEVELS * MAX_LIST, 16);

let kinds: usize = 0;
let rows: usize = 0;
let list: usize = 0;
let paths: usize = 0;
let lostPerfect = false;

/** The rows of a node of `size` values: its soft values, then the bits of a left child, then those of a right one. */
// @inline
function valuesOf(size: usize): usize {
  return rows + 12 * list * size;
}

// @inline
function bitsOf(size: usize, side: usize): usize {
  return valuesOf(size) + 4 * list * size * (1 + side);
}

// @inline
function originsOf(size: usize, side: usize): usize {
  return ORIGINS + (2 * ctz(size) + side) * MAX_LIST;
}

/** The sum of the sizes of the values that contradict a bit. */
// @inline
function cost(values: usize, size: usize, bit: i32): f32 {
  let sum: f32 = 0;
  if (size < 4) {
    for (let index: usize = 0; index < size; index++) {
      const value = load<i32>(values + 4 * index) ^ bit;
      sum += reinterpret<f32>(value & (value >> 31) & ~SIGN);
    }
    return sum;
  }
  let sums = f32x4.splat(0);
  for (let index: usize = 0; index < size; index += 4) {
    const value = v128.xor(v128.load(values + 4 * index), i32x4.splat(bit));
    sums = f32x4.sub(sums, v128.and(value, i32x4.shr_s(value, 31)));
  }
  sum = f32x4.extract_lane(sums, 0) + f32x4.extract_lane(sums, 1);
  return sum + f32x4.extract_lane(sums, 2) + f32x4.extract_lane(sums, 3);
}

// @inline
function fill(bits: usize, size: usize, bit: i32): void {
  if (size < 4) for (let index: usize = 0; index < size; index++) store<i32>(bits + 4 * index, bit);
  else for (let index: usize = 0; index < size; index += 4) v128.store(bits + 4 * index, i32x4.splat(bit));
}

/** The index of the least of some floats, or with `flip` -1 of the greatest. Their signs are ignored. */
// @inline
function extreme(values: usize, count: usize, flip: i32): usize {
  let best = i32.MAX_VALUE;
  let place: usize = 0;
  for (let index: usize = 0; index < count; index++) {
    const value = (load<i32>(values + 4 * index) & ~SIGN) ^ flip;
    place = select<usize>(index, place, value < best);
    best = select<i32>(value, best, value < best);
  }
  return place;
}

/**
 * Lets each detour that beats the worst path take its place. A detour flips all of a path's bits, or only the
 * least sure. Says whether any was taken.
 */
function fork(bits: usize, origins: usize, size: usize, flipsAll: bool, check: i32): bool {
  const candidates = paths;
  let taken = false;
  for (; ; taken = true) {
    const source = extreme(DETOURS, candidates, 0);
    const metric = load<f32>(DETOURS + 4 * source);
    if (metric == Infinity) break;
    let target = paths;
    if (paths < list) paths++;
    else {
      target = extreme(METRICS, paths, -1);
      if (!(metric < load<f32>(METRICS + 4 * target))) {
        if (metric == 0) lostPerfect = true;
        break;
      }
    }
    const origin = load<u8>(origins + source) as usize;
    store<f32>(DETOURS + 4 * source, Infinity);
    store<f32>(DETOURS + 4 * target, Infinity);
    store<f32>(METRICS + 4 * target, metric);
    store<i32>(REGISTERS + 4 * target, load<i32>(REGISTERS + 4 * source) ^ check);
    store<u8>(origins + target, origin);
    const from = bits + 4 * size * source;
    const to = bits + 4 * size * target;
    if (flipsAll) fill(to, size, load<i32>(from) ^ SIGN);
    else {
      for (let offset: usize = 0; offset < 4 * size; offset += 8)
        store<u64>(to + offset, load<u64>(from + offset));
      const weakest = to + 4 * load<u32>(WEAKEST + 4 * origin);
      store<i32>(weakest, load<i32>(weakest) ^ SIGN);
    }
  }
  return taken;
}

/** A node whose bits are all alike: 0, a parity check's value, or free to choose. */
function decodeUniform(kind: i32, node: usize, size: usize, bits: usize, origins: usize): void {
  const lastPosition = (node + 1) * size - 1;
  const check = 1 << ((lastPosition % CHECK_PERIOD) as i32);
  for (let path: usize = 0; path < paths; path++) {
    const values = valuesOf(size) + 4 * size * path;
    const metric = load<f32>(METRICS + 4 * path);
    const register = load<i32>(REGISTERS + 4 * path);
    let bit = kind == PARITY_CHECK && (register & check) != 0 ? SIGN : 0;
    let added = cost(values, size, bit);
    if (kind == REPETITION) {
      const zero = reinterpret<i32>(added);
      const one = reinterpret<i32>(cost(values, size, SIGN));
      bit = (one - zero) & SIGN;
      added = reinterpret<f32>(min(zero, one));
      store<f32>(DETOURS + 4 * path, metric + reinterpret<f32>(max(zero, one)));
      store<i32>(REGISTERS + 4 * path, register ^ (check & (bit >> 31)));
    }
    store<f32>(METRICS + 4 * path, metric + added);
    store<u8>(origins + path, path);
    fill(bits + 4 * size * path, size, bit);
  }
  if (kind == REPETITION) fork(bits, origins, size, true, check);
}

/** A node with no frozen bit. Only its least sure values can be worth contradicting. */
function decodeFree(size: usize, bits: usize, origins: usize): void {
  const values = valuesOf(size);
  const entered = paths;
  for (let offset: usize = 0; offset < 4 * size * entered; offset += 8)
    store<u64>(bits + offset, load<u64>(values + offset) & 0x8000000080000000);
  for (let path: usize = 0; path < entered; path++) store<u8>(origins + path, path);
  for (let round: usize = 0; round < size; round++) {
    for (let path: usize = 0; path < entered; path++) {
      const row = values + 4 * size * path;
      const place = extreme(row, size, 0);
      store<u32>(WEAKEST + 4 * path, place);
      store<f32>(WEAKNESS + 4 * path, abs(load<f32>(row + 4 * place)));
      store<f32>(row + 4 * place, Infinity);
    }
    for (let path: usize = 0; path < paths; path++) {
      const weakness = load<f32>(WEAKNESS + 4 * (load<u8>(origins + path) as usize));
      store<f32>(DETOURS + 4 * path, load<f32>(METRICS + 4 * path) + weakness);
    }
    if (!fork(bits, origins, size, false, 0)) return;
  }
}

/** The soft values of the sums of a node's two halves. */
function descendLeft(half: usize): void {
  const width = half * 4;
  const sign = i32x4.splat(SIGN);
  let source = valuesOf(2 * half);
  let target = valuesOf(half);
  for (let path: usize = 0; path < paths; path++, source += 2 * width, target += width) {
    if (half < 4) {
      for (let offset: usize = 0; offset < width; offset += 4) {
        const first = load<i32>(source + offset);
        const second = load<i32>(source + width + offset);
        store<i32>(target + offset, min(first & ~SIGN, second & ~SIGN) | ((first ^ second) & SIGN));
      }
      continue;
    }
    for (let offset: usize = 0; offset < width; offset += 16) {
      const first = v128.load(source + offset);
      const second = v128.load(source + width + offset);
      const least = i32x4.min_s(v128.andnot(first, sign), v128.andnot(second, sign));
      v128.store(target + offset, v128.or(least, v128.and(v128.xor(first, second), sign)));
    }
  }
}

/** The soft values of its second half, once those sums are known. */
function descendRight(half: usize): void {
  const width = half * 4;
  const origins = originsOf(half, 0);
  let sums = bitsOf(half, 0);
  let target = valuesOf(half);
  for (let path: usize = 0; path < paths; path++, sums += width, target += width) {
    const source = valuesOf(2 * half) + 2 * width * (load<u8>(origins + path) as usize);
    if (half < 4) {
      for (let offset: usize = 0; offset < width; offset += 4) {
        const first = reinterpret<f32>(load<i32>(source + offset) ^ load<i32>(sums + offset));
        store<f32>(target + offset, first + load<f32>(source + width + offset));
      }
      continue;
    }
    for (let offset: usize = 0; offset < width; offset += 16) {
      const first = v128.xor(v128.load(source + offset), v128.load(sums + offset));
      v128.store(target + offset, f32x4.add(first, v128.load(source + width + offset)));
    }
  }
}

function combine(half: usize, bits: usize, origins: usize): void {
  const width = half * 4;
  const leftOrigins = originsOf(half, 0);
  const rightOrigins = originsOf(half, 1);
  let right = bitsOf(half, 1);
  for (let path: usize = 0; path < paths; path++, right += width, bits += 2 * width) {
    const middle = load<u8>(rightOrigins + path) as usize;
    store<u8>(origins + path, load<u8>(leftOrigins + middle));
    const left = bitsOf(half, 0) + width * middle;
    if (half < 4) {
      for (let offset: usize = 0; offset < width; offset += 4) {
        store<i32>(bits + offset, load<i32>(left + offset) ^ load<i32>(right + offset));
        store<i32>(bits + width + offset, load<i32>(right + offset));
      }
      continue;
    }
    for (let offset: usize = 0; offset < width; offset += 16) {
      const second = v128.load(right + offset);
      v128.store(bits + offset, v128.xor(v128.load(left + offset), second));
      v128.store(bits + width + offset, second);
    }
  }
}

/** The root is node 1, and the children of node i are 2i and 2i + 1. */
function decodeNode(node: usize, size: usize): void {
  const kind = load<u8>(kinds + node) as i32;
  const bits = bitsOf(size, node & 1);
  const origins = originsOf(size, node & 1);
  if (kind == FREE) decodeFree(size, bits, origins);
  else if (kind == FROZEN || kind == REPETITION || kind == PARITY_CHECK)
    decodeUniform(kind, node, size, bits, origins);
  else {
    const half = size >> 1;
    descendLeft(half);
    decodeNode(2 * node, half);
    descendRight(half);
    decodeNode(2 * node + 1, half);
    combine(half, bits, origins);
  }
}

/**
 * Decodes `size` finite soft values, and returns how many paths survive.
 *
 * @param space 24 bytes for each value of each path
 */
export function decode(tree: usize, soft: usize, space: usize, size: usize, listSize: usize): usize {
  kinds = tree;
  rows = space;
  list = listSize;
  paths = 1;
  lostPerfect = false;
  store<f32>(METRICS, 0);
  store<i32>(REGISTERS, 0);
  memory.copy(valuesOf(size), soft, 4 * size);
  decodeNode(1, size);
  return paths;
}

/** Writes the codeword of the best path that has not been taken yet, a bit a byte, and returns its metric. */
export function takeBest(word: usize, size: usize): f32 {
  const path = extreme(METRICS, paths, 0);
  const metric = load<f32>(METRICS + 4 * path);
  store<f32>(METRICS + 4 * path, Infinity);
  const bits = bitsOf(size, 1) + 4 * size * path;
  for (let index: usize = 0; index < size; index++)
    store<u8>(word + index, load<u32>(bits + 4 * index) >> 31);
  return metric;
}

/** Whether another path is as good as the one that was taken, or one that contradicted nothing had to be dropped. */
export function isTied(metric: f32): bool {
  return lostPerfect || load<f32>(METRICS + 4 * extreme(METRICS, paths, 0)) == metric;
}
