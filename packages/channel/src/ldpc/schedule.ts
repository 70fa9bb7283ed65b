/** For each check, the positions of its bits. */
export type Checks = readonly ArrayLike<number>[];

/** The checks in groups, as kernels/ldpc.ts describes. */
export interface Schedule {
  readonly program: Uint32Array;
  /** The edges of all groups. */
  readonly edges: number;
  readonly widest: number;
}

const LANES = 8;
/** How many checks may be passed over in filling a group. */
const LOOKAHEAD = 64;

/** Groups of checks that share no bit, as nearly in order as may be. */
function groupChecks(checks: Checks, n: number): ArrayLike<number>[][] {
  const groups: ArrayLike<number>[][] = [];
  const groupOf = new Int32Array(n).fill(-1);
  const placed = new Uint8Array(checks.length);
  for (let first = 0; first < checks.length; first++) {
    if (placed[first]) continue;
    const group: ArrayLike<number>[] = [];
    const end = Math.min(checks.length, first + LOOKAHEAD);
    for (let check = first; check < end && group.length < LANES; check++) {
      const bits = checks[check];
      let free = !placed[check];
      for (let edge = 0; free && edge < bits.length; edge++) free = groupOf[bits[edge]] !== groups.length;
      if (!free) continue;
      for (let edge = 0; edge < bits.length; edge++) groupOf[bits[edge]] = groups.length;
      placed[check] = 1;
      group.push(bits);
    }
    groups.push(group);
  }
  return groups;
}

/**
 * In a quasi-cyclic code, neighbouring checks cover neighbouring bits, so most edges become runs.
 *
 * @param beliefs the address of the beliefs
 */
export function schedule(checks: Checks, n: number, beliefs: number): Schedule {
  const program: number[] = [];
  let [edges, widest] = [0, 0];
  for (const group of groupChecks(checks, n)) {
    const degree = Math.max(2, ...group.map((bits) => bits.length));
    const runs: number[] = [];
    const scattered: number[] = [];
    for (let edge = 0; edge < degree; edge++) {
      const lanes: number[] = [];
      for (let lane = 0; lane < LANES; lane++) lanes.push(beliefs + 2 * (group[lane]?.[edge] ?? n));
      if (lanes.every((address, lane) => address === lanes[0] + 2 * lane)) runs.push(lanes[0]);
      else scattered.push(...lanes);
    }
    program.push(runs.length, scattered.length / LANES);
    for (const address of [...runs, ...scattered]) program.push(address);
    edges += degree;
    widest = Math.max(widest, degree);
  }
  return { program: Uint32Array.from(program), edges, widest };
}
