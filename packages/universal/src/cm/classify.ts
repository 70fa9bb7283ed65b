import { BINARY, CODE, STORED, TEXT } from "./segments.js";

/** The encoder judges data in chunks of this size. */
export const CHUNK: number = 4096;
const SEPARATORS = [9, 44, 59, 124];
const NEWLINE = 10;
const ESCAPE = 27;
const SPACE = 32;
const QUOTE = 34;

let pairsSeen: Int32Array | undefined;

/**
 * Whether a chunk looks compressed already: its pairs of bytes repeat about as often as by chance, and
 * nearby bytes are as far apart as by chance. The second test keeps loud sound and counters.
 */
function isNoise(chunk: Uint8Array): boolean {
  const { length } = chunk;
  if (length < CHUNK) return false;
  pairsSeen ??= new Int32Array(65_536 / 32);
  const seen = pairsSeen.fill(0);
  let repeats = 0;
  for (let index = 1; index < length; index++) {
    const pair = (chunk[index - 1] << 8) | chunk[index];
    repeats += (seen[pair >> 5] >>> pair) & 1;
    seen[pair >> 5] |= 1 << pair;
  }
  const byChance = length - 65_536 * (1 - Math.exp(-length / 65_536));
  if (repeats > 1.8 * byChance || repeats < 0.5 * byChance) return false;
  return [1, 2, 3, 4].every((lag) => {
    let near = 0;
    for (let index = 4; index < length; index += 5)
      near += Number(((chunk[index] - chunk[index - lag] + 32) & 255) < 64);
    return near < (0.35 * length) / 5;
  });
}

/** Whether bytes are much closer to those a pixel before than to those far off. */
function isSmooth(chunk: Uint8Array): boolean {
  const far = 397;
  const spread = (lag: number): number => {
    let sum = 0;
    for (let index = far; index < chunk.length; index += 5)
      sum += Math.abs(chunk[index] - chunk[index - lag]);
    return sum;
  };
  return Math.min(spread(1), spread(3), spread(4)) < 0.6 * spread(far);
}

function isText(chunk: Uint8Array): boolean {
  let controls = 0;
  let spaces = 0;
  let leads = 0;
  let brokenLeads = 0;
  for (let index = 0; index + 1 < chunk.length; index++) {
    const byte = chunk[index];
    if (byte === SPACE || byte === NEWLINE) spaces++;
    else if (byte < 9 || (byte > 13 && byte < SPACE && byte !== ESCAPE)) controls++;
    else if (byte >= 0xc0 && chunk[index + 1] >> 6 === 2) leads++;
    else if (byte >= 0xc0) brokenLeads++;
  }
  if (controls > chunk.length / 32) return false;
  // A photograph may have no dark pixels, and so no control characters. UTF-8 can look as smooth as one.
  const isUtf8 = leads > chunk.length / 8 && brokenLeads === 0;
  return isUtf8 || spaces > chunk.length / 32 || !isSmooth(chunk);
}

/** Counts calls, long conditional jumps, and moves to and from the stack, which other data seldom imitates. */
function isMachineCode(chunk: Uint8Array): boolean {
  let branches = 0;
  let moves = 0;
  for (let index = 0; index + 5 < chunk.length; index++) {
    const byte = chunk[index];
    const next = chunk[index + 1];
    if (byte === 0xe8 && ((chunk[index + 4] + 1) & 254) === 0) branches++;
    else if ((byte === 0x0f && next >> 4 === 8) || (byte === 0x85 && next === 0xc0)) branches++;
    else if ((byte | 2) === 0x8b && (chunk[index - 1] >> 3 === 9 || (next & 0xc6) === 0x44)) moves++;
  }
  return (
    branches >= chunk.length / 1024 && moves >= chunk.length / 512 && branches + moves > chunk.length / 80
  );
}

/** The kind of a chunk: `STORED`, `TEXT`, `CODE`, or `BINARY` for all else. */
export function classify(chunk: Uint8Array): number {
  if (isNoise(chunk)) return STORED;
  if (isText(chunk)) return TEXT;
  return isMachineCode(chunk) ? CODE : BINARY;
}

/** The byte that nearly all lines have equally often, as in CSV; else a space. */
export function findSeparator(text: Uint8Array): number {
  let best = SPACE;
  let bestScore = 0;
  for (const separator of SEPARATORS) {
    let lines = 0;
    let regular = 0;
    let score = 0;
    let count = 0;
    let lastCount = 0;
    let quoted = false;
    for (let index = 0; index < text.length; index++) {
      const byte = text[index];
      if (byte === QUOTE) quoted = !quoted;
      else if (byte === separator && !quoted) count++;
      else if (byte === NEWLINE) {
        lines++;
        if (count >= 2 && count === lastCount) regular++;
        score += count;
        lastCount = count;
        count = 0;
        quoted = false;
      }
    }
    if (regular <= 0.8 * lines || score <= bestScore) continue;
    best = separator;
    bestScore = score;
  }
  return best;
}
