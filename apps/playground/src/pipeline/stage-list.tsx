import { formatCount } from "@bitloom/core";
import { formatPipeline, parsePipeline, type StageSpec } from "@bitloom/registry";
import type { ReactNode } from "react";
import type { CatalogEntry } from "../catalog.js";
import { bitsPerByte, formatTime } from "../format.js";
import { Figures } from "../parts/card.js";
import { CodecPicker } from "../parts/codec-picker.js";
import type { StageResult } from "../worker/pipeline.js";
import { OptionsForm } from "./options-form.js";
import { SortableItem, SortableList } from "./sortable.js";

interface StageListProps {
  readonly pipeline: string;
  readonly catalog: readonly CatalogEntry[];
  /** The input, then each stage's output. */
  readonly results: readonly StageResult[] | undefined;
  onChange(pipeline: string): void;
}

/** The stages of a pipeline's text, or none while it is malformed. The worker's error says what is wrong. */
export function stagesOf(pipeline: string): Required<StageSpec>[] {
  try {
    return parsePipeline(pipeline).slice(0, 32);
  } catch {
    return [];
  }
}

function Measurements({
  result,
  input,
  largest,
}: {
  readonly result: StageResult;
  readonly input: number;
  readonly largest: number;
}): ReactNode {
  const { output, entropy, milliseconds } = result;
  return (
    <div className="measurements">
      <Figures
        items={[
          ["bytes", formatCount(output.size)],
          ["bits/byte", bitsPerByte(output.size, input)],
          ["entropy", entropy.toFixed(3)],
          ["time", milliseconds === undefined ? "–" : formatTime(milliseconds)],
        ]}
      />
      <div className="gauge" style={{ width: `${(100 * output.size) / largest}%` }}>
        <div style={{ width: `${(100 * entropy) / 8}%` }} />
      </div>
    </div>
  );
}

/** The pipeline as a list that can be edited. Every edit goes through the pipeline's text, so the two agree. */
export function StageList({ pipeline, catalog, results, onChange }: StageListProps): ReactNode {
  const stages = stagesOf(pipeline);
  const codecs = catalog.filter(({ role }) => role !== "model");
  const entryOf = ({ id }: StageSpec): CatalogEntry | undefined => codecs.find((entry) => entry.id === id);
  const change = (next: readonly StageSpec[]): void => onChange(formatPipeline(next));
  const move = (from: number, to: number): void =>
    change(stages.toSpliced(from, 1).toSpliced(to, 0, stages[from]));
  const names = stages.map(({ id }, index) => {
    const earlier = stages.slice(0, index).filter((stage) => stage.id === id).length;
    return earlier > 0 ? `${id} ${earlier + 1}` : id;
  });
  const add = ({ id, role }: CatalogEntry): void => {
    const kept: StageSpec[] = stages.filter(entryOf);
    const firstCode = kept.findIndex((stage) => entryOf(stage)?.role === "protect");
    change(
      kept.toSpliced(
        role === "lossy" ? 0 : role === "protect" || firstCode < 0 ? kept.length : firstCode,
        0,
        { id },
      ),
    );
  };
  const largest = Math.max(1, ...(results ?? []).map(({ output }) => output.size));
  const measurements = (index: number): ReactNode =>
    results?.[index] && (
      <Measurements result={results[index]} input={results[0].output.size} largest={largest} />
    );

  return (
    <>
      <SortableList names={names} onMove={move}>
        <ol className="stages">
          <li>
            <div className="stage-name">
              <h3>input</h3>
            </div>
            {measurements(0)}
          </li>
          {stages.map((stage, index) => {
            const entry = entryOf(stage);
            const expansion = results?.[index + 1]?.expansion;
            return (
              <SortableItem key={names[index]} name={names[index]} className={entry?.role}>
                {(handle) => (
                  <>
                    <div className="stage-name">
                      {handle}
                      <h3>{stage.id}</h3>
                      <span className="stage-tools">
                        <button
                          type="button"
                          aria-label={`Move ${stage.id} up`}
                          disabled={index === 0}
                          onClick={() => move(index, index - 1)}
                        >
                          ↑
                        </button>
                        <button
                          type="button"
                          aria-label={`Move ${stage.id} down`}
                          disabled={index === stages.length - 1}
                          onClick={() => move(index, index + 1)}
                        >
                          ↓
                        </button>
                        <button
                          type="button"
                          aria-label={`Remove ${stage.id}`}
                          onClick={() => change(stages.toSpliced(index, 1))}
                        >
                          ×
                        </button>
                      </span>
                      <p className="hint">{entry?.summary}</p>
                    </div>
                    {measurements(index + 1)}
                    {expansion && (
                      <div className="options">
                        <button
                          type="button"
                          onClick={() => change(stages.toSpliced(index, 1, ...stagesOf(expansion)))}
                        >
                          Expand to {expansion}
                        </button>
                      </div>
                    )}
                    {entry && (
                      <OptionsForm
                        entry={entry}
                        catalog={catalog}
                        options={stage.options}
                        onChange={(options) => change(stages.with(index, { ...stage, options }))}
                      />
                    )}
                  </>
                )}
              </SortableItem>
            );
          })}
        </ol>
      </SortableList>
      <div className="row spread">
        <CodecPicker label="Add a stage" entries={codecs} onPick={add} />
        <p className="hint key">
          <span className="gauge">
            <span />
          </span>{" "}
          A bar is the size. Its solid part is the order-0 entropy.
        </p>
      </div>
    </>
  );
}
