/** Counts that can be changed, summed and searched in logarithmic time (Fenwick's binary indexed tree). */
export class FenwickTree {
  /** Node i holds the counts of the `i & -i` symbols below i. The size is padded to a power of two. */
  readonly #nodes: Int32Array;
  readonly #size: number;

  /** Starts with every count at zero. */
  constructor(size: number) {
    this.#size = 1 << (32 - Math.clz32(size - 1));
    this.#nodes = new Int32Array(this.#size + 1);
  }

  /** The sum of all counts. */
  get total(): number {
    return this.#nodes[this.#size];
  }

  /** Replaces all counts, in linear time. */
  reset(counts: ArrayLike<number>): void {
    const nodes = this.#nodes.fill(0);
    nodes.set(counts, 1);
    for (let node = 1; node < this.#size; node++) nodes[node + (node & -node)] += nodes[node];
  }

  add(symbol: number, amount: number): void {
    const nodes = this.#nodes;
    for (let node = symbol + 1; node <= this.#size; node += node & -node) nodes[node] += amount;
  }

  /** The sum of the counts of the symbols below this one. */
  below(symbol: number): number {
    const nodes = this.#nodes;
    let sum = 0;
    for (let node = symbol; node > 0; node &= node - 1) sum += nodes[node];
    return sum;
  }

  /** The symbol whose interval holds `target`, which must be below the total. */
  find(target: number): number {
    const nodes = this.#nodes;
    let symbol = 0;
    for (let step = this.#size >> 1, rest = target; step > 0; step >>= 1) {
      const count = nodes[symbol + step];
      // All ones if count <= rest. A branch here would be mispredicted half of the time.
      const taken = (count - rest - 1) >> 31;
      rest -= count & taken;
      symbol += step & taken;
    }
    return symbol;
  }
}
