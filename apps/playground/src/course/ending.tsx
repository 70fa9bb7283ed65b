import type { ReactNode } from "react";
import { figure } from "../lessons/wording.js";
import { Card } from "../parts/card.js";
import type { Ending } from "./lesson.js";
import { Prose } from "./prose.js";

/** Bars from zero, to one scale. A bar below zero runs to the left. */
export function EndingCard({ ending: { text, unit, bars } }: { readonly ending: Ending }): ReactNode {
  const values = bars.map(({ value }) => (Number.isFinite(value) ? value : 0));
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const percent = (size: number): string => `${(100 * size) / (most - least || 1)}%`;
  return (
    <Card title="Beside the limit" tools={<span className="hint">{unit}</span>}>
      <ul className="ending">
        {bars.map(({ label, value, limit }, index) => (
          <li key={label} className={limit ? "limit" : undefined}>
            <span>{label}</span>
            <b>{value === Number.POSITIVE_INFINITY ? "∞" : figure(value)}</b>
            <i
              style={{
                marginLeft: percent(Math.min(0, values[index]) - least),
                width: percent(Math.abs(values[index])),
              }}
            />
          </li>
        ))}
      </ul>
      <p>
        <Prose text={text} />
      </p>
    </Card>
  );
}
