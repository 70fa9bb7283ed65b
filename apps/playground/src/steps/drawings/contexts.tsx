import type { ReactNode } from "react";
import { formatNumber } from "../../format.js";
import { type Scene, soFar } from "../scene.js";

/** Up to this denominator, a probability is written as the fraction that the model gave. */
const LARGEST_FRACTION = 9999;

/** The contexts that the present symbol has been offered to, longest first, and the chance that each gave. */
export function Contexts({ scene }: { readonly scene: Scene }): ReactNode {
  const all = soFar(scene, "symbol");
  const position = all.at(-1)?.position;
  const tries = all.slice(-40).filter((step) => step.position === position);
  const longest = Math.max(0, ...tries.map(({ context }) => context?.length ?? 0));
  return (
    <>
      <ol className="contexts" aria-label="The contexts tried">
        {tries.map(
          ({ context, symbol, escape: escapes, probability: [size, total] = [1, 1], bits = 0 }, index) => (
            <li key={index} className={escapes ? "escape" : "hit"}>
              <span className="hint">{context ? `order ${context.length}` : "any letter"}</span>
              <span className="cells">
                {Array.from({ length: longest }, (_, place) => {
                  const before = context?.[place - longest + context.length];
                  return (
                    <span key={place} className={before === undefined ? "blank" : undefined}>
                      {before !== undefined && scene.letter(before)}
                    </span>
                  );
                })}
                <span className="marked">{scene.letter(symbol)}</span>
              </span>
              <span className="chance">
                <span style={{ width: `${(100 * size) / total}%` }} />
              </span>
              <span>
                {escapes ? "escape" : "found"}:{" "}
                {total <= LARGEST_FRACTION ? `${size}/${total}` : formatNumber(size / total)},{" "}
                {formatNumber(bits, 2)} {bits === 1 ? "bit" : "bits"}
              </span>
            </li>
          ),
        )}
      </ol>
      <p className="hint">
        A bar is the probability that the model gave. A context that has not seen the letter escapes to a
        shorter one.
      </p>
    </>
  );
}
