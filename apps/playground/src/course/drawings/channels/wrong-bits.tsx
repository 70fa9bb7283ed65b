import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";

interface WrongBits {
  readonly length: number;
  /** For each step, the positions of the wrong bits, and the text that the bits spell. */
  readonly frames: readonly { readonly wrong: readonly number[]; readonly text: string }[];
}

declare module "../../lesson.js" {
  interface Drawings {
    "wrong-bits": WrongBits;
  }
}

const [WIDE, MOST_SIDE] = [560, 16];

/** A square for each bit of a message. */
export default function BitField({ data: { length, frames }, step }: DrawingProps<WrongBits>): ReactNode {
  const [holder, width] = useWidth();
  const columns = width > WIDE ? 64 : 32;
  const side = Math.min(MOST_SIDE, width / columns);
  const [wrong, before] = [new Set(frames[step].wrong), new Set(frames[step - 1]?.wrong)];
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={side * Math.ceil(length / columns)}
        role="img"
        aria-label={`${wrong.size} of ${length} bits are wrong`}
      >
        {Array.from({ length }, (_, bit) => (
          <rect
            key={bit}
            className={wrong.has(bit) ? "solid bad" : before.has(bit) ? "piece good" : "box"}
            x={side * (bit % columns) + 1}
            y={side * Math.floor(bit / columns) + 1}
            width={side - 2}
            height={side - 2}
            rx={2}
          />
        ))}
      </svg>
      <pre className="wrapped">{frames[step].text}</pre>
      <p className="hint">
        A square for each bit of the message. Filled ones are wrong, and green ones have just been put right.
      </p>
    </div>
  );
}
