import type { ReactNode } from "react";
import { formatNumber } from "../../format.js";
import { Tree, type TreeNode } from "../../parts/tree.js";
import { type EventOf, ofKind, type Scene, soFar } from "../scene.js";

/** Huffman's tree as it merges, and then the path of each symbol as it is coded. */
export function MergingTree({ scene }: { readonly scene: Scene }): ReactNode {
  const nodes = ofKind(scene.steps, "node");
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const made = new Set(soFar(scene, "node"));
  const step = scene.steps[scene.at];
  const wordOf = (symbol: number): string | undefined =>
    soFar(scene, "codeword").find(({ symbols }) => symbols[0] === symbol)?.word;

  const build = (node: EventOf<"node">): TreeNode => {
    const children = (node.children ?? []).flatMap((id) => byId.get(id) ?? []).map(build);
    const merging = step.kind === "node" && (step === node || step.children?.includes(node.id));
    const onPath =
      step.kind === "symbol" &&
      (node.symbol === step.symbol || children.some(({ state }) => state === "active"));
    const state = merging || onPath ? "active" : made.has(node) || !node.children ? undefined : "future";
    const weight = formatNumber(node.weight, 2);
    if (node.symbol === undefined) return { key: node.id, label: weight, children, state };
    // The codewords keep the tree's depths but may be canonical, so they are written out and edges bear no digits.
    return {
      key: node.id,
      label: scene.letter(node.symbol),
      caption: wordOf(node.symbol) ?? weight,
      children,
      state,
    };
  };
  return (
    <>
      <Tree label="The code tree" root={build(nodes[nodes.length - 1])} />
      <p className="hint">
        {step.kind === "node"
          ? "Under each letter is its weight. The two lightest trees merge, until one is left."
          : "Under each letter is its codeword, as long as the letter is deep."}
      </p>
    </>
  );
}
