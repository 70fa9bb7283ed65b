import { BadInputError } from "@bitloom/core";
import { checkWords, digitsOf, type Radix } from "./digits.js";
import { isPrefixFree } from "./properties.js";

/** A node of a code's tree. In a prefix code, only the leaves have an `index`. */
export interface CodeNode {
  /** The digits on the way from the root. */
  readonly prefix: string;
  /** The position in the code of the word that ends here. */
  readonly index?: number;
  /** A child for each digit that some word goes on with. */
  readonly children: Readonly<Record<string, CodeNode>>;
}

interface GrowingNode {
  prefix: string;
  index?: number;
  children: Record<string, GrowingNode>;
}

/** The tree of any distinct words, as plain data. */
export function codeTree(words: readonly string[]): CodeNode {
  checkWords(words);
  const root: GrowingNode = { prefix: "", children: {} };
  for (const [index, word] of words.entries()) {
    let node = root;
    for (const digit of word) {
      node.children[digit] ??= { prefix: node.prefix + digit, children: {} };
      node = node.children[digit];
    }
    if (node.index !== undefined) throw new BadInputError(`the word "${word}" is in the code twice.`);
    node.index = index;
  }
  return root;
}

/**
 * The words of a prefix code, then the fewest others that make it complete.
 *
 * @example completeCode(["0", "110"]) // ["0", "110", "10", "111"]
 */
export function completeCode(words: readonly string[], radix: Radix = 2): string[] {
  const digits = digitsOf(radix);
  checkWords(words, digits);
  if (!isPrefixFree(words))
    throw new BadInputError("only a prefix-free code can be completed, and this is not one.");
  const completed = [...words];
  const nodes = [codeTree(words)];
  for (const { prefix, index, children } of nodes) {
    for (const digit of index === undefined ? digits : []) {
      if (children[digit]) nodes.push(children[digit]);
      else completed.push(prefix + digit);
    }
  }
  return completed;
}
