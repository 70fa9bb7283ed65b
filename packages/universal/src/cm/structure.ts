import { BINARY, IMAGE, MAX_STRIDE, type Method, MIN_IMAGE_STRIDE, RECORDS, SOUND } from "./segments.js";
import type { Workspace } from "./workspace.js";

const WINDOWS = 8;
const WINDOW = 512;
const MAX_RECORD = 4096;
/** How many bytes a trial codes each way. */
const TRIAL = 6144;

/** A method, with the parity of the positions where it may start and end if it codes pairs of bytes. */
export interface Structure extends Method {
  readonly parity?: number;
}

/** Sums a kernel's measure over windows spread from `start` to `end`, for each lag up to `maxLag`. */
function scanLags(
  measure: (window: number, size: number, lag: number) => number,
  address: number,
  start: number,
  end: number,
  maxLag: number,
): Int32Array {
  const sums = new Int32Array(Math.min(maxLag, Math.floor(end / 4)) + 1);
  const first = Math.max(start, sums.length);
  const spacing = Math.max(Math.floor((end - first) / WINDOWS), WINDOW);
  for (let window = first + ((spacing - WINDOW) >> 1); window + WINDOW <= end; window += spacing) {
    for (let lag = 1; lag < sums.length; lag++) sums[lag] += measure(address + window, WINDOW, lag);
  }
  return sums;
}

/** The share of a stretch's changing bytes that echo at the record length, below which there are no records. */
const LEAST_ECHO = 0.1;
/** Above this share there surely are. Between the two, a trial decides. */
const SURE_ECHO = 0.4;
const PLAIN: Method = { kind: BINARY, parameter: 0 };

function countChanges(block: Uint8Array, start: number, end: number): number {
  let changes = 0;
  for (let index = start + 1; index < end; index++) changes += Number(block[index] !== block[index - 1]);
  return changes;
}

/** Whether `challenger` needs less than `share` of what `holder` does, in the busiest of a few parts of a stretch. */
function beats(
  workspace: Workspace,
  start: number,
  end: number,
  challenger: Structure,
  holder: Method,
  share: number,
): boolean {
  const size = Math.min(TRIAL, (end - start) >> 2) & ~1;
  const places = [1, 3, 5, 7].map((eighths) => (start + (((end - start - size) * eighths) >> 3)) & ~1);
  const changes = places.map((place) => countChanges(workspace.block, place, place + size));
  const from = places[changes.indexOf(Math.max(...changes))] + (challenger.parity ?? 0);
  const cost = (method: Method): number => workspace.measure({ ...method, start: from, end: from + size });
  return cost(challenger) < share * cost(holder);
}

/** Records, if bytes echo at one lag far more than at most others. */
function findRecords(workspace: Workspace, start: number, end: number, previous: Method): Method {
  const echoes = scanLags(workspace.exports.countEchoes, workspace.address, start, end, MAX_RECORD);
  const most = echoes.reduce((best, count) => Math.max(best, count), 0);
  const mean = echoes.reduce((sum, count) => sum + count, 0) / echoes.length;
  const sampled = countChanges(workspace.block, start, end) * Math.min((WINDOWS * WINDOW) / (end - start), 1);
  const wasRecords = previous.kind === RECORDS;
  // A blank stretch is no evidence either way.
  if (most < 16) return wasRecords && sampled < 200 ? previous : PLAIN;
  const share = (most - mean) / sampled;
  if (share < LEAST_ECHO) return PLAIN;
  if (wasRecords && echoes[previous.parameter] > 0.8 * most) return previous;
  // Multiples of the length score as well as the length itself.
  const records = { kind: RECORDS, parameter: echoes.findIndex((count) => count > 0.85 * most) };
  return share > SURE_ECHO || beats(workspace, start, end, records, PLAIN, 0.995) ? records : PLAIN;
}

function entropyOf(counts: Int32Array): number {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.reduce(
    (sum, count) => (count > 0 ? sum - (count / total) * Math.log2(count / total) : sum),
    0,
  );
}

/** The entropy of the differences between bytes `lag` apart; with a lag of 0, of the bytes. */
function byteEntropy(bytes: Uint8Array, lag: number): number {
  const counts = new Int32Array(256);
  for (let index = lag; index < bytes.length; index++) {
    counts[(bytes[index] - (lag === 0 ? 0 : bytes[index - lag])) & 255]++;
  }
  return entropyOf(counts);
}

/** About the bits a byte that the differences between 16-bit samples need. */
function soundEntropy(bytes: Uint8Array, offset: number, channels: number): number {
  const widths = new Int32Array(17);
  let bits = 0;
  for (let index = offset + 2 * channels; index + 1 < bytes.length; index += 2) {
    const before = index - 2 * channels;
    const difference =
      ((bytes[index] - bytes[before] + 256 * (bytes[index + 1] - bytes[before + 1])) << 16) >> 16;
    const width = 32 - Math.clz32(Math.abs(difference));
    widths[width]++;
    bits += width;
  }
  return bits / bytes.length + entropyOf(widths) / 2;
}

/** The way to read the bytes as samples that looks best, if differences are smaller than the bytes themselves. */
function findSamples(
  workspace: Workspace,
  start: number,
  end: number,
  previous: Structure,
): Structure | undefined {
  const bytes = workspace.block.subarray(start, end);
  let least = byteEntropy(bytes, 0) - 0.25;
  let best: Structure | undefined;
  for (const step of [1, 2, 3, 4]) {
    const entropy = byteEntropy(bytes, step);
    if (entropy < least) [least, best] = [entropy - 0.02, { kind: IMAGE, parameter: step - 1 }];
  }
  // Differences of bytes see most of what differences of 16-bit samples do, so sound wins a near tie.
  least += 0.2;
  for (const channels of [1, 2]) {
    for (const offset of [0, 1]) {
      const entropy = soundEntropy(bytes, offset, channels);
      if (entropy < least)
        [least, best] = [entropy, { kind: SOUND, parameter: channels, parity: (start + offset) % 2 }];
    }
  }
  if (best?.kind !== IMAGE) return best;

  const sums = scanLags(workspace.exports.sumDifferences, workspace.address, start, end, MAX_STRIDE);
  // Close pixels of the same row are alike too: look past the lag where they stop growing apart.
  const step = best.parameter + 1;
  let stride = MIN_IMAGE_STRIDE * step;
  while (stride + step < sums.length && sums[stride] > sums[stride - step]) stride += step;
  for (let lag = stride; lag < sums.length; lag++) if (sums[lag] < sums[stride]) stride = lag;
  if (previous.kind === IMAGE && sums[previous.parameter >> 2] <= 1.15 * sums[stride])
    stride = previous.parameter >> 2;
  return { kind: IMAGE, parameter: 4 * Math.min(stride, MAX_STRIDE) + best.parameter };
}

/** Chooses among the methods for binary data. It keeps to the `previous` choice while that fits. */
export function findStructure(
  workspace: Workspace,
  start: number,
  end: number,
  previous: Structure,
): Structure {
  // A long run becomes a copy whatever is chosen here.
  if (countChanges(workspace.block, start, end) < 16) return previous;
  const plain = findRecords(workspace, start, end, previous);
  const samples = end - start >= WINDOWS * WINDOW && findSamples(workspace, start, end, previous);
  if (!samples) return plain;
  // Smooth data may still be better predicted by what repeats in it, as drawings and tables are.
  return beats(workspace, start, end, samples, plain, previous.kind === samples.kind ? 1 : 0.97)
    ? samples
    : plain;
}
