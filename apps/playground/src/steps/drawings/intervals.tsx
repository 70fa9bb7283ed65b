import type { ReactNode } from "react";
import { formatNumber } from "../../format.js";
import { type Scene, soFar } from "../scene.js";

const SHOWN = 5;
const [BAR, GAP] = [24, 34];

/** The shrinking interval. Each bar is the marked part of the one above it, enlarged. */
export function Intervals({ scene }: { readonly scene: Scene }): ReactNode {
  const all = soFar(scene, "interval");
  const steps = all.slice(-SHOWN);
  const written = all.map(({ word }) => word ?? "").join("");
  return (
    <>
      <div className="intervals" role="img" aria-label="The interval, shrinking with each letter">
        {steps.map(({ symbol, share: [from, to], low, high, position }, index) => (
          <div
            key={position ?? index}
            className={index === steps.length - 1 ? "interval active" : "interval"}
          >
            <b>{scene.letter(symbol)}</b>
            <svg
              className="drawing"
              viewBox={`0 0 1000 ${BAR + GAP}`}
              preserveAspectRatio="none"
              height={BAR + GAP}
              aria-hidden="true"
            >
              <rect className="track" width={1000} height={BAR} />
              {index < steps.length - 1 && (
                <polygon
                  className="zoom"
                  points={`${1000 * from},${BAR} ${1000 * to},${BAR} 1000,${BAR + GAP} 0,${BAR + GAP}`}
                />
              )}
              <rect className="share" x={1000 * from} width={Math.max(3, 1000 * (to - from))} height={BAR} />
            </svg>
            <span className="hint">
              [{formatNumber(low, 5)}, {formatNumber(high, 5)})
            </span>
          </div>
        ))}
      </div>
      <p className="hint">
        Each bar enlarges the marked part of the one above. Bits written so far:{" "}
        <code>{written.length > 64 ? `…${written.slice(-64)}` : written || "none"}</code>
      </p>
    </>
  );
}
