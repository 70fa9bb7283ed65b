import type { ReactNode } from "react";
import { Scroller } from "./card.js";

export interface TreeNode {
  readonly key: string | number;
  /** Shown inside the node, and under it. */
  readonly label?: string;
  readonly caption?: string;
  /** The digit on the edge from its parent. */
  readonly digit?: string;
  readonly children: readonly TreeNode[];
  /** `future` keeps a node's place but does not draw it. */
  readonly state?: "future" | "active";
}

interface Placed {
  readonly node: TreeNode;
  readonly x: number;
  readonly y: number;
  readonly children: readonly Placed[];
}

const [COLUMN, ROW, RADIUS, MARGIN] = [46, 52, 14, 26];

/** A wide tree shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.45;

/** Leaves take a column each, from the left, and a parent stands midway over its children. */
function layOut(root: TreeNode): Placed[] {
  const all: Placed[] = [];
  let leaves = 0;
  const place = (node: TreeNode, depth: number): Placed => {
    const children = node.children.map((child) => place(child, depth + 1));
    const x =
      children.length > 0
        ? (children[0].x + children[children.length - 1].x) / 2
        : MARGIN + COLUMN * leaves++;
    all.push({ node, x, y: MARGIN + ROW * depth, children });
    return all[all.length - 1];
  };
  place(root, 0);
  return all;
}

export function Tree({ label, root }: { readonly label: string; readonly root: TreeNode }): ReactNode {
  const placed = layOut(root);
  const width = MARGIN + Math.max(...placed.map(({ x }) => x));
  const height = 1.4 * MARGIN + Math.max(...placed.map(({ y }) => y));
  const shown = placed.filter(({ node }) => node.state !== "future");
  return (
    <Scroller label={label}>
      <svg
        className="drawing tree"
        viewBox={`0 0 ${width} ${height}`}
        style={{ maxWidth: width, minWidth: LEAST_SCALE * width }}
        role="img"
        aria-label={label}
      >
        {shown.flatMap((parent) =>
          parent.children.map(({ node, x, y }) => (
            <g
              key={node.key}
              className={node.state === "active" && parent.node.state === "active" ? "edge active" : "edge"}
            >
              <line x1={parent.x} y1={parent.y} x2={x} y2={y} />
              <text x={(parent.x + x) / 2 + (x > parent.x ? 7 : -7)} y={(parent.y + y) / 2 - 5}>
                {node.digit}
              </text>
            </g>
          )),
        )}
        {shown.map(({ node, x, y }) => (
          <g
            key={node.key}
            className={`node ${node.caption === undefined ? "inner" : "leaf"} ${node.state ?? ""}`}
            transform={`translate(${x} ${y})`}
          >
            <circle r={node.label === undefined ? RADIUS / 3 : RADIUS} />
            <text className={(node.label?.length ?? 0) > 3 ? "small" : undefined}>{node.label}</text>
            <text className="caption" y={RADIUS + 11}>
              {node.caption}
            </text>
          </g>
        ))}
      </svg>
    </Scroller>
  );
}
