// What the lessons on codes for a known source share.
import { huffmanCode, type PrefixCode } from "@bitloom/entropy-coders";
import type { Ending, Picture } from "../../../course/lesson.js";
import { type TreeNode, treeOf } from "../../../steps/drawings/tree-nodes.js";
import type { TypedSource } from "../../sources.js";

/** A binary code's mean length, beside Huffman's and the entropy. */
export function besideHuffman(
  name: string,
  code: Pick<PrefixCode<number>, "averageLength" | "entropy">,
  { weights }: TypedSource,
  text: string,
): Ending {
  return {
    text,
    unit: "bits a letter",
    bars: [
      { label: name, value: code.averageLength },
      { label: "Huffman's code", value: huffmanCode(weights).averageLength },
      { label: "The entropy", value: code.entropy, limit: true },
    ],
  };
}

type Stretches = Extract<Picture, { kind: "cumulative" }>["data"];

/** The letters side by side in some order, each with a point at the share `within` of its stretch. */
export function stretchesOf(
  code: PrefixCode<number>,
  { letters }: TypedSource,
  order: readonly number[],
  within: number,
): Stretches {
  let sum = 0;
  return order.map((index) => {
    const [from, probability] = [sum, code.probabilities[index]];
    sum += probability;
    return {
      name: letters[index],
      from,
      probability,
      point: from + within * probability,
      word: code.words[index],
    };
  });
}

export function treeOfCode(
  { words, probabilities }: PrefixCode<number>,
  { letters }: TypedSource,
): TreeNode[] {
  return treeOf(words.map((path, index) => ({ path, name: letters[index], weight: probabilities[index] })));
}

export function forksOf(nodes: readonly TreeNode[]): TreeNode[] {
  return nodes.filter(({ name }) => name === undefined);
}

/** The names of the leaves under a node. */
export function namesUnder(nodes: readonly TreeNode[], { path }: Pick<TreeNode, "path">): string {
  return nodes.flatMap((node) => (node.path.startsWith(path) && node.name) || []).join(" ");
}
