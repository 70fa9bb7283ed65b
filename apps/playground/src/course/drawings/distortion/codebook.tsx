import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "../channels/channels.css";
import { scaleBetween } from "../channels/marks.js";

type Pair = readonly [number, number];

interface Codebook {
  readonly pairs: readonly Pair[];
  /** For each step, the codewords, and the index of each pair's nearest. */
  readonly frames: readonly { readonly codewords: readonly Pair[]; readonly nearest: readonly number[] }[];
}

declare module "../../lesson.js" {
  interface Drawings {
    codebook: Codebook;
  }
}

const [REACH, MOST_SIDE] = [4, 460];

/** Pairs of samples as points, each tied to its codeword. */
export default function Spokes({ data: { pairs, frames }, step }: DrawingProps<Codebook>): ReactNode {
  const [holder, width] = useWidth();
  const side = Math.min(MOST_SIDE, width);
  const [x, y] = [scaleBetween([-REACH, REACH], [0, side]), scaleBetween([-REACH, REACH], [side, 0])];
  const place = ([first, second]: Pair): string => `${x(first)} ${y(second)}`;
  const { codewords, nearest } = frames[step];
  return (
    <div ref={holder}>
      <svg
        className="drawing centred"
        width={side}
        height={side}
        role="img"
        aria-label={`${codewords.length} codewords among ${pairs.length} pairs of samples`}
      >
        <rect className="box" width={side} height={side} />
        <path
          className="stroke done spokes"
          strokeOpacity={0.35}
          strokeWidth={0.7}
          d={pairs.map((pair, at) => `M${place(pair)}L${place(codewords[nearest[at]])}`).join("")}
        />
        <path
          className="stroke done"
          strokeWidth={2.6}
          strokeLinecap="round"
          d={pairs.map((pair) => `M${place(pair)}h0`).join("")}
        />
        {codewords.map(([first, second], index) => (
          <g key={index} className="now">
            <path
              className="stroke"
              strokeWidth={2}
              d={`M${frames
                .slice(0, step + 1)
                .map((frame) => place(frame.codewords[index]))
                .join("L")}`}
            />
            <circle
              className="piece codeword"
              cx={x(first)}
              cy={y(second)}
              r={codewords.length > 16 ? 3.2 : 5}
              strokeWidth={2}
            />
          </g>
        ))}
      </svg>
      <p className="hint">
        A dot is a pair of samples, and its thin line is its error. A ring is a codeword, with the way that it
        has come.
      </p>
    </div>
  );
}
