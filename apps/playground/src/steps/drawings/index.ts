import type { TraceEvent } from "@bitloom/core";
import type { ComponentType } from "react";
import type { Scene } from "../scene.js";
import { BookStack } from "./book-stack.js";
import { Contexts } from "./contexts.js";
import { Intervals } from "./intervals.js";
import { MergingTree } from "./merging-tree.js";
import { ParityChecks } from "./parity-checks.js";
import { Phrases } from "./phrases.js";
import { Rotations } from "./rotations.js";
import { StepTable } from "./step-table.js";

/** A way to draw a trace. It goes by the shapes of the steps, so it serves any codec that emits them. */
interface Drawing {
  readonly Draw: ComponentType<{ scene: Scene }>;
  suits(step: TraceEvent): boolean;
  /** The steps at which the player stops, if not just those that it suits. */
  stopsAt?(step: TraceEvent): boolean;
}

const DRAWINGS: readonly Drawing[] = [
  {
    Draw: MergingTree,
    suits: ({ kind }) => kind === "node",
    stopsAt: (step) => step.kind === "symbol" || (step.kind === "node" && step.children !== undefined),
  },
  { Draw: Intervals, suits: ({ kind }) => kind === "interval" },
  { Draw: Rotations, suits: ({ kind }) => kind === "rotation" },
  { Draw: BookStack, suits: (step) => step.kind === "rank" && step.stack !== undefined },
  { Draw: Phrases, suits: ({ kind }) => kind === "phrase" },
  { Draw: ParityChecks, suits: ({ kind }) => kind === "parity" },
  {
    Draw: Contexts,
    suits: (step) => step.kind === "symbol" && step.probability !== undefined,
    stopsAt: (step) => step.kind === "symbol" && !step.escape,
  },
];

/** The drawing for a trace, and the indexes of the steps to stop at. */
export function chooseDrawing(steps: readonly TraceEvent[]): { Draw: Drawing["Draw"]; stops: number[] } {
  const drawing = DRAWINGS.find(({ suits }) => steps.some(suits));
  const stopsAt = drawing?.stopsAt ?? drawing?.suits ?? ((): boolean => true);
  return {
    Draw: drawing?.Draw ?? StepTable,
    stops: steps.flatMap((step, index) => (stopsAt(step) ? index : [])),
  };
}
