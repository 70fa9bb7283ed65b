/** A set of small integers that finds the neighbours of any number in a few steps: a tree of 32-bit masks. */
export class RankSet {
  /** The members first. Each later level has a bit for every word of the one before that is not zero. */
  readonly #levels: Int32Array[] = [];

  constructor(size: number) {
    for (let words = size; this.#levels.length === 0 || words > 1; ) {
      words = Math.ceil(words / 32);
      this.#levels.push(new Int32Array(words));
    }
  }

  add(member: number): void {
    for (let level = 0, index = member; level < this.#levels.length; level++, index >>= 5) {
      const words = this.#levels[level];
      const before = words[index >> 5];
      words[index >> 5] = before | (1 << index);
      if (before !== 0) return;
    }
  }

  delete(member: number): void {
    for (let level = 0, index = member; level < this.#levels.length; level++, index >>= 5) {
      const words = this.#levels[level];
      words[index >> 5] &= ~(1 << index);
      if (words[index >> 5] !== 0) return;
    }
  }

  /** The greatest member below `value`, or -1. */
  below(value: number): number {
    const levels = this.#levels;
    for (let level = 0, index = value; level < levels.length; level++, index >>= 5) {
      const others = levels[level][index >> 5] & ~(-1 << index);
      if (others === 0) continue;
      index = (index | 31) - Math.clz32(others);
      while (level > 0) index = 32 * index + 31 - Math.clz32(levels[--level][index]);
      return index;
    }
    return -1;
  }

  /** The least member above `value`, or -1. */
  above(value: number): number {
    const levels = this.#levels;
    for (let level = 0, index = value; level < levels.length; level++, index >>= 5) {
      const others = levels[level][index >> 5] & (-2 << index);
      if (others === 0) continue;
      index = (index | 31) - Math.clz32(others & -others);
      while (level > 0) {
        const word = levels[--level][index];
        index = 32 * index + 31 - Math.clz32(word & -word);
      }
      return index;
    }
    return -1;
  }
}
