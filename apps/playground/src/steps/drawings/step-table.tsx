import type { ReactNode } from "react";
import { formatNumber } from "../../format.js";
import { Table } from "../../parts/table.js";
import { narrate } from "../narrate.js";
import type { Scene } from "../scene.js";

const ROWS = 12;

/** Any trace at all: the steps around the present one. */
export function StepTable({ scene }: { readonly scene: Scene }): ReactNode {
  const first = Math.max(0, Math.min(scene.steps.length - ROWS, scene.at - ROWS / 2));
  const rows = scene.steps
    .slice(first, first + ROWS)
    .map((step, index) => [
      String(first + index + 1),
      narrate({ ...step, bits: undefined }, scene),
      step.bits === undefined ? "" : formatNumber(step.bits, 2),
    ]);
  return (
    <Table label="Steps" head={["step", "what happens", "bits"]} rows={rows} current={scene.at - first} />
  );
}
