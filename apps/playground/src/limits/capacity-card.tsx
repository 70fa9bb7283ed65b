import { type ReactNode, useMemo } from "react";
import { Card, Figures, Scroller } from "../parts/card.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";

const MAX_SIDE = 8;

/** In the address, semicolons part the rows and underscores the cells. */
function parseMatrix(text: string): string[][] {
  const rows = text
    .split(";")
    .slice(0, MAX_SIDE)
    .map((row) => row.split("_").slice(0, MAX_SIDE));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? "0"));
}

export function CapacityCard(): ReactNode {
  const [text, setText] = useParam("matrix", "0.85_0.1_0.05;0.05_0.1_0.85");
  const cells = useMemo(() => parseMatrix(text), [text]);
  const job = useJob("findCapacity", { cells });
  const change = (rows: string[][]): void => setText(rows.map((row) => row.join("_")).join(";"));
  const [height, width] = [cells.length, cells[0].length];
  return (
    <Card title="Capacity of a channel">
      <p className="hint">Each row is an input, and holds the probability of each output.</p>
      <Scroller label="The transition matrix">
        <table className="matrix">
          <thead>
            <tr>
              <th scope="col">input</th>
              {cells[0].map((_, column) => (
                <th key={column} scope="col">
                  output {column + 1}
                </th>
              ))}
              <th scope="col" className="number">
                best use
              </th>
            </tr>
          </thead>
          <tbody>
            {cells.map((row, index) => (
              <tr key={index}>
                <th scope="row">{index + 1}</th>
                {row.map((cell, column) => (
                  <td key={column}>
                    <input
                      aria-label={`Input ${index + 1}, output ${column + 1}`}
                      value={cell}
                      onChange={({ target }) =>
                        change(cells.with(index, row.with(column, target.value.replace(/[;_]/g, ""))))
                      }
                    />
                  </td>
                ))}
                <td className="number">{job.result?.input[index]?.toFixed(4)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <div className="row">
        <button
          type="button"
          disabled={height === MAX_SIDE}
          onClick={() => change([...cells, cells[0].map(() => `1/${width}`)])}
        >
          Add input
        </button>
        <button type="button" disabled={height === 1} onClick={() => change(cells.slice(0, -1))}>
          Remove input
        </button>
        <button
          type="button"
          disabled={width === MAX_SIDE}
          onClick={() => change(cells.map((row) => [...row, "0"]))}
        >
          Add output
        </button>
        <button
          type="button"
          disabled={width === 1}
          onClick={() => change(cells.map((row) => row.slice(0, -1)))}
        >
          Remove output
        </button>
      </div>
      <JobStatus job={job} />
      {job.result && (
        <Figures
          large
          items={[
            ["capacity, in bits a use", job.result.capacity.toFixed(6)],
            ["with no noise", Math.log2(Math.min(height, width)).toFixed(3)],
          ]}
        />
      )}
      <p className="hint">
        Found by Blahut and Arimoto's algorithm. “Best use” is how often to send each input to reach it.
      </p>
    </Card>
  );
}
