import type { ReactNode } from "react";
import { figure } from "../../lessons/wording.js";
import type { DrawingProps } from "../lesson.js";

/** What a model expects of the next letter. */
export type Prediction = readonly { name: string; count?: number; probability: number; comes?: boolean }[];

declare module "../lesson.js" {
  interface Drawings {
    /** One for each step. */
    prediction: readonly Prediction[];
  }
}

export default function PredictionDrawing({ data, step }: DrawingProps<readonly Prediction[]>): ReactNode {
  const likeliest = Math.max(...data.flat().map(({ probability }) => probability));
  return (
    <table className="prediction" aria-label="What the model expects of the next letter">
      <thead>
        <tr>
          <th scope="col">letter</th>
          <th scope="col">seen</th>
          <th scope="col" colSpan={2}>
            probability, before the letter comes
          </th>
        </tr>
      </thead>
      <tbody>
        {data[step].map(({ name, count, probability, comes }) => (
          <tr key={name} className={comes ? "now" : "done"}>
            <td>{name}</td>
            <td>{count}</td>
            <td>{figure(probability)}</td>
            <td>
              <i style={{ width: `${(100 * probability) / likeliest}%` }} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
