import { type ReactNode, useMemo } from "react";
import { Card, Figures, Scroller } from "../parts/card.js";
import { Choice, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import { Notes, useTableFile } from "./table-file.js";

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

interface GridProps {
  readonly cells: string[][];
  /** How often to send each input. */
  readonly input?: readonly number[] | null;
  onChange(text: string): void;
}

function Grid({ cells, input, onChange }: GridProps): ReactNode {
  const change = (rows: string[][]): void => onChange(rows.map((row) => row.join("_")).join(";"));
  const [height, width] = [cells.length, cells[0].length];
  return (
    <>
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
                <td className="number">{input?.[index]?.toFixed(4)}</td>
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
    </>
  );
}

export function CapacityCard(): ReactNode {
  const [given, setGiven] = useParam("capacity-of", "matrix");
  const [text, setText] = useParam("matrix", "0.85_0.1_0.05;0.05_0.1_0.85");
  const [name, setName] = useParam("named", "bsc:p=0.11");
  const cells = useMemo(() => parseMatrix(text), [text]);
  const { table, fields } = useTableFile("Or drop a CSV or JSON file of the matrix");
  const isNamed = given === "name";
  const hasGrid = !isNamed && !table;
  const job = useJob("findCapacity", isNamed ? { name } : table ? { table } : { cells });
  const { capacity, unit = "bits a use", input, labels, notes } = job.result ?? {};
  const tools = (
    <Choice
      label="Given by"
      value={isNamed ? "name" : "matrix"}
      onChange={setGiven}
      options={[
        ["matrix", "Matrix"],
        ["name", "Name"],
      ]}
    />
  );
  return (
    <Card title="Capacity of a channel" tools={tools}>
      {hasGrid && <Grid cells={cells} input={input} onChange={setText} />}
      {isNamed ? (
        <TextField label="Channel, such as z:p=0.5 or gaussian:snr=100" value={name} onChange={setName} />
      ) : (
        fields
      )}
      <JobStatus job={job} />
      {capacity !== undefined && <Figures large items={[[`capacity, in ${unit}`, capacity.toFixed(6)]]} />}
      <Notes notes={notes} />
      {!hasGrid && input && (
        <Table
          label="The best use of each input"
          head={["input", "best use"]}
          rows={Array.from(input, (share, row) => [labels?.[row] ?? `input ${row + 1}`, share.toFixed(4)])}
          pageSize={8}
        />
      )}
      <p className="hint">
        “Best use” is how often to send each input to reach the capacity. For a matrix, Blahut and Arimoto's
        algorithm finds both.
      </p>
    </Card>
  );
}
