import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";

interface TannerGraph {
  readonly checks: readonly (readonly number[])[];
  readonly sent: readonly number[];
  /** For each step, every bit's log-likelihood ratio, and whether each check holds. */
  readonly passes: readonly { readonly beliefs: readonly number[]; readonly holds: readonly boolean[] }[];
}

declare module "../../lesson.js" {
  interface Drawings {
    "tanner-graph": TannerGraph;
  }
}

const [LEFT, AXIS, BAR, BITS, CHECKS, MOST_NODE] = [22, 82, 62, 180, 310, 14];
/** A column of at least this width has room for its number. */
const NUMBERED = 38;

/** Each bit's belief as a bar, above the graph of the bits and their checks. */
export default function Graph({
  data: { checks, sent, passes },
  step,
}: DrawingProps<TannerGraph>): ReactNode {
  const [holder, width] = useWidth();
  const { beliefs, holds } = passes[step];
  const before = passes[Math.max(0, step - 1)].beliefs;
  const column = (width - LEFT) / sent.length;
  const node = Math.min(MOST_NODE, column / 2 - 1, (width - LEFT) / checks.length / 2 - 1);
  const bitAt = (bit: number): number => LEFT + column * (bit + 0.5);
  const checkAt = (check: number): number => LEFT + ((width - LEFT) * (check + 0.5)) / checks.length;
  const unit = BAR / Math.max(1, ...passes.flatMap((pass) => pass.beliefs.map(Math.abs)));
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={CHECKS + MOST_NODE + 2}
        role="img"
        aria-label={`${holds.filter((held) => !held).length} of ${checks.length} checks fail`}
      >
        <line className="stroke faint" x1={LEFT} x2={width} y1={AXIS} y2={AXIS} />
        {[0, 1].map((bit) => (
          <text key={bit} className="muted" x={9} y={AXIS + (bit - 0.5) * BAR}>
            {bit}
          </text>
        ))}
        {checks.map((bits, check) => (
          <g key={check} className={holds[check] ? "check" : "check bad"}>
            {bits.map((bit) => (
              <line
                key={bit}
                className="stroke"
                x1={bitAt(bit)}
                y1={BITS + node}
                x2={checkAt(check)}
                y2={CHECKS - node}
                strokeWidth={holds[check] ? 1 : 1.6}
              />
            ))}
            <rect
              className={holds[check] ? "piece good" : "piece"}
              x={checkAt(check) - node}
              y={CHECKS - node}
              width={2 * node}
              height={2 * node}
              rx={3}
            />
            <text x={checkAt(check)} y={CHECKS}>
              {holds[check] ? "✓" : "✗"}
            </text>
          </g>
        ))}
        {beliefs.map((belief, bit) => {
          const [size, guess] = [unit * Math.abs(belief), Number(belief < 0)];
          const reach = 9 + Math.max(size, unit * (guess ? -before[bit] : before[bit]));
          return (
            <g key={bit} className={belief !== 0 && guess === sent[bit] ? "bit done" : "bit bad"}>
              <rect
                className="solid"
                x={bitAt(bit) - 0.6 * node}
                y={guess ? AXIS : AXIS - size}
                width={1.2 * node}
                height={size}
              />
              {step > 0 && (
                <line
                  className="stroke now before"
                  x1={bitAt(bit) - node}
                  x2={bitAt(bit) + node}
                  y1={AXIS - unit * before[bit]}
                  y2={AXIS - unit * before[bit]}
                  strokeWidth={2.5}
                />
              )}
              {column >= NUMBERED && (
                <text className="muted" x={bitAt(bit)} y={AXIS + (guess ? reach : -reach)}>
                  {belief.toFixed(1)}
                </text>
              )}
              <circle className="piece" cx={bitAt(bit)} cy={BITS} r={node} />
              <text className="guess" x={bitAt(bit)} y={BITS}>
                {belief === 0 ? "?" : guess}
              </text>
            </g>
          );
        })}
      </svg>
      <p className="hint">
        Circles are bits, and squares are checks. A bar is a bit's belief, ln(P(0)/P(1)): up for 0, down for
        1, and the longer the surer. An amber mark is where it stood before this pass. A red bit is not the
        one that was sent, which the decoder cannot see.
      </p>
    </div>
  );
}
