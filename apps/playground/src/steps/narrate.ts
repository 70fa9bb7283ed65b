import type { TraceEvent } from "@bitloom/core";
import { formatNumber } from "../format.js";
import { ofKind, type Scene, spell } from "./scene.js";

function action(step: TraceEvent, scene: Scene): string {
  const { letter } = scene;
  switch (step.kind) {
    case "note":
      return step.text;
    case "node": {
      const weights = step.children?.map(
        (id) => ofKind(scene.steps, "node").find((node) => node.id === id)?.weight,
      );
      return weights
        ? `merge the lightest: ${weights.join(" + ")} = ${formatNumber(step.weight)}`
        : `${letter(step.symbol ?? 0)} has the weight ${formatNumber(step.weight)}`;
    }
    case "codeword":
      return `${spell(scene, step.symbols)} gets a codeword`;
    case "symbol": {
      const context = step.context?.length ? ` after ${spell(scene, step.context)}` : "";
      const chance = step.probability
        ? `, with probability ${formatNumber(step.probability[0] / step.probability[1], 4)}`
        : "";
      return `${step.escape ? `${letter(step.symbol)} is new${context}: escape` : `code ${letter(step.symbol)}${context}`}${chance}`;
    }
    case "interval":
      return `${letter(step.symbol)} narrows the interval to [${formatNumber(step.low, 6)}, ${formatNumber(step.high, 6)})`;
    case "phrase": {
      const from = step.distance
        ? ` from ${step.distance} back`
        : step.index === undefined
          ? ""
          : ` by entry ${step.index}`;
      const split = step.symbols.length - (step.literals ?? 0);
      const copied = split > 0 ? [`repeat ${spell(scene, step.symbols.slice(0, split))}${from}`] : [];
      return [
        ...copied,
        ...(step.literals ? [`spell out ${spell(scene, step.symbols.slice(split))}`] : []),
      ].join(", then ");
    }
    case "rotation":
      return `row ${step.row}${step.original ? ", the text itself," : ""} gives ${letter(step.symbol)}`;
    case "rank":
      return `${letter(step.symbol)} becomes ${step.rank}`;
    case "parity":
      return "set the check bits";
    default:
      // A plugin may have kinds of its own.
      return Object.entries(step.cells ?? step)
        .map(([name, value]) => `${name} ${value}`)
        .join(", ");
  }
}

/** A step in words. */
export function narrate(step: TraceEvent, scene: Scene): string {
  const word = step.word ? ` → ${step.word.length > 48 ? `${step.word.slice(0, 48)}…` : step.word}` : "";
  return `${action(step, scene)}${word}${step.bits ? ` (${formatNumber(step.bits, 2)} ${step.bits === 1 ? "bit" : "bits"})` : ""}`;
}
