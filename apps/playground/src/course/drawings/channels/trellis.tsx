import type { Branch } from "@bitloom/channel";
import type { ReactNode } from "react";
import { Scroller } from "../../../parts/card.js";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import SymbolLines, { type SymbolFrame } from "./symbol-rows.js";

interface Trellis {
  readonly branches: readonly Branch[];
  /** For each section, what arrived, and for each state its survivor's metric and last branch, which is -1 for none. */
  readonly sections: readonly {
    readonly received: string;
    readonly metrics: readonly number[];
    readonly last: readonly number[];
  }[];
  /** The sections after this many take only the input 0. */
  readonly dataSections: number;
  readonly words: readonly SymbolFrame[];
}

declare module "../../lesson.js" {
  interface Drawings {
    trellis: Trellis;
  }
}

const [LEFT, TOP, LEAST_SECTION, NODE] = [40, 40, 32, 10];

/** For each section up to `end`, the branches of the survivors that end in some states. */
function traceBack({ branches, sections }: Trellis, end: number, states: readonly number[]): Set<number>[] {
  const used: Set<number>[] = [];
  for (let section = end - 1, alive = states; section >= 0; section--) {
    used[section] = new Set(
      alive.map((state) => sections[section].last[state]).filter((branch) => branch >= 0),
    );
    alive = [...used[section]].map((branch) => branches[branch].from);
  }
  return used;
}

export default function TrellisDrawing({ data, step, setField }: DrawingProps<Trellis>): ReactNode {
  const [holder, width] = useWidth();
  const { branches, sections, dataSections, words } = data;
  const states = sections[0].last.map((_, state) => state);
  const [done, finished] = [Math.min(step, sections.length), step > sections.length];
  const span = Math.max(LEAST_SECTION, (width - LEFT - NODE - 2) / sections.length);
  const row = states.length > 4 ? 38 : 58;
  const [x, y] = [(time: number): number => LEFT + span * time, (state: number): number => TOP + row * state];
  const alive = traceBack(data, done, states);
  const reached = (time: number, state: number): boolean =>
    time === 0 ? state === 0 : sections[time - 1].last[state] >= 0;
  const classOf = (section: number, branch: number): string => {
    if (alive[section]?.has(branch))
      return finished ? "survivor good" : section === done - 1 ? "survivor now" : "survivor done";
    return section === step - 1 ? "loser bad" : "faint";
  };
  const bottom = y(states.length - 1);
  return (
    <div ref={holder}>
      <Scroller label="The trellis">
        <svg
          className="drawing"
          width={Math.floor(x(sections.length) + NODE + 2)}
          height={bottom + NODE + 4}
          role="img"
          aria-label={`The survivors after ${done} of ${sections.length} sections`}
        >
          {states.map((state) => (
            <text key={state} className="muted" x={13} y={y(state)}>
              {state.toString(2).padStart(Math.log2(states.length), "0")}
            </text>
          ))}
          {sections.map(({ received }, section) => (
            <g key={section} className="section">
              <text x={x(section + 0.5)} y={10} fontWeight={section === step - 1 ? 700 : 400}>
                {received}
              </text>
              {branches.map(({ from, to, input, output }, branch) => {
                if (!reached(section, from) || (section >= dataSections && input !== "0")) return null;
                const kind = classOf(section, branch);
                const labelled =
                  section === step - 1 ? span > 2 * LEAST_SECTION : finished && kind !== "faint";
                const along = finished ? 0.5 : from === to ? 0.45 : 0.3;
                return (
                  <g key={branch} className={kind}>
                    <line
                      className={input === "1" ? "stroke broken" : "stroke"}
                      x1={x(section)}
                      y1={y(from)}
                      x2={x(section + 1)}
                      y2={y(to)}
                      strokeWidth={kind.startsWith("survivor") ? 2.5 : 1}
                      strokeOpacity={kind === "faint" ? 0.8 : 1}
                    />
                    {labelled && (
                      <text
                        className="tiny haloed"
                        x={x(section + along)}
                        y={y(from + along * (to - from)) - (from === to ? 13 : 0)}
                      >
                        {output}
                      </text>
                    )}
                  </g>
                );
              })}
            </g>
          ))}
          {[[0], ...sections.map(({ metrics }) => metrics)].map((metrics, time) =>
            states
              .filter((state) => reached(time, state))
              .map((state) => (
                <g key={`${time} ${state}`} className={time === step ? "state now" : "state"}>
                  <circle className="piece" cx={x(time)} cy={y(state)} r={time <= done ? NODE : 3} />
                  {time <= done && (
                    <text className="tiny" x={x(time)} y={y(state)}>
                      {metrics[state]}
                    </text>
                  )}
                </g>
              )),
          )}
        </svg>
      </Scroller>
      <p className="hint">
        A row for each state, under the bits that arrived. A solid branch is the input 0, and a broken one the
        input 1. Thick paths survive, and red branches have just lost. A circle holds its survivor's distance
        from what arrived.
      </p>
      <SymbolLines
        data={{
          frames: words,
          group: sections[0].received.length,
          hint: "Click a bit that arrived to flip it. A sum is a path's distance so far, plus that of the bits on its new branch.",
        }}
        step={step}
        setField={setField}
      />
    </div>
  );
}
