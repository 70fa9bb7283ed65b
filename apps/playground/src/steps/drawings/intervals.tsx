import type { ReactNode } from "react";
import { formatNumber } from "../../format.js";
import { ofKind, type Scene, soFar } from "../scene.js";
import { type IntervalBar, NestedIntervals } from "./nested-intervals.js";

const [PLACES, LAST_BITS] = [6, 64];

/** An arithmetic coder's intervals. A trace tells only of the parts that were taken, so all show only if they never move. */
export function Intervals({ scene }: { readonly scene: Scene }): ReactNode {
  const all = ofKind(scene.steps, "interval");
  const parts = all.map(({ symbol, share: [from, to] }) => ({ name: scene.letter(symbol), from, to }));
  const distinct = [...new Map(parts.map((part) => [part.name, part])).values()].sort(
    (left, right) => left.from - right.from,
  );
  const fixed =
    parts.every((part) =>
      distinct.some(({ name, from, to }) => name === part.name && from === part.from && to === part.to),
    ) && distinct.every(({ from }, index) => index === 0 || from >= distinct[index - 1].to);
  const bars = [{ low: 0, high: 1 }, ...all].map(
    ({ low, high }, index): IntervalBar => ({
      low: formatNumber(low, PLACES),
      high: formatNumber(high, PLACES),
      parts: fixed ? distinct : parts.slice(index, index + 1),
      chosen: fixed ? distinct.findIndex(({ name }) => name === parts[index]?.name) : 0,
    }),
  );
  const step = soFar(scene, "interval").length;
  // The bits that end the code follow the last interval.
  const written = (step === all.length ? scene.steps : scene.steps.slice(0, scene.at + 1))
    .map(({ word }) => word ?? "")
    .join("");
  const waits = all.every(({ word }) => word === undefined);
  return (
    <>
      <NestedIntervals bars={bars} step={step} />
      <p className="hint">
        Each bar enlarges the marked part of the one above.{" "}
        {step === all.length ? "The codeword" : "Bits written so far"}:{" "}
        <code>
          {written.length > LAST_BITS
            ? `…${written.slice(-LAST_BITS)}`
            : written || (waits ? "none until the end" : "none")}
        </code>
      </p>
    </>
  );
}
