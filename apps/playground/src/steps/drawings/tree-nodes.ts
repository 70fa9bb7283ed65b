// A code tree as plain data. A node is named by its path, so a word cannot differ from the way to its leaf.
import type { TraceEvent } from "@bitloom/core";
import { ofKind } from "../scene.js";

export interface Leaf {
  readonly path: string;
  readonly name: string;
  readonly weight: number;
  /** Shown in place of the path, in a tree whose paths are phrases. */
  readonly word?: string;
}

export interface TreeNode extends Omit<Leaf, "name"> {
  /** Only a leaf has one. */
  readonly name?: string;
  /** The steps at which the node appears, and the edge to it from its parent. Without them, they are always there. */
  readonly shown?: number;
  readonly joined?: number;
}

/** The leaves and all nodes above them, each before its descendants. */
export function treeOf(leaves: readonly Leaf[]): TreeNode[] {
  const inner = new Map<string, number>();
  for (const { path, weight } of leaves)
    for (let depth = 0; depth < path.length; depth++)
      inner.set(path.slice(0, depth), (inner.get(path.slice(0, depth)) ?? 0) + weight);
  return [...leaves, ...Array.from(inner, ([path, weight]) => ({ path, weight }))].sort((left, right) =>
    left.path < right.path ? -1 : 1,
  );
}

export function childrenOf(nodes: readonly TreeNode[], parent: string): TreeNode[] {
  return nodes.filter(({ path }) => path.length === parent.length + 1 && path.startsWith(parent));
}

/** Times a tree that grows from its leaves: each inner node appears, with the edges to its children, at its step. */
export function growUpwards(nodes: readonly TreeNode[], stepOf: (path: string) => number): TreeNode[] {
  return nodes.map((node) => ({
    ...node,
    shown: node.name === undefined ? stepOf(node.path) : undefined,
    joined: node.path ? stepOf(node.path.slice(0, -1)) : undefined,
  }));
}

/** The tree that a trace's `node` events merge, and the paths of its inner nodes in the order of their merging. */
export function mergedTree(
  steps: readonly TraceEvent[],
  letter: (symbol: number) => string,
): { nodes: TreeNode[]; merges: string[] } {
  const events = ofKind(steps, "node");
  const paths = new Map([[events[events.length - 1].id, ""]]);
  const [leaves, merges]: [Leaf[], string[]] = [[], []];
  for (const { id, children, symbol = 0, weight } of events.toReversed()) {
    const path = paths.get(id);
    if (path === undefined) continue;
    if (children) merges.unshift(path);
    else leaves.push({ path, name: letter(symbol), weight });
    for (const [digit, child] of (children ?? []).entries()) paths.set(child, path + digit.toString(36));
  }
  return { nodes: treeOf(leaves), merges };
}
