import type { ReactNode } from "react";
import { CodeTree } from "../../steps/drawings/code-tree.js";
import type { TreeNode } from "../../steps/drawings/tree-nodes.js";
import type { DrawingProps } from "../lesson.js";

interface Trees {
  /** One tree for all steps, or one for each. */
  readonly trees: readonly (readonly TreeNode[])[];
  readonly head: readonly [weight: string, word: string];
  /** For each step, any way from the root to mark. */
  readonly paths?: readonly (string | undefined)[];
}

declare module "../lesson.js" {
  interface Drawings {
    "code-tree": Trees;
  }
}

export default function CodeTreeDrawing({
  data: { trees, head, paths },
  step,
}: DrawingProps<Trees>): ReactNode {
  return <CodeTree nodes={trees[step] ?? trees[0]} head={head} step={step} path={paths?.[step]} />;
}
