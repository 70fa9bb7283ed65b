/** A complete tree of phrases. Node 0 is the root, and a node's children are numbered in a row. */
export interface Dictionary {
  /** For each node, its first child, or 0 for a leaf. */
  readonly firstChildren: Int32Array;
  readonly parents: Int32Array;
  readonly depths: Int32Array;
  readonly probabilities: Float64Array;
  /** The leaves, in the order of their phrases. A leaf's position here is its codeword. */
  readonly leaves: readonly number[];
  /** The letters of the phrase that ends at a node, as positions in the alphabet. */
  phraseOf(node: number): number[];
}

/** Products that differ only by rounding are a tie, which the earlier letter wins. */
const TIE = 1.000000000001;

/**
 * Tunstall's algorithm: extends the most probable phrase by every letter, while there are codewords left.
 * It uses only multiplication, which gives the same result in every engine.
 *
 * @param letters the probabilities of two or more letters
 */
export function growDictionary(letters: readonly number[], codewords: number): Dictionary {
  const size = letters.length;
  const extensions = Math.floor((codewords - 1) / (size - 1));
  const nodes = 1 + extensions * size;
  const firstChildren = new Int32Array(nodes);
  const parents = new Int32Array(nodes);
  const depths = new Int32Array(nodes);
  const probabilities = new Float64Array(nodes).fill(1);
  // Nodes are extended by falling probability, so the leaves that end in one letter form a sorted queue.
  const heads = Int32Array.from(letters, (_, letter) => 1 + letter);
  for (let first = 1, node = 0; first < nodes; first += size) {
    firstChildren[node] = first;
    let best = 0;
    for (let letter = 0; letter < size; letter++) {
      parents[first + letter] = node;
      depths[first + letter] = depths[node] + 1;
      probabilities[first + letter] = probabilities[node] * letters[letter];
      if (probabilities[heads[letter]] > probabilities[heads[best]] * TIE) best = letter;
    }
    node = heads[best];
    heads[best] += size;
  }

  const leaves: number[] = [];
  for (const stack = [0]; stack.length > 0; ) {
    const node = stack.pop() as number;
    if (firstChildren[node] === 0) leaves.push(node);
    else for (let letter = size - 1; letter >= 0; letter--) stack.push(firstChildren[node] + letter);
  }
  function phraseOf(last: number): number[] {
    const phrase: number[] = [];
    for (let node = last; node > 0; node = parents[node]) phrase.push((node - 1) % size);
    return phrase.reverse();
  }
  return { firstChildren, parents, depths, probabilities, leaves, phraseOf };
}

/**
 * Cuts a message into phrases, and calls `visit` with the codeword, start and length of each. An unfinished
 * last phrase is filled up with the first letter.
 */
export function parsePhrases(
  { firstChildren, leaves }: Dictionary,
  letters: ArrayLike<number>,
  visit: (codeword: number, start: number, length: number) => void,
): void {
  const codewords = new Int32Array(firstChildren.length);
  for (const [codeword, leaf] of leaves.entries()) codewords[leaf] = codeword;
  for (let position = 0; position < letters.length; ) {
    const start = position;
    let node = 0;
    do node = firstChildren[node] + (position < letters.length ? letters[position++] : 0);
    while (firstChildren[node] !== 0);
    visit(codewords[node], start, position - start);
  }
}
