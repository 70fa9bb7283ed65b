import { bodyOf, type Geometry } from "./geometry.js";
import { codeOf } from "./stripe-writer.js";

/**
 * What is known of a packet's body: its checksum holds; or it is where it should be, and may have only a few
 * wrong bytes; or it borders on a burst or a shift, and much of it may be wrong; or it is gone.
 */
export type Condition = "clean" | "noisy" | "torn" | "missing";

/** The packets that cover the same columns. */
interface Group {
  readonly from: number;
  readonly to: number;
  readonly rows: Readonly<Record<Condition, number[]>>;
}

function groupsOf(geometry: Geometry, conditions: readonly Condition[]): Group[] {
  const { width, packetsPerRow, rowsPerPacket, dataRows, parityRows } = geometry;
  return Array.from({ length: packetsPerRow }, (_, group) => {
    const rows: Group["rows"] = { clean: [], noisy: [], torn: [], missing: [] };
    for (let row = 0; row < dataRows + parityRows; row++) {
      rows[conditions[Math.floor(row / rowsPerPacket) * packetsPerRow + group]].push(row);
    }
    return { from: (group * width) / packetsPerRow, to: ((group + 1) * width) / packetsPerRow, rows };
  });
}

/**
 * Corrects a stripe's table in place, as far as it can. An erased row costs a codeword one parity symbol and
 * an unknown error two, so rows are erased while the parity allows, the worst first.
 *
 * @returns the share of the parity that the worst codeword did not need
 */
export function repairTable(table: Uint8Array, geometry: Geometry, conditions: readonly Condition[]): number {
  const { width, parityRows, bodySize } = geometry;
  const code = codeOf(geometry);
  const received = table.slice();
  let spent = 0;
  for (const { from, to, rows } of groupsOf(geometry, conditions)) {
    const { missing, torn, noisy } = rows;
    if (missing.length + torn.length + noisy.length === 0) continue;
    const plans = [[...missing, ...torn, ...noisy], [...missing, ...torn], missing];
    const [plan, ...others] = plans.filter((erasures) => erasures.length <= parityRows);
    if (!plan) continue;
    const { errors } = code.decodeColumns(table, width, { from, to, erasures: plan });
    const fallback = others.find((erasures) => erasures.length < plan.length);
    for (let column = from; column < to; column++) {
      if (fallback && errors[column - from] < 0)
        code.decodeColumns(table, width, { from: column, to: column + 1, erasures: fallback });
    }

    const wrong = new Uint8Array(to - from);
    for (const row of noisy) {
      for (let column = from, at = row * width + from; column < to; column++, at++)
        wrong[column - from] += Number(table[at] !== received[at]);
    }
    const worst = wrong.reduce((most, count) => Math.max(most, count), 0);
    spent = Math.max(spent, missing.length + torn.length + Math.min(noisy.length, 2 * worst));
  }
  // A codeword that was beyond repair may have been "corrected" into another. Checksummed packets know better.
  for (const [index, condition] of conditions.entries()) {
    if (condition === "clean") table.set(bodyOf(received, geometry, index), index * bodySize);
  }
  return Math.max(0, 1 - spent / parityRows);
}
