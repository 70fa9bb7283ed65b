import type { BitSink, BitSource } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";
import { checkAlphabetSize, checkSymbol } from "../checks.js";

/**
 * Vitter's adaptive Huffman code. Both sides keep a Huffman tree of the counts so far, so no table is sent.
 * A new symbol is the word of an escape leaf, then the symbol in plain binary. An instance serves one
 * message, in one direction.
 */
export class AdaptiveHuffman {
  // Nodes are listed from the root down, by falling key. Siblings stand at 2i + 1 and 2i + 2, and the escape last.
  /** Twice a node's weight, plus 1 unless it is a leaf: of one weight, inner nodes come first. */
  readonly #keys: Float64Array;
  /** An inner node's first child, or the complement of a leaf's symbol. */
  readonly #contents: Int32Array;
  /** The parent of each pair of siblings. */
  readonly #parents: Int32Array;
  /** Each symbol's leaf, or 0 while it has none. */
  readonly #leaves: Int32Array;
  /** The bits of a new symbol, after its escape. */
  readonly symbolBits: number;
  #escape = 0;

  constructor(alphabetSize: number = 256) {
    this.#leaves = new Int32Array(checkAlphabetSize(alphabetSize));
    this.#keys = new Float64Array(2 * alphabetSize + 1);
    this.#contents = new Int32Array(2 * alphabetSize + 1).fill(-1);
    this.#parents = new Int32Array(alphabetSize);
    this.symbolBits = 32 - Math.clz32(alphabetSize - 1);
  }

  write(writer: BitSink, symbol: number): void {
    checkSymbol(symbol, this.#leaves.length);
    const leaf = this.#leaves[symbol];
    this.#writePath(writer, leaf || this.#escape);
    if (leaf === 0) writer.writeWord(symbol, this.symbolBits);
    this.#learn(symbol);
  }

  read(reader: BitSource): number {
    const contents = this.#contents;
    let node = 0;
    while (contents[node] > 0) node = contents[node] + reader.readBits(1);
    const symbol = node === this.#escape ? reader.readWord(this.symbolBits) : ~contents[node];
    if (node === this.#escape && this.#leaves[symbol] !== 0) {
      throw new CorruptDataError(
        `an escape brings the symbol ${symbol}, which is not a new one of the alphabet.`,
      );
    }
    this.#learn(symbol);
    return symbol;
  }

  #parentOf(node: number): number {
    return this.#parents[(node - 1) >> 1];
  }

  #writePath(writer: BitSink, last: number): void {
    let node = last;
    let word = 0;
    let length = 0;
    for (; node > 0 && length < 30; node = this.#parentOf(node)) word |= (~node & 1) << length++;
    if (node > 0) this.#writePath(writer, node);
    writer.writeWord(word, length);
  }

  #learn(symbol: number): void {
    const keys = this.#keys;
    let node = this.#leaves[symbol];
    if (node === 0) {
      node = this.#escape + 1;
      keys[this.#escape] = 1;
      this.#place(this.#escape, node);
      this.#place(node, ~symbol);
      this.#escape += 2;
    } else {
      let leader = node;
      while (keys[leader - 1] === keys[node]) leader--;
      this.#place(node, this.#contents[leader]);
      this.#place(leader, ~symbol);
      node = leader;
    }
    // The escape's sibling has its parent's weight, and would slide past it if it went first.
    const deferred = node === this.#escape - 1;
    if (deferred) node = this.#parentOf(node);
    while (node > 0) node = this.#increment(node);
    keys[0] += 2;
    if (deferred) this.#increment(this.#leaves[symbol]);
  }

  /** Slides a node past those that its new weight outranks, and returns the parent whose weight must grow. */
  #increment(node: number): number {
    const keys = this.#keys;
    const key = keys[node];
    const content = this.#contents[node];
    let place = node;
    for (; keys[place - 1] === key + 1; place--) {
      keys[place] = key + 1;
      this.#place(place, this.#contents[place - 1]);
    }
    keys[place] = key + 2;
    if (place !== node) this.#place(place, content);
    return this.#parentOf(content < 0 ? place : node);
  }

  #place(node: number, content: number): void {
    this.#contents[node] = content;
    if (content < 0) this.#leaves[~content] = node;
    else this.#parents[content >> 1] = node;
  }
}
