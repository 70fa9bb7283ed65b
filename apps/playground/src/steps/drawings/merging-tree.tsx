import type { ReactNode } from "react";
import { ofKind, type Scene, soFar } from "../scene.js";
import { CodeTree } from "./code-tree.js";
import { growUpwards, mergedTree, treeOf } from "./tree-nodes.js";

/** Huffman's tree as it merges, and then the tree of the words that are really written, which may be another. */
export function MergingTree({ scene }: { readonly scene: Scene }): ReactNode {
  const { nodes, merges } = mergedTree(scene.steps, scene.letter);
  const event = scene.steps[scene.at];
  const words = ofKind(scene.steps, "codeword").map(({ word, symbols, weight }) => ({
    path: word,
    name: scene.letter(symbols[0]),
    weight,
  }));
  const coding = event?.kind === "symbol" && words.length > 0;
  const rearranged = words.some(
    ({ path, name }) => !nodes.some((node) => node.path === path && node.name === name),
  );
  return (
    <>
      <CodeTree
        head={["count", "word"]}
        nodes={coding ? treeOf(words) : growUpwards(nodes, (path) => merges.indexOf(path) + 1)}
        step={soFar(scene, "node").filter(({ children }) => children).length}
        path={coding ? event.word : undefined}
      />
      <p className="hint">
        {coding
          ? "A letter's word is the path from the root to it."
          : "The two lightest trees merge, until one is left."}
        {coding &&
          rearranged &&
          " This format sends only the words' lengths, so the merged tree has been rearranged into the canonical one."}
      </p>
    </>
  );
}
