import type { ReactNode } from "react";
import { useWidth } from "../../course/use-width.js";
import { formatNumber } from "../../format.js";
import { Scroller } from "../../parts/card.js";
import { childrenOf, type TreeNode } from "./tree-nodes.js";

interface Props {
  readonly nodes: readonly TreeNode[];
  /** The headings of the leaves' weights and words. */
  readonly head: readonly [string, string];
  readonly step: number;
  /** The way from the root to mark. */
  readonly path?: string;
}

const [TOP, PILL, WIDEST_LEVEL] = [36, 18, 100];
/** Rows spread to fill this height, within the two bounds. */
const [HEIGHT, LEAST_ROW, MOST_ROW, LEAF] = [300, 26, 40, 22];
/** The widths of a character, in the large type and in the small, and the least room for an edge's digit. */
const [LARGE, SMALL, DIGIT] = [7.9, 6.7, 11];

const longest = (texts: readonly string[]): number => Math.max(1, ...texts.map((text) => text.length));

/** The root is on the left, and each leaf has a row: its letter, its weight, and the digits of the edges drawn so far. */
export function CodeTree({ nodes, head, step, path: marked }: Props): ReactNode {
  const [holder, room] = useWidth();
  const byPath = new Map(nodes.map((node) => [node.path, node]));
  const leaves = nodes.filter(({ name }) => name !== undefined);
  const weightOf = ({ weight }: TreeNode): string => formatNumber(weight);
  const pill = 6 + SMALL * longest(nodes.filter(({ name }) => name === undefined).map(weightOf));
  const nameWidth = 12 + LARGE * longest(leaves.map(({ name = "" }) => name));
  const weightWidth = 10 + SMALL * longest([head[0], ...leaves.map(weightOf)]);
  const wordWidth = 8 + LARGE * longest([head[1], ...leaves.map(({ word, path }) => word ?? path)]);
  const depth = longest(leaves.map(({ path }) => path));
  const spare = room - nameWidth - weightWidth - wordWidth - 2;
  const level = Math.max(pill + DIGIT, Math.min(WIDEST_LEVEL, spare / depth));
  const right = 1 + level * depth;

  const rowHeight = Math.max(LEAST_ROW, Math.min(MOST_ROW, Math.floor(HEIGHT / leaves.length)));
  const rows = new Map(leaves.map(({ path }, row) => [path, TOP + rowHeight * row]));
  const y = (path: string): number => rows.get(path) ?? 0;
  for (const { path, name } of nodes.toReversed()) {
    const children = name === undefined ? childrenOf(nodes, path) : [];
    if (children.length > 0)
      rows.set(path, (y(children[0].path) + y(children[children.length - 1].path)) / 2);
  }
  const x = ({ path, name }: Pick<TreeNode, "path" | "name">): number =>
    name === undefined ? 1 + pill / 2 + level * path.length : right;
  const isJoined = (path: string): boolean => (byPath.get(path)?.joined ?? step) <= step;
  const isNow = ({ path, joined, shown }: TreeNode): boolean =>
    marked === undefined ? step > 0 && (joined === step || shown === step) : marked.startsWith(path);
  const digitsOf = (path: string): string =>
    Array.from(path, (digit, index) => (isJoined(path.slice(0, index + 1)) ? digit : "")).join("");
  const visible = nodes.filter(({ shown = step }) => shown <= step);
  const edges = visible.filter(({ path }) => path && isJoined(path));

  return (
    <div ref={holder}>
      <Scroller label="The code tree">
        <svg
          className="drawing code-tree"
          width={right + nameWidth + weightWidth + wordWidth}
          height={TOP + rowHeight * (leaves.length - 1) + LEAF}
          role="img"
          aria-label="The code tree, with each leaf's weight and word"
        >
          <text className="small" x={right + nameWidth + weightWidth / 2} y={9}>
            {head[0]}
          </text>
          <text className="small start" x={right + nameWidth + weightWidth + 6} y={9}>
            {head[1]}
          </text>
          {edges
            .toSorted((left, other) => Number(isNow(left)) - Number(isNow(other)))
            .map((node) => {
              const parent = { path: node.path.slice(0, -1) };
              // A digit keeps clear of the node that it leads to and, where that is near, of the one that it leaves.
              const offset =
                Math.abs(y(node.path) - y(parent.path)) > PILL ? (level - pill / 2) / 2 : level / 2;
              return (
                <g key={node.path} className={isNow(node) ? "branch marked" : "branch"}>
                  <path d={`M${x(parent)} ${y(parent.path)} V${y(node.path)} H${x(node)}`} />
                  <text x={Math.min(x(parent) + offset, right - DIGIT / 2)} y={y(node.path)}>
                    {node.path.slice(-1)}
                  </text>
                </g>
              );
            })}
          {visible.map((node) => (
            <g
              key={node.path}
              className={`${node.name === undefined ? "fork" : "tip"}${isNow(node) ? " marked" : ""}`}
              transform={`translate(${x(node)} ${y(node.path)})`}
            >
              {node.name === undefined ? (
                <>
                  <rect x={-pill / 2} y={-PILL / 2} width={pill} height={PILL} rx={PILL / 2} />
                  <text className="small weight">{weightOf(node)}</text>
                </>
              ) : (
                <>
                  <rect y={-LEAF / 2} width={nameWidth} height={LEAF} rx={4} />
                  <text className="name" x={nameWidth / 2}>
                    {node.name}
                  </text>
                  <text className="small weight" x={nameWidth + weightWidth / 2}>
                    {weightOf(node)}
                  </text>
                  <text className="start word" x={nameWidth + weightWidth + 6}>
                    {node.word ?? digitsOf(node.path)}
                  </text>
                </>
              )}
            </g>
          ))}
        </svg>
      </Scroller>
    </div>
  );
}
