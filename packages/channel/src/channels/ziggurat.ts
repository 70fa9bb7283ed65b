import type { Random } from "@bitloom/core";

// Marsaglia and Tsang's ziggurat: the bell curve is covered by layers of equal area, and a point in a random
// layer nearly always lies under it. Noise is most of a simulation's work, and this takes one 32-bit number
// for a value, where `Random.gaussian` takes five for two, and a logarithm.

const LAYERS = 256;
/** Where the tail starts, and the area of a layer. */
const TAIL = 3.654152885361009;
const AREA = 0.00492867323399;

let widths: Float64Array | undefined;

function bell(x: number): number {
  return Math.exp((-x * x) / 2);
}

function buildWidths(): Float64Array {
  const built = new Float64Array(LAYERS + 1);
  built[0] = AREA / bell(TAIL);
  built[1] = TAIL;
  for (let layer = 1; layer < LAYERS - 1; layer++) {
    built[layer + 1] = Math.sqrt(-2 * Math.log(AREA / built[layer] + bell(built[layer])));
  }
  return built;
}

function drawTail(random: Random): number {
  for (;;) {
    const excess = -Math.log1p(-random.float()) / TAIL;
    if (-2 * Math.log1p(-random.float()) > excess * excess) return TAIL + excess;
  }
}

/** Normal values, with mean 0 and variance 1. */
export function normalValues(count: number, random: Random): Float32Array {
  widths ??= buildWidths();
  const edges = widths;
  const values = new Float32Array(count);
  for (let index = 0; index < count; ) {
    const bits = random.uint32() | 0;
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 8) + 0.5) * 2 ** -23 * edges[layer];
    if (Math.abs(x) < edges[layer + 1]) values[index++] = x;
    else if (layer === 0) values[index++] = Math.sign(x) * drawTail(random);
    else if (bell(edges[layer]) + (random.float() * AREA) / edges[layer] < bell(x)) values[index++] = x;
  }
  return values;
}
