import type { ReactNode } from "react";
import { formatNumber } from "../format.js";
import type { Scene } from "./scene.js";

/** The symbols shown around the present step. */
const WINDOW = 320;
const SHADES = [1, 2, 4, 6, 8];

/** The bits of each input symbol, over the steps so far. A phrase's bits are shared among its symbols. */
function costsOf({ input, steps, at }: Scene): (number | undefined)[] {
  const costs = new Array<number | undefined>(input.length).fill(undefined);
  for (const { position, length = 1, bits } of steps.slice(0, at + 1)) {
    if (position === undefined || bits === undefined) continue;
    for (let index = position; index < Math.min(input.length, position + length); index++)
      costs[index] = (costs[index] ?? 0) + bits / length;
  }
  return costs;
}

/** The length and the text of the UTF-8 character that starts at a byte, if it has several bytes. */
function wideCharacter(input: readonly number[], start: number): [number, string] | undefined {
  const length = Math.clz32(~(input[start] << 24));
  const text =
    length >= 2 && length <= 4
      ? new TextDecoder().decode(Uint8Array.from(input.slice(start, start + length)))
      : "\ufffd";
  return text.includes("\ufffd") ? undefined : [length, text];
}

/** The text, each character coloured by the bits that it cost. */
export function CostText({ scene, utf8 }: { readonly scene: Scene; readonly utf8: boolean }): ReactNode {
  const { input, steps, at, letter } = scene;
  const costs = costsOf(scene);
  const { position = -1, length = 1 } = steps[at] ?? {};
  const focus = steps.slice(0, at + 1).findLast((step) => step.position !== undefined)?.position ?? 0;
  const first = Math.floor(focus / WINDOW) * WINDOW;
  const cells: ReactNode[] = [];
  for (let index = 0, size = 1; index < Math.min(input.length, first + WINDOW); index += size) {
    const [bytes, text] = (utf8 && wideCharacter(input, index)) || [1, letter(input[index])];
    size = bytes;
    if (index < first) continue;
    const cost =
      costs[index] === undefined
        ? undefined
        : costs.slice(index, index + size).reduce((sum: number, bits) => sum + (bits ?? 0), 0);
    const shade = cost === undefined ? "" : `cost-${SHADES.filter((least) => cost >= least).length}`;
    const current = position >= 0 && index < position + length && index + size > position;
    cells.push(
      <span
        key={index}
        className={`${shade} ${current ? "current" : ""}`}
        title={cost === undefined ? undefined : `${formatNumber(cost, 2)} bits`}
      >
        {text}
      </span>,
    );
  }
  return (
    <>
      <div className="cells cost-text">
        {first > 0 && <span>…</span>}
        {cells}
        {first + WINDOW < input.length && <span>…</span>}
      </div>
      {steps.some((step) => step.bits !== undefined && step.position !== undefined) && (
        <div className="cells cost-key hint">
          bits a character:{" "}
          {["<1", ...SHADES.slice(0, -1), "8+"].map((label, shade) => (
            <span key={label} className={`cost-${shade}`}>
              {label}
            </span>
          ))}
        </div>
      )}
    </>
  );
}
